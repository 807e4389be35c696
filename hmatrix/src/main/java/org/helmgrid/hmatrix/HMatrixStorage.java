package org.helmgrid.hmatrix;

import org.helmgrid.api.InputException;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.api.algebra.OperatorStorage;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.algebra.StoredOperator;

/**
 * The storage {@code hmatrix}: a hierarchical matrix with nested bases. Between two clusters a and b of unknowns,
 * A(a, b) ≈ Wₐᵀ·A(skeleton of a, skeleton of b)·W_b. For unknowns along curves, assembly, memory, product and
 * factorisation all grow in proportion to their number, plus the square of two unknowns a wavelength.
 *
 * <p>Stateless and thread-safe. Each operator that it makes may be applied by one thread at a time.
 */
public final class HMatrixStorage implements OperatorStorage {
    /** Below this size a dense matrix is assembled and solved sooner. */
    private static final int BREAK_EVEN = 512;

    // A model of the memory on curves: at 1e-6 it is within 3% of what docs/performance.md reports for the square.
    private static final double BYTES_PER_UNKNOWN = 400;
    /** Ranks grow with the digits, and couplings with the square of the ranks. */
    private static final double BYTES_PER_SQUARED_DIGIT = 12;
    /** Twice the blocks, but the same bases. */
    private static final double UNSYMMETRIC_FACTOR = 1.9;
    /** Skeletons stop shrinking a little above two unknowns a wavelength. */
    private static final double ROOT_PER_WAVELENGTH = 2.3;
    /** The root's unknowns where nothing oscillates. */
    private static final double ROOT_PER_DIGIT = 25;

    /** The storage, as {@link java.util.ServiceLoader} makes it. */
    public HMatrixStorage() {}

    @Override
    public String name() {
        return "hmatrix";
    }

    @Override
    public String description() {
        return "a hierarchical matrix with nested bases and a direct solver, of linear cost";
    }

    /**
     * {@inheritDoc}
     *
     * @param tolerance between 0 and 1, relative to the weighted entries near the diagonal
     * @throws InputException if the tolerance is out of range, or an entry, weight or support is not finite
     * @throws org.helmgrid.api.LimitException if the part that cannot be compressed would not fit in memory
     */
    @Override
    public StoredOperator assemble(MatrixEntries entries, double tolerance, Resources resources) {
        if (!(tolerance > 0 && tolerance < 1)) {
            throw new InputException("the compression tolerance must lie between 0 and 1, not " + tolerance);
        }
        return new Compression(entries, tolerance, resources).run();
    }

    @Override
    public long estimateBytes(int size, boolean symmetric, double wavelengths, double tolerance) {
        double digits = Math.min(14, Math.max(2, -Math.log10(tolerance)));
        double perUnknown =
                (symmetric ? 1 : UNSYMMETRIC_FACTOR) * (BYTES_PER_UNKNOWN + BYTES_PER_SQUARED_DIGIT * digits * digits);
        double root = Math.min(size, ROOT_PER_WAVELENGTH * wavelengths + ROOT_PER_DIGIT * digits);
        double bytes = perUnknown * size + (symmetric ? 8 : 16) * root * root;
        return (long) (size < BREAK_EVEN ? Math.max(bytes, 16.0 * size * size + 1) : bytes);
    }
}
