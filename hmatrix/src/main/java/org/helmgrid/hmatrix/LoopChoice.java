package org.helmgrid.hmatrix;

import java.util.function.Consumer;
import org.helmgrid.api.internal.VectorSwitch;
import org.helmgrid.api.internal.VectorWarmUp;

/**
 * The forms of the loops that one matrix uses, with its coarse levels and factors. Each kind of work has its own switch, so
 * it waits only for its own loops. Each method takes about the time that the scalar form would need. Thread-safe.
 */
final class LoopChoice {
    /** Of the exercises: some whole strips and a ragged one. */
    private static final int SIZE = 22;

    private static final int GAP = 128;
    /** Stays zero, so that the exercises may share it. */
    private static final double[] ZEROS = new double[2 * GAP * GAP];

    private static final VectorWarmUp<StripLoops> PRODUCTS = of(LoopChoice::exerciseProducts);

    private static final VectorWarmUp<StripLoops> PROJECTIONS = of(loops -> {
        for (int j = 1; j < SIZE; j += 4) {
            loops.project(ZEROS, GAP + StripLoops.STRIP * j, 0, j, ZEROS, 0, ZEROS);
        }
    });

    private static final VectorWarmUp<StripLoops> MULTIPLICATIONS =
            of(loops -> loops.multiply(SIZE - 1, SIZE - 1, SIZE, ZEROS, ZEROS, 1, SIZE, ZEROS));

    private final VectorSwitch<StripLoops> products = PRODUCTS.newSwitch();
    private final VectorSwitch<StripLoops> projections = PROJECTIONS.newSwitch();
    private final VectorSwitch<StripLoops> multiplications = MULTIPLICATIONS.newSwitch();

    /** For products with stored matrices. */
    StripLoops forProducts(long scalarNanos) {
        return products.get(scalarNanos);
    }

    /** For {@link StripLoops#project}. */
    StripLoops forProjections(long scalarNanos) {
        return projections.get(scalarNanos);
    }

    /** For {@link StripLoops#multiply}. */
    StripLoops forMultiplications(long scalarNanos) {
        return multiplications.get(scalarNanos);
    }

    // A constructor reference would load the vector class even where its module is absent.
    private static VectorWarmUp<StripLoops> of(Consumer<StripLoops> exercise) {
        StripLoops scalar = new ScalarStripLoops();
        return new VectorWarmUp<>(
                scalar, () -> VectorStripLoops.lanes() == StripLoops.STRIP ? new VectorStripLoops() : scalar, exercise);
    }

    private static void exerciseProducts(StripLoops loops) {
        for (int strips = 1; strips <= 8; strips++) {
            int columns = 4 * strips - strips % 3;
            loops.complexStrip(ZEROS, 0, columns, ZEROS, 0, 2 * GAP, GAP);
            loops.complexTransposed(ZEROS, 0, strips, GAP, 8, columns, ZEROS, 0, 2 * GAP, GAP);
            loops.real(ZEROS, strips, columns, ZEROS, 0, 2 * GAP, GAP);
            loops.realTransposed(ZEROS, strips, columns, 0, ZEROS, 0, 2 * GAP, GAP);
        }
    }
}
