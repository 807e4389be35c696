package org.helmgrid.assembly.quadrature;

import java.util.Arrays;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Resolution;

/**
 * Quadrature for two constants on one straight side. There a kernel depends on the distance alone, so the double integral
 * is a single one over the distance, whose weight is a trapezium. Not thread-safe.
 */
public final class LineRule {
    /** Elements that differ more in length would need a graded rule. */
    private static final double LARGEST_RATIO = 4;
    /** Over less than this share of an element, one point integrates to round-off. */
    private static final double SLIVER = 1e-6;

    private final Samples origin = new Samples();
    private final Samples distances = new Samples();
    private final Samples radial = new Samples();
    private final double[] trace = new double[4];

    /** The points for a linear weight at each distance in half lengths, or 0 if not yet known, on pieces of about knownLength. */
    private final int[] known = new int[64];

    private double knownLength;
    private Demand knownDemand = new Demand(0, 0);

    /** A work space. */
    public LineRule() {}

    /**
     * Hands the sink a rule and returns true, or returns false if the pair needs a {@link PairRule}. Neither element may be
     * an image, which keeps the number of its side but leaves its line.
     */
    public boolean cover(Element test, Element source, Demand demand, PairSink sink) {
        double shorter = Math.min(test.length(), source.length());
        double longer = Math.max(test.length(), source.length());
        if (!onOneLine(test, source) || longer > LARGEST_RATIO * shorter) {
            return false;
        }
        distances.clear();
        if (test == source) {
            singular(longer, 2 * longer, 0, demand);
        } else {
            double gap = gap(test, source);
            if (gap < shorter / 2 && !test.touches(source)) {
                return false;
            }
            apart(gap < shorter / 2 ? 0 : gap, shorter, longer, demand);
        }
        test.trace(0, 0, trace);
        origin.clear().add(test, 0, 1 / test.length(), 0, 0, trace);
        distances.layAlong(test);
        sink.row(origin, 0, 0, 0, distances, false);
        return true;
    }

    private static boolean onOneLine(Element test, Element source) {
        return test.side() == source.side() && test.isStraight() && source.isStraight();
    }

    private static double gap(Element test, Element source) {
        double ahead =
                test.start().xFrom(source.end()) * test.chordX() + test.start().yFrom(source.end()) * test.chordY();
        double behind = source.start().xFrom(test.end()) * test.chordX()
                + source.start().yFrom(test.end()) * test.chordY();
        return Math.max(ahead, behind) / test.length();
    }

    private void apart(double gap, double shorter, double longer, Demand demand) {
        Rule slope = slopeRule(gap == 0 ? longer : gap, shorter, demand);
        if (gap == 0) {
            singular(shorter, 0, shorter, demand);
        } else {
            add(slope.nodes(), slope.weights(), slope.size(), gap, shorter, 0, shorter);
        }
        double top = longer - shorter;
        if (top > 0) {
            Rule flat = top < SLIVER * shorter ? Rule.gauss(1) : gauss(0, gap + shorter, top, demand);
            add(flat.nodes(), flat.weights(), flat.size(), gap + shorter, top, shorter, shorter);
        }
        add(slope.nodes(), slope.weights(), slope.size(), gap + longer, shorter, shorter, 0);
    }

    /** A rule that serves a piece also serves one that is slightly shorter or farther away. */
    private Rule slopeRule(double from, double length, Demand demand) {
        // A record's equals is slow until it is compiled.
        if (demand.digits() != knownDemand.digits()
                || demand.wavenumber() != knownDemand.wavenumber()
                || length > knownLength
                || length < 0.9 * knownLength) {
            Arrays.fill(known, 0);
            knownDemand = demand;
            knownLength = 1.001 * length;
        }
        // The distances of an even mesh are whole numbers but for round-off.
        double halves = Math.floor(2 * from / length + 1e-6);
        if (halves >= known.length) {
            return gauss(1, from, length, demand);
        }
        int at = (int) halves;
        if (known[at] == 0) {
            known[at] = gauss(1, halves * knownLength / 2, knownLength, demand).size();
        }
        return Rule.gauss(known[at]);
    }

    private static Rule gauss(int degree, double from, double length, Demand demand) {
        return Rule.gauss(demand.points(degree, Resolution.rate(1 + 2 * from / length), length));
    }

    /** The piece that starts at the kernel's singularity. */
    private void singular(double length, double first, double last, Demand demand) {
        PairRule.radial(
                1 + Resolution.waveDegree(demand.digits(), Math.min(150, demand.wavenumber() * length / 2)),
                demand,
                radial);
        add(radial.s, radial.weight, radial.count, 0, length, first, last);
    }

    /** Appends a rule on [0, 1], moved to an interval of distances and times a weight that runs from first to last. */
    private void add(
            double[] nodes, double[] weights, int count, double from, double length, double first, double last) {
        for (int i = 0; i < count; i++) {
            distances.addPlace(length * weights[i] * (first + (last - first) * nodes[i]), from + length * nodes[i], 0);
        }
    }
}
