package org.helmgrid.assembly.quadrature;

import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Node;
import org.helmgrid.api.internal.Resolution;

/**
 * Quadrature on an element for a kernel that is singular at one point, however close. Panels shrink towards the foot of
 * that point, and places are measured from the foot, so that a distance of 1e-14 keeps its digits. Not thread-safe.
 */
public final class PointRule {
    private static final double LEAST_RATE = 0.6;
    private static final double SHRINK = 0.2;
    private static final double NARROWEST = 1e-17;

    private final Samples samples = new Samples();
    private final double[] trace = new double[4];
    private double foot;
    private double direction;
    private double targetX;
    private double targetY;
    private double narrowest;

    /** A work space. */
    public PointRule() {}

    /** The rule on a whole element, for the point at (x, y) from a node. Places are relative to that point. */
    public Samples around(Element element, Node origin, double x, double y, int degree, Demand demand) {
        double startX = origin.xFrom(element.start()) + x;
        double startY = origin.yFrom(element.start()) + y;
        double endX = origin.xFrom(element.end()) + x;
        double endY = origin.yFrom(element.end()) + y;
        return endX * endX + endY * endY < startX * startX + startY * startY
                ? beside(element, true, 1, endX, endY, degree, demand)
                : beside(element, false, 1, startX, startY, degree, demand);
    }

    /** The rule on the fraction of an element next to one of its ends, for the point at (x, y) from that end. */
    public Samples beside(
            Element element, boolean atEnd, double extent, double x, double y, int degree, Demand demand) {
        samples.clear();
        direction = atEnd ? -1 : 1;
        foot = atEnd ? 1 : 0;
        targetX = x;
        targetY = y;
        narrowest = NARROWEST * extent;
        double rate = rate(element, 0, extent);
        if (rate >= LEAST_RATE) {
            emit(element, 0, extent, rate, degree, demand);
            return samples;
        }
        double nearest = nearest(element, extent);
        place(element, nearest);
        targetX -= trace[0];
        targetY -= trace[1];
        foot += direction * nearest;
        if (nearest > 0) {
            cover(element, 0, -nearest, degree, demand);
        }
        if (nearest < extent) {
            cover(element, 0, extent - nearest, degree, demand);
        }
        return samples;
    }

    /** After a rule was made: whether its point lay within that distance of the element. */
    public boolean within(double distance) {
        return targetX * targetX + targetY * targetY <= distance * distance;
    }

    /** After a rule was made for a close point: the parameter of its foot. */
    public double foot() {
        return foot;
    }

    private double nearest(Element element, double extent) {
        double best = 0;
        if (!element.isStraight()) {
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i <= 8; i++) {
                double distance = distance(element, extent * i / 8);
                best = distance < least ? extent * i / 8 : best;
                least = Math.min(least, distance);
            }
        }
        for (int step = element.isStraight() ? 1 : 12; step > 0; step--) {
            place(element, best);
            double squaredSpeed = trace[2] * trace[2] + trace[3] * trace[3] + Double.MIN_NORMAL;
            double shift =
                    direction * ((targetX - trace[0]) * trace[2] + (targetY - trace[1]) * trace[3]) / squaredSpeed;
            best = Math.max(0, Math.min(extent, best + shift));
            if (Math.abs(shift) < 1e-16) {
                break;
            }
        }
        return best;
    }

    private void cover(Element element, double inner, double outer, int degree, Demand demand) {
        double rate = rate(element, inner, outer);
        double width = Math.abs(outer - inner);
        if (rate >= LEAST_RATE || width < narrowest) {
            emit(element, inner, outer, Math.max(rate, LEAST_RATE), degree, demand);
        } else {
            double cut = inner == 0 ? SHRINK * outer : (inner + outer) / 2;
            cover(element, inner, cut, degree, demand);
            cover(element, cut, outer, degree, demand);
        }
    }

    private double rate(Element element, double from, double to) {
        double width = Math.abs(to - from);
        double sum = distance(element, from);
        double fromX = trace[0];
        double fromY = trace[1];
        sum += distance(element, to);
        return Resolution.curved(
                Resolution.rate(sum / span(element, width, trace[0] - fromX, trace[1] - fromY)), element, width);
    }

    /** A bound on speed times width over a part of an element, from that part's chord. */
    static double span(Element element, double width, double chordX, double chordY) {
        double bound = element.speed() * width;
        return element.isStraight()
                ? bound
                : Math.min(bound, Math.sqrt(chordX * chordX + chordY * chordY) * (1 + element.turning() * width));
    }

    /** The degree that a polynomial seems to have on a part of an element, from its growth on that part's ellipse. */
    static int degreeOn(int degree, double width, double rate) {
        if (degree <= 1 || width > 0.8 || rate > 50) {
            return degree;
        }
        double half = Math.exp(rate / 2);
        double height = Math.sqrt(width) * (half - 1 / half) / 2;
        return Math.min(degree, (int) Math.ceil(2 * degree * Math.log(height + Math.sqrt(height * height + 1)) / rate));
    }

    private double distance(Element element, double step) {
        place(element, step);
        double x = trace[0] - targetX;
        double y = trace[1] - targetY;
        return Math.sqrt(x * x + y * y);
    }

    /** Leaves the place relative to the foot, and the derivative, in the trace. */
    private void place(Element element, double step) {
        element.trace(foot, foot + direction * step, trace);
        trace[0] *= direction * step;
        trace[1] *= direction * step;
    }

    private void emit(Element element, double from, double to, double rate, int degree, Demand demand) {
        double width = Math.abs(to - from);
        Rule rule = Rule.gauss(demand.points(degreeOn(degree, width, rate), rate, element.speed() * width));
        for (int i = 0; i < rule.size(); i++) {
            double step = from + (to - from) * rule.nodes()[i];
            place(element, step);
            samples.add(
                    element,
                    foot + direction * step,
                    width * rule.weights()[i],
                    trace[0] - targetX,
                    trace[1] - targetY,
                    trace);
        }
    }
}
