package org.helmgrid.pipeline.modes;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;

/**
 * The poles of a matrix function R within a contour from its moments ∮ p·R/ω dζ, after Beyn (2012). Here p is a polynomial, and ω
 * the one that vanishes at the nodes, which makes the integral a sum over them. What is analytic in R adds next to nothing.
 */
final class ContourMoments {
    private ContourMoments() {}

    /** From values at an even number of Leja's points, in their order, which carry that relative noise. */
    static List<Pole> poles(Pane contour, List<Complex> nodes, List<ComplexMatrix> values, double noise) {
        List<Complex> local = nodes.stream()
                .map(node -> PartialFractions.local(contour, node))
                .toList();
        List<Complex> weights = local.stream()
                .map(node -> Complex.ONE.over(product(
                        node,
                        local.stream().filter(other -> !other.equals(node)).toList())))
                .toList();
        List<List<Complex>> basis = IntStream.range(0, nodes.size() / 2)
                .mapToObj(degree -> newton(local, degree))
                .toList();
        ComplexMatrix plain = moments(basis, weights::get, values);
        ComplexMatrix shifted = moments(basis, node -> weights.get(node).times(local.get(node)), values);
        int width = values.get(0).rows();
        Descriptor filtered = new Descriptor(
                shifted, plain, plain.block(0, plain.rows(), 0, width), plain.block(0, width, 0, plain.columns()));
        return new PartialFractions(filtered, contour, noise)
                .poles().stream()
                        .map(pole -> new Pole(
                                pole.place(),
                                Blocks.times(
                                        product(PartialFractions.local(contour, pole.place()), local), pole.residue())))
                        .toList();
    }

    /** The matrix whose block (k, l) is the weighted sum of pₖ·pₗ·R. */
    private static ComplexMatrix moments(
            List<List<Complex>> basis, IntFunction<Complex> weight, List<ComplexMatrix> values) {
        int width = values.get(0).rows();
        ComplexMatrix moments = new ComplexMatrix(basis.size() * width, basis.size() * width);
        for (int k = 0; k < basis.size(); k++) {
            for (int l = 0; l <= k; l++) {
                ComplexMatrix sum = new ComplexMatrix(width, width);
                for (int node = 0; node < values.size(); node++) {
                    sum.add(
                            1,
                            Blocks.times(
                                    weight.apply(node)
                                            .times(basis.get(k).get(node))
                                            .times(basis.get(l).get(node)),
                                    values.get(node)));
                }
                moments.setBlock(k * width, l * width, sum);
                moments.setBlock(l * width, k * width, sum);
            }
        }
        return moments;
    }

    /** The values at all nodes of the polynomial that vanishes at the first so many, scaled to at most 1. */
    private static List<Complex> newton(List<Complex> nodes, int degree) {
        List<Complex> values = nodes.stream()
                .map(node -> product(node, nodes.subList(0, degree)))
                .toList();
        double largest = values.stream().mapToDouble(Complex::abs).max().orElseThrow();
        return values.stream().map(value -> value.times(1 / largest)).toList();
    }

    private static Complex product(Complex at, List<Complex> zeros) {
        return zeros.stream().map(at::minus).reduce(Complex.ONE, Complex::times);
    }
}
