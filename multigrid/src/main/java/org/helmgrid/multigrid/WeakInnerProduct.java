package org.helmgrid.multigrid;

import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.solver.InnerProduct;
import org.helmgrid.api.solver.Level;

/**
 * The inner product {@code weak}: the paper's [φ, ψ] = (A⁻¹φ, ψ), with A the finite-difference form of u − u″, on unknowns
 * of order −1, and L² on the rest, whose oscillating functions have large energy already. Thread-safe.
 *
 * <p>With the dipole dᵢ = φᵢ/lᵢ − φᵢ₊/lᵢ₊ between neighbouring constants, H⁻¹Aᵀ = H⁻¹ + Σ dᵢdᵢᵀ/lᵢ. An open chain has no
 * dipole at its end. A Legendre polynomial of degree p ≥ 1 is itself the derivative of a local function, whose squared
 * norm is l²/(2(2p − 1)(2p + 3)) times its own.
 */
public final class WeakInnerProduct implements InnerProduct {
    /** The inner product. */
    public WeakInnerProduct() {}

    @Override
    public String name() {
        return "weak";
    }

    @Override
    public String description() {
        return "the discrete H^-1 inner product on unknowns of order -1, and L2 on the rest";
    }

    @Override
    public int preference() {
        return 100;
    }

    @Override
    public SparseMatrix inverseGram(Level level) {
        int size = level.operator().size();
        SparseMatrix.Builder matrix = new SparseMatrix.Builder(5 * size);
        for (int i = 0; i < size; i++) {
            double length = level.length(i);
            int p = level.degree(i);
            double stiffness = level.order(i) < 0 && p > 0 ? 2.0 * (2 * p - 1) * (2 * p + 3) / (length * length) : 0;
            matrix.add(i, i, (1 + stiffness) / level.mass(i));
            int j = level.next(i);
            if (level.order(i) < 0 && j >= 0 && j != i) {
                double here = 1 / length;
                double there = -1 / level.length(j);
                matrix.add(i, i, here * here / length);
                matrix.add(i, j, here * there / length);
                matrix.add(j, i, here * there / length);
                matrix.add(j, j, there * there / length);
            }
        }
        return matrix.build(size, size);
    }

    @Override
    public SparseMatrix localDirections(Level level) {
        return LocalDirections.of(level, true);
    }
}
