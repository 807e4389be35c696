package org.helmgrid.assembly.quadrature;

import org.helmgrid.api.Complex;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Node;
import org.helmgrid.api.internal.Resolution;

/**
 * Quadrature on two elements that are close, touch or coincide, for kernels of the form smooth·ln r + smooth/r. The kernel
 * is never split, so any Green's function serves. Not thread-safe.
 */
public final class PairRule {
    /** Below this rate a product of Gauss rules costs more than nested panels. */
    private static final double LEAST_PRODUCT_RATE = 0.35;

    private static final double LEAST_OUTER_RATE = 0.8;

    private final PointRule pointRule = new PointRule();
    private final Samples first = new Samples();
    private final Samples second = new Samples();
    private final Samples radial = new Samples();
    private final Samples backwards = new Samples();
    private final double[] trace = new double[4];

    /** A work space. */
    public PairRule() {}

    /** Hands the sink a rule for polynomials of those degrees. The same element must be the same object. */
    public void cover(Element test, int testDegree, Element source, int sourceDegree, Demand demand, PairSink sink) {
        if (test == source) {
            coincident(test, testDegree, sourceDegree, demand, sink, false);
            coincident(test, sourceDegree, testDegree, demand, sink, true);
            return;
        }
        double shiftX = test.start().xFrom(source.start());
        double shiftY = test.start().yFrom(source.start());
        double apartX = shiftX + (test.chordX() - source.chordX()) / 2;
        double apartY = shiftY + (test.chordY() - source.chordY()) / 2;
        double gap = Math.sqrt(apartX * apartX + apartY * apartY) - (test.length() + source.length()) / 2;
        boolean close = gap < 0.9 * Math.max(test.length(), source.length());
        if (close && test.touches(source)) {
            boolean testEnd = test.end().meets(source.start()) || test.end().meets(source.end());
            boolean sourceEnd = test.node(testEnd).meets(source.end());
            triangle(test, testEnd, testDegree, source, sourceEnd, sourceDegree, demand, sink, false);
            triangle(source, sourceEnd, sourceDegree, test, testEnd, testDegree, demand, sink, true);
            return;
        }
        double distance = close ? Math.max(gap, test.distance(source)) : gap;
        double testRate = Resolution.rate(test, distance);
        double sourceRate = Resolution.rate(source, distance);
        if (close) {
            testRate = Math.max(testRate, discRate(test, -apartX, -apartY, source.length()));
            sourceRate = Math.max(sourceRate, discRate(source, apartX, apartY, test.length()));
        }
        if (!close || Math.min(testRate, sourceRate) >= LEAST_PRODUCT_RATE) {
            first.clear().gauss(test, demand.points(testDegree, testRate, test.speed()));
            second.clear().gauss(source, demand.points(sourceDegree, sourceRate, source.speed()));
            for (int a = 0; a < first.count; a++) {
                sink.row(first, a, shiftX + first.x[a], shiftY + first.y[a], second, false);
            }
        } else if (test.length() <= source.length()) {
            nested(test, 0, 1, testDegree, source, sourceDegree, demand, sink, false);
        } else {
            nested(source, 0, 1, sourceDegree, test, testDegree, demand, sink, true);
        }
    }

    /** The least rate in a disc of that diameter, centred at (x, y) from the middle of the element's chord. */
    private static double discRate(Element element, double x, double y, double diameter) {
        double sum = new Complex(x - element.chordX() / 2, y - element.chordY() / 2).abs()
                + new Complex(x + element.chordX() / 2, y + element.chordY() / 2).abs();
        return Resolution.curved(Resolution.rate((sum - diameter) / element.speed()), element, 1);
    }

    /** The triangle in which the outer parameter s is the larger. With t = s·(1 − η), ln r is ln s + ln η + smooth. */
    private void coincident(
            Element element, int outerDegree, int innerDegree, Demand demand, PairSink sink, boolean swapped) {
        double halfPhase = demand.wavenumber() * element.speed() / 2;
        double rate = ownRate(element);
        radial(outerDegree + innerDegree + 1 + Resolution.degree(demand.digits(), rate, halfPhase), demand, radial);
        for (int i = 0; i < radial.count; i++) {
            double s = radial.s[i];
            element.trace(s, s, trace);
            first.clear().add(element, s, radial.weight[i], 0, 0, trace);
            int smooth = Resolution.degree(demand.digits(), rate - Math.log(s) / 2, s * halfPhase);
            radial(innerDegree + smooth, demand, backwards);
            second.clear();
            for (int j = 0; j < backwards.count; j++) {
                double apart = s * backwards.s[j];
                element.trace(s, s - apart, trace);
                second.add(element, s - apart, s * backwards.weight[j], -apart * trace[0], -apart * trace[1], trace);
            }
            sink.row(first, 0, 0, 0, second, swapped);
        }
    }

    /** The rate of the smooth factors along an element: its chords vanish again only far from the real axis. */
    private static double ownRate(Element element) {
        return element.isStraight()
                ? Double.POSITIVE_INFINITY
                : Math.min(element.smoothness(), Math.log(1 + 12 / element.turning()));
    }

    /** Duffy's triangle in which the outer element's parameter, counted from the shared node, is the larger. */
    private void triangle(
            Element outer,
            boolean outerEnd,
            int outerDegree,
            Element inner,
            boolean innerEnd,
            int innerDegree,
            Demand demand,
            PairSink sink,
            boolean swapped) {
        double halfPhase = demand.wavenumber() * (outer.speed() + inner.speed()) / 2;
        double rate = Math.min(ownRate(outer), ownRate(inner));
        // Across a joint the two elements turn twice as far as one.
        int smooth = Resolution.degree(demand.digits(), Math.max(rate / 2, rate - 0.7), halfPhase);
        radial(outerDegree + innerDegree + 1 + smooth, demand, radial);
        boolean similar = outer.isStraight() && inner.isStraight() && innerDegree < 3 && halfPhase < 1;
        double sign = outerEnd ? -1 : 1;
        Samples across = second;
        if (similar) {
            across = pointRule.beside(
                    inner, innerEnd, 1, sign * outer.chordX(), sign * outer.chordY(), innerDegree, demand);
        }
        for (int i = 0; i < radial.count; i++) {
            double reach = radial.s[i];
            double s = outerEnd ? 1 - reach : reach;
            outer.trace(outerEnd ? 1 : 0, s, trace);
            first.clear().add(outer, s, radial.weight[i], 0, 0, trace);
            if (similar) {
                shrink(across, inner, innerEnd, reach);
                sink.row(first, 0, 0, 0, second, swapped);
            } else {
                double x = sign * reach * trace[0];
                double y = sign * reach * trace[1];
                sink.row(first, 0, 0, 0, pointRule.beside(inner, innerEnd, reach, x, y, innerDegree, demand), swapped);
            }
        }
    }

    /** Between straight elements, the rule at one distance from the shared node is a scaled copy of that at another. */
    private void shrink(Samples whole, Element inner, boolean atEnd, double factor) {
        inner.trace(0, 0, trace);
        second.clear();
        for (int b = 0; b < whole.count; b++) {
            double s = atEnd ? 1 - factor * (1 - whole.s[b]) : factor * whole.s[b];
            second.add(inner, s, factor * whole.weight[b], factor * whole.x[b], factor * whole.y[b], trace);
        }
    }

    /** A rule on [0, 1] for p + q·ln, with p and q of less than that degree. */
    static void radial(int degree, Demand demand, Samples into) {
        into.clear();
        double end = 1;
        int rest = degree;
        while (rest > Rule.MAX_LOGARITHMIC) {
            int points = (rest + (int) (demand.digits() / Math.log(3)) + 1) / 2;
            into.addNodes(Rule.gauss(Math.min(points, Rule.MAX_GAUSS)), end / 4, end);
            end /= 4;
            rest = rest / 2 + 4;
        }
        into.addNodes(Rule.logarithmic(rest), 0, end);
    }

    /**
     * The inner element's potential continues smoothly across that element and is singular at its ends alone. Outer
     * panels therefore shrink towards those ends, and a narrow gap costs only the logarithm of its width.
     */
    private void nested(
            Element outer,
            double from,
            double to,
            int outerDegree,
            Element inner,
            int innerDegree,
            Demand demand,
            PairSink sink,
            boolean swapped) {
        double width = to - from;
        double focalSum = Math.min(focalSum(outer, from, to, inner.start()), focalSum(outer, from, to, inner.end()));
        double rate = Resolution.curved(Resolution.rate(focalSum), outer, width);
        double share = Math.min(1, width * outer.speed() / inner.speed());
        rate = Math.min(rate, Resolution.curved(rate, inner, share));
        if (rate < LEAST_OUTER_RATE && width > 1e-14) {
            nested(outer, from, from + width / 2, outerDegree, inner, innerDegree, demand, sink, swapped);
            nested(outer, from + width / 2, to, outerDegree, inner, innerDegree, demand, sink, swapped);
            return;
        }
        rate = Math.max(rate, LEAST_OUTER_RATE);
        int degree = PointRule.degreeOn(outerDegree, width, rate) + PointRule.degreeOn(innerDegree, share, rate);
        Rule rule = Rule.gauss(demand.points(degree, rate, width * outer.speed()));
        for (int i = 0; i < rule.size(); i++) {
            double s = from + width * rule.nodes()[i];
            double step = s > 0.5 ? s - 1 : s;
            outer.trace(s - step, s, trace);
            first.clear().add(outer, s, width * rule.weights()[i], 0, 0, trace);
            Samples across =
                    pointRule.around(inner, outer.node(s > 0.5), step * trace[0], step * trace[1], innerDegree, demand);
            sink.row(first, 0, 0, 0, across, swapped);
        }
    }

    private double focalSum(Element element, double from, double to, Node node) {
        boolean atEnd = from >= 0.5;
        double base = atEnd ? 1 : 0;
        element.trace(base, from, trace);
        double x = node.xFrom(element.node(atEnd)) - (from - base) * trace[0];
        double y = node.yFrom(element.node(atEnd)) - (from - base) * trace[1];
        element.trace(from, to, trace);
        double chordX = (to - from) * trace[0];
        double chordY = (to - from) * trace[1];
        double sum = new Complex(x, y).abs() + new Complex(x - chordX, y - chordY).abs();
        return sum / PointRule.span(element, to - from, chordX, chordY);
    }
}
