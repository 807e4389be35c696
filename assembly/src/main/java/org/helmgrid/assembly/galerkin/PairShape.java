package org.helmgrid.assembly.galerkin;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.internal.Element;
import org.helmgrid.assembly.space.Space;

/** All that the free function's integrals over two panels depend on. Congruent pairs have equal shapes, but for a rare rounding. */
final class PairShape {
    /** Pairs are congruent if they agree to this share of their lengths, which is well above the rounding of their nodes. */
    private static final double QUANTUM = 0x1p-37;

    /** A tighter tolerance than this could tell such pairs apart. */
    private static final double TIGHTEST = 1e-10;

    /** Elements that run against each other with a larger cosine may be the faces of a thin body, which a tiny move could exchange. */
    private static final double OPPOSITE = 0.999;

    /** The parameters at which curved elements are compared. */
    private static final double[] PROBES = {0, 0.29, 0.58, 1};

    private final long[] numbers;

    private PairShape(long[] numbers) {
        this.numbers = numbers;
    }

    /** That of a pair, unless its integrals at that tolerance depend on more. */
    static Optional<PairShape> of(Space space, Memo.Key pair, double tolerance) {
        Element test = space.element(pair.test());
        Element source = space.element(pair.source());
        Complex turn = new Complex(test.chordX(), -test.chordY()).times(1 / test.length());
        if (pair.term() != 0
                || pair.turns() != 0
                || tolerance < TIGHTEST
                || new Complex(source.chordX(), source.chordY()).times(turn).re() < -OPPOSITE * source.length()) {
            return Optional.empty();
        }
        Complex ahead =
                new Complex(source.start().xFrom(test.end()), source.start().yFrom(test.end()));
        Complex behind =
                new Complex(test.start().xFrom(source.end()), test.start().yFrom(source.end()));
        boolean follows = ahead.abs() < behind.abs();
        LongStream.Builder numbers = LongStream.builder();
        IntStream.of(
                        space.kindOf(pair.test()),
                        space.kindOf(pair.source()),
                        space.degree(pair.test()),
                        pair.sourceDegree(),
                        pair.region(),
                        follows ? 1 : 0)
                .forEach(numbers::add);
        add(numbers, (follows ? ahead : behind).times(turn).times(1 / Math.min(test.length(), source.length())));
        for (Element element : List.of(test, source)) {
            int probes = element.isStraight() ? 1 : PROBES.length;
            numbers.add(probes).add(Math.round(Math.log(element.length()) / QUANTUM));
            for (int i = 0; i < probes; i++) {
                Point tangent = element.derivative(PROBES[i]);
                add(numbers, new Complex(tangent.x(), tangent.y()).times(turn).times(1 / element.length()));
            }
        }
        return Optional.of(new PairShape(numbers.build().toArray()));
    }

    /** Beside a very short element, a gap may be more quanta than a long holds. */
    private static void add(LongStream.Builder numbers, Complex value) {
        numbers.add(Double.doubleToLongBits(Math.floor(value.re() / QUANTUM + 0.5)))
                .add(Double.doubleToLongBits(Math.floor(value.im() / QUANTUM + 0.5)));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof PairShape shape && Arrays.equals(numbers, shape.numbers);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(numbers);
    }
}
