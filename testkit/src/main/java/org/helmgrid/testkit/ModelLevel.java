package org.helmgrid.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.algebra.StoredOperator;
import org.helmgrid.api.solver.Level;

/**
 * Nested levels of a model problem on {@link Arcs}, down to 8 of them, with one density for each of the given orders. With
 * Λ the Laplace single layer, H the mass and D the derivative, the operators are Λ on constants (order −1), H/2 + Λ on
 * constants (order 0) and DᵀΛD on hats (order 1, open arcs only). Each level is assembled on its own. Immutable.
 */
public final class ModelLevel implements Level {
    private final Arcs arcs;
    private final List<Basis> basis = new ArrayList<>();
    private final int[] orders;
    private final Complex factor;
    private final StoredOperator operator;

    /** @param factor multiplies the equations of every second density, as a formulation may */
    public ModelLevel(Arcs arcs, Complex factor, int... orders) {
        this.arcs = arcs;
        this.orders = orders.clone();
        this.factor = factor;
        for (int density = 0; density < orders.length; density++) {
            for (int arc = 0; arc < arcs.count() - (orders[density] > 0 ? 1 : 0); arc++) {
                basis.add(new Basis(density, arc));
            }
        }
        ComplexMatrix single = arcs.singleLayer();
        operator = new PlainOperator(Matrices.of(
                basis.size(),
                basis.size(),
                (i, j) -> entry(single, i, j).times(basis.get(i).density % 2 == 0 ? Complex.ONE : factor)));
    }

    /** The single layer equation alone. */
    public static ModelLevel singleLayer(Arcs arcs) {
        return new ModelLevel(arcs, Complex.ONE, -1);
    }

    private Complex entry(ComplexMatrix single, int i, int j) {
        int a = basis.get(i).arc;
        int b = basis.get(j).arc;
        if (basis.get(i).density != basis.get(j).density) {
            return Complex.ZERO;
        }
        if (order(i) <= 0) {
            return single.get(a, b).plus(Complex.of(order(i) == 0 && i == j ? arcs.length(a) / 2 : 0));
        }
        Complex sum = Complex.ZERO;
        for (int p = a; p <= a + 1; p++) {
            for (int q = b; q <= b + 1; q++) {
                sum = sum.plus(single.get(p, q).times((p - a == q - b ? 1 : -1) / (arcs.length(p) * arcs.length(q))));
            }
        }
        return sum;
    }

    @Override
    public StoredOperator operator() {
        return operator;
    }

    @Override
    public StoredOperator principalPart() {
        return operator;
    }

    @Override
    public Optional<Coarser> coarser() {
        if (arcs.count() <= 8 || arcs.count() % 2 != 0) {
            return Optional.empty();
        }
        ModelLevel coarse = new ModelLevel(arcs.merged(), factor, orders);
        SparseMatrix.Builder prolongation = new SparseMatrix.Builder(2 * basis.size());
        for (int j = 0; j < coarse.basis.size(); j++) {
            int arc = 2 * coarse.basis.get(j).arc;
            int i = basis.indexOf(new Basis(coarse.basis.get(j).density, arc));
            boolean hat = order(i) > 0;
            prolongation.add(i, j, hat ? arcs.length(arc) / length(i) : 1);
            prolongation.add(i + 1, j, 1);
            if (hat) {
                prolongation.add(i + 2, j, arcs.length(arc + 3) / length(i + 2));
            }
        }
        return Optional.of(new Coarser(coarse, prolongation.build(basis.size(), coarse.basis.size())));
    }

    @Override
    public Workers workers() {
        return Workers.of(2);
    }

    @Override
    public int order(int index) {
        return orders[basis.get(index).density];
    }

    @Override
    public int degree(int index) {
        return order(index) > 0 ? 1 : 0;
    }

    @Override
    public double length(int index) {
        int arc = basis.get(index).arc;
        return arcs.length(arc) + (order(index) > 0 ? arcs.length(arc + 1) : 0);
    }

    @Override
    public double mass(int index) {
        return length(index) / (order(index) > 0 ? 3 : 1);
    }

    @Override
    public int next(int index) {
        int arc = basis.get(index).arc;
        return order(index) > 0 || arcs.next(arc) < 0 ? -1 : index - arc + arcs.next(arc);
    }

    @Override
    public int interiorOf(int index) {
        return -1;
    }

    /** The constant on that arc, or the hat at its end. */
    private record Basis(int density, int arc) {}
}
