package org.helmgrid.hmatrix;

import java.util.function.Consumer;
import org.helmgrid.api.internal.VectorSwitch;

/** Hands out the faster form of the loops. Each kind of work has its own switch, so it waits only for its own loops. */
final class FastestLoops {
    private static final int SIZE = 22;
    private static final int GAP = 128;
    /** Stays zero, so that the exercises may share it. */
    private static final double[] ZEROS = new double[2 * GAP * GAP];

    /** For products with stored matrices. */
    static final VectorSwitch<Loops> PRODUCTS = of(FastestLoops::exerciseProducts);

    /** For {@link Loops#project}. */
    static final VectorSwitch<Loops> PROJECTIONS = of(loops -> {
        for (int j = 1; j < SIZE; j += 4) {
            loops.project(ZEROS, GAP + Loops.STRIP * j, 0, j, ZEROS, 0, ZEROS);
        }
    });

    /** For {@link Loops#multiply}. */
    static final VectorSwitch<Loops> MULTIPLICATIONS =
            of(loops -> loops.multiply(SIZE - 1, SIZE - 1, SIZE, ZEROS, ZEROS, 1, SIZE, ZEROS));

    private FastestLoops() {}

    // A constructor reference would load the vector class even where its module is absent.
    private static VectorSwitch<Loops> of(Consumer<Loops> exercise) {
        Loops scalar = new ScalarLoops();
        return new VectorSwitch<>(
                scalar, () -> VectorLoops.lanes() == Loops.STRIP ? new VectorLoops() : scalar, exercise);
    }

    private static void exerciseProducts(Loops loops) {
        for (int strips = 1; strips <= 8; strips++) {
            int columns = 4 * strips - strips % 3;
            loops.complexStrip(ZEROS, 0, columns, ZEROS, 0, 2 * GAP, GAP);
            loops.complexTransposed(ZEROS, 0, strips, GAP, 8, columns, ZEROS, 0, 2 * GAP, GAP);
            loops.real(ZEROS, strips, columns, ZEROS, 0, 2 * GAP, GAP);
            loops.realTransposed(ZEROS, strips, columns, 0, ZEROS, 0, 2 * GAP, GAP);
        }
    }
}
