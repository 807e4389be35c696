package org.helmgrid.mesh.elements;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.internal.Element;

/** The first cut of a contour: elements that follow its curves, and that shrink where curves nearly touch. */
final class Outlines {
    /** A little more than a quarter circle, in radians. */
    private static final double MOST_TURNING = 1.7;

    private static final double LEAST_SMOOTHNESS = 0.9;
    /** Below this, the longest series of an element does not reach round-off. */
    private static final double FITTING_SMOOTHNESS = 0.3;
    /** The least share of a side's parameter that is halved for a fit, since none succeeds at a cusp. */
    private static final double FINEST_FIT = 0x1p-14;
    /** Two chords must lie this many times their sagittas apart, which leaves a gap of the sagittas' own size. */
    private static final double CLEARANCE = 1.75;

    private static final int SAMPLES = 6;

    final List<Element> elements = new ArrayList<>();
    /** Narrow gaps. Between curves of radius R at a distance g, the field varies over √(gR). */
    final List<Disc> pinches = new ArrayList<>();

    Outlines(Contour contour, double accuracy) {
        for (int side = 0; side < contour.sides().size(); side++) {
            // A Bézier curve may start at speed zero, which no halving cures.
            double shortest = 0.1
                    * Math.sqrt(accuracy)
                    * Math.min(0.01, contour.sides().get(side).segment().length());
            fitted(contour, side).forEach(element -> follow(element, shortest));
        }
        if (!elements.stream().allMatch(Element::isStraight)) {
            separate(contour, Math.max(1e-6, accuracy / 10));
        }
    }

    /**
     * Halves a side wherever one series cannot hold its shape. Later cuts are made in those series, and no longer in the curve.
     */
    private static List<Element> fitted(Contour contour, int side) {
        int count = contour.fewest(side) == 3 ? 4 : contour.fewest(side);
        List<Double> nodes = IntStream.rangeClosed(0, count)
                .mapToObj(i -> (double) i / count)
                .toList();
        while (true) {
            List<Double> cuts = nodes;
            List<Element> pieces = new ArrayList<>();
            contour.cut(side, cuts.size() - 1, i -> cuts.get(i) <= 0.5 ? cuts.get(i) : cuts.get(i) - 1, pieces::add);
            nodes = new ArrayList<>(List.of(0.0));
            for (int i = 0; i < pieces.size(); i++) {
                if (pieces.get(i).smoothness() < FITTING_SMOOTHNESS && cuts.get(i + 1) - cuts.get(i) > FINEST_FIT) {
                    nodes.add((cuts.get(i) + cuts.get(i + 1)) / 2);
                }
                nodes.add(cuts.get(i + 1));
            }
            if (nodes.size() == cuts.size()) {
                return pieces;
            }
        }
    }

    private void follow(Element element, double shortest) {
        if ((element.turning() > MOST_TURNING || element.smoothness() < LEAST_SMOOTHNESS)
                && element.length() > shortest) {
            element.divide(2).forEach(half -> follow(half, shortest));
        } else {
            elements.add(element);
        }
    }

    /** Halves each curved element until it bulges less than its distance from the others. */
    private void separate(Contour contour, double shortest) {
        Map<Element, Integer> halvings = new HashMap<>();
        for (boolean changed = true; changed; ) {
            List<Element> before = List.copyOf(elements);
            Nearby<Element> nearby = new Nearby<>(contour.withCopies(before, Element::shifted), Element::disc);
            elements.clear();
            for (Element element : before) {
                if (!element.isStraight()
                        && element.length() > shortest
                        && crowded(element, nearby, contour.ground())) {
                    for (Element half : element.divide(2)) {
                        elements.add(half);
                        halvings.put(half, halvings.getOrDefault(element, 0) + 1);
                    }
                } else {
                    elements.add(element);
                }
            }
            changed = elements.size() > before.size();
        }
        elements.stream()
                .filter(element -> halvings.getOrDefault(element, 0) > 1)
                .map(Element::disc)
                .forEach(pinches::add);
    }

    private static boolean crowded(Element element, Nearby<Element> nearby, boolean ground) {
        double own = sagitta(element);
        boolean[] crowded = {false};
        Consumer<Element> test = other -> {
            // The cheap bound on the distance rules most pairs out.
            if (!crowded[0] && !element.touches(other) && element.distance(other) < 0) {
                double others = sagitta(other);
                double betweenChords = element.distance(other) + element.bulge() + other.bulge();
                crowded[0] = others <= 1.01 * own && betweenChords < CLEARANCE * (own + others);
            }
        };
        nearby.visit(element, 2 * element.bulge(), test);
        if (ground) {
            test.accept(element.mirrored());
        }
        return crowded[0];
    }

    /**
     * How far an element leaves its chord. {@link Element#bulge} only bounds that, and counts a change of speed as a bend:
     * on a thin ellipse it is too large by the ratio of the axes.
     */
    private static double sagitta(Element element) {
        double[] trace = new double[4];
        double farthest = 0;
        for (int i = 1; i < SAMPLES && !element.isStraight(); i++) {
            double s = (double) i / SAMPLES;
            element.trace(0, s, trace);
            farthest = Math.max(farthest, element.chordDistance(s * trace[0], s * trace[1]));
        }
        return farthest;
    }
}
