package org.helmgrid.pipeline.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.junit.jupiter.api.Test;

/** On responses that are made up, so that their poles are known. */
class CensusTest {
    private static final Pane PANE = new Pane(3, 7, -2, 0);
    private static final Fineness FINENESS = new Fineness(1e-8, 8, 6);
    private static final Complex TRIPLE = new Complex(4, -0.5);
    private static final List<Complex> INSIDE =
            List.of(TRIPLE, TRIPLE, TRIPLE, new Complex(5, -1e-7), new Complex(5.00001, -1e-7), new Complex(6.5, -1.8));

    /** Poles of those strengths with random residues, over a part that has a branch point and a pole outside. */
    private static Function<Complex, ComplexMatrix> response(
            long seed, List<Complex> places, IntToDoubleFunction strength) {
        SplittableRandom random = new SplittableRandom(seed);
        ComplexMatrix background = outer(random);
        List<ComplexMatrix> residues = IntStream.range(0, places.size())
                .mapToObj(i -> outer(random).scale(strength.applyAsDouble(i)))
                .toList();
        return wavenumber -> {
            ComplexMatrix sum = Blocks.times(
                    wavenumber.log().times(wavenumber.times(Complex.I).exp()).over(wavenumber.minus(Complex.of(8))),
                    background);
            IntStream.range(0, places.size())
                    .forEach(i -> sum.add(
                            1, Blocks.times(Complex.ONE.over(wavenumber.minus(places.get(i))), residues.get(i))));
            return sum;
        };
    }

    private static ComplexMatrix outer(SplittableRandom random) {
        double[] left = random.doubles(FINENESS.width(), -1, 1).toArray();
        double[] right = random.doubles(FINENESS.width(), -1, 1).toArray();
        ComplexMatrix product = new ComplexMatrix(left.length, right.length);
        Arrays.setAll(product.re(), i -> left[i % left.length] * right[i / left.length]);
        return product;
    }

    private static Census census(
            Function<Complex, ComplexMatrix> first,
            Function<Complex, ComplexMatrix> check,
            Function<Complex, ComplexMatrix> second) {
        List<Complex> nodes = Census.nodes(PANE, 24);
        return Census.of(
                PANE,
                nodes,
                nodes.stream()
                        .map(node -> new Response(first.apply(node), check.apply(node), second.apply(node)))
                        .toList(),
                FINENESS);
    }

    @Test
    void multipleAndClosePolesAreAllFound() {
        Census census = census(response(1, INSIDE, i -> 1), response(1, INSIDE, i -> 1), response(2, INSIDE, i -> 1));
        assertThat(census.fitted() && census.agrees()).isTrue();
        assertThat(census.roots().stream()
                        .map(Root::place)
                        .sorted(Comparator.comparingDouble(Complex::re))
                        .toList())
                .zipSatisfy(
                        INSIDE,
                        (found, exact) -> assertThat(found.minus(exact).abs()).isLessThan(1e-9));
    }

    @Test
    void aPoleWhoseResidueFallsWithTheDegreeIsFalse() {
        Census census = census(
                response(1, INSIDE, i -> i == 5 ? 1e-5 : 1),
                response(1, INSIDE, i -> i == 5 ? 1e-4 : 1),
                response(2, INSIDE, i -> i == 5 ? 1e-5 : 1));
        assertThat(census.roots()).hasSize(5);
        assertThat(census.agrees() && census.doubts().isEmpty()).isTrue();
    }

    @Test
    void aFaintPoleThatStaysIsTrueAndAStrongOneThatChangesIsInDoubt() {
        Census census = census(
                response(1, INSIDE, i -> i == 3 ? 1e-4 : 1),
                response(1, INSIDE, i -> i == 3 ? 1e-4 : i == 5 ? 3 : 1),
                response(2, INSIDE, i -> 1));
        assertThat(census.roots()).hasSize(5);
        assertThat(census.doubts())
                .singleElement()
                .satisfies(place -> assertThat(place.re()).isCloseTo(6.5, within(1e-6)));
    }

    @Test
    void aFieldThatOneSetOfProbesMissesIsADisagreement() {
        Function<Complex, ComplexMatrix> blind = response(1, INSIDE, i -> i == 0 ? 0 : 1);
        Function<Complex, ComplexMatrix> seeing = response(2, INSIDE, i -> 1);
        assertThat(census(blind, blind, seeing).strays()).hasSize(1);
        assertThat(census(seeing, seeing, blind).roots())
                .filteredOn(root -> !root.isConfirmed())
                .hasSize(1);
    }
}
