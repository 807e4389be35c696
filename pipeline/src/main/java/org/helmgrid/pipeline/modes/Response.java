package org.helmgrid.pipeline.modes;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.helmgrid.api.algebra.ComplexMatrix;

/**
 * What a scene scatters from each sum of probes to each other, at one wavenumber.
 *
 * @param first for the first set of probes
 * @param check the same on the mesh's check degrees
 * @param second for the second set
 */
public record Response(ComplexMatrix first, ComplexMatrix check, ComplexMatrix second) {

    /** Its numbers in a row. */
    public double[] pack() {
        return Stream.of(first, check, second)
                .flatMap(block -> Stream.of(block.re(), block.im()))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** The inverse of {@link #pack}, for that width. */
    public static Response unpack(double[] numbers, int width) {
        int size = width * width;
        if (numbers.length != 6 * size) {
            throw new IllegalArgumentException(
                    "a response of width " + width + " has " + 6 * size + " numbers, not " + numbers.length);
        }
        IntFunction<ComplexMatrix> block = index -> {
            ComplexMatrix one = new ComplexMatrix(width, width);
            System.arraycopy(numbers, 2 * index * size, one.re(), 0, size);
            System.arraycopy(numbers, (2 * index + 1) * size, one.im(), 0, size);
            return one;
        };
        return new Response(block.apply(0), block.apply(1), block.apply(2));
    }
}
