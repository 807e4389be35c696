package org.helmgrid.hmatrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StripLoopsTest {
    private static final int GAP = 200;

    private static double[] random(int length, long seed) {
        return new SplittableRandom(seed).doubles(length, -1, 1).toArray();
    }

    private static void checkAgree(BiConsumer<StripLoops, double[]> work) {
        double[] scalar = random(8 * GAP, 1);
        double[] vector = scalar.clone();
        work.accept(new ScalarStripLoops(), scalar);
        work.accept(new VectorStripLoops(), vector);
        assertThat(vector).containsExactly(scalar, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 7, 13, 22})
    void vectorAndScalarFormsAgree(int size) {
        assumeTrue(VectorStripLoops.lanes() == StripLoops.STRIP);
        double[] a = random(4000, 2);
        int strips = StripLoops.strips(size);
        checkAgree((loops, v) -> loops.complexStrip(a, 8, size, v, 3, 101, GAP));
        checkAgree((loops, v) -> loops.complexTransposed(a, 8, strips, 200, 32, size, v, 3, 101, GAP));
        checkAgree((loops, v) -> loops.real(a, strips, size + 1, v, 3, 101, GAP));
        checkAgree((loops, v) -> loops.realTransposed(a, strips, size + 1, 2, v, 3, 101, GAP));
        checkAgree((loops, v) -> loops.project(a.clone(), StripLoops.STRIP * size, 1, 3, v, 100, v));
        checkAgree((loops, c) -> loops.multiply(size, size + 2, size + 1, a, a, 1, size + 1, c));
    }
}
