package org.helmgrid.pipeline.modes;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;

/**
 * The rational function of least degree through samples of a matrix function R, after Mayo and Antoulas (2007). With the nodes
 * dealt into two sets μ and λ, the blocks of its two matrices are the divided differences of R and of ζR.
 */
final class Loewner {
    private Loewner() {}

    /** Through values at an even number of nodes on a contour, which carry that relative noise. */
    static PartialFractions fit(Pane contour, List<Complex> nodes, List<ComplexMatrix> values, double noise) {
        Complex centre = contour.at(0.5, 0.5);
        List<Integer> around = IntStream.range(0, nodes.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> nodes.get(i).minus(centre).arg()))
                .toList();
        int width = values.get(0).rows();
        int half = nodes.size() / 2;
        ComplexMatrix shifted = new ComplexMatrix(half * width, half * width);
        ComplexMatrix plain = new ComplexMatrix(half * width, half * width);
        ComplexMatrix input = new ComplexMatrix(half * width, width);
        ComplexMatrix output = new ComplexMatrix(width, half * width);
        for (int i = 0; i < half; i++) {
            Complex mu = PartialFractions.local(contour, nodes.get(around.get(2 * i)));
            ComplexMatrix atMu = values.get(around.get(2 * i));
            input.setBlock(i * width, 0, atMu.copy().scale(weight(atMu)));
            for (int j = 0; j < half; j++) {
                Complex lambda = PartialFractions.local(contour, nodes.get(around.get(2 * j + 1)));
                ComplexMatrix atLambda = values.get(around.get(2 * j + 1));
                Complex factor = Complex.of(weight(atMu) * weight(atLambda)).over(mu.minus(lambda));
                plain.setBlock(
                        i * width, j * width, Blocks.times(factor, atMu.copy().add(-1, atLambda)));
                shifted.setBlock(
                        i * width,
                        j * width,
                        Blocks.times(factor.times(mu), atMu).add(-1, Blocks.times(factor.times(lambda), atLambda)));
                output.setBlock(0, j * width, atLambda.copy().scale(weight(atLambda)));
            }
        }
        return new PartialFractions(new Descriptor(shifted, plain, input, output), contour, noise);
    }

    /** A sample beside a pole is large, and so is its noise. */
    private static double weight(ComplexMatrix value) {
        return 1 / Math.sqrt(Blocks.size(value) + Double.MIN_NORMAL);
    }
}
