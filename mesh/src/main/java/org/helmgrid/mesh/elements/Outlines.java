package org.helmgrid.mesh.elements;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.internal.Element;

/** The first cut of a contour: elements that follow its curves, and that shrink where curves nearly touch. */
final class Outlines {
    private static final double MOST_TURNING = 1.7;
    private static final double LEAST_SMOOTHNESS = 0.9;

    final List<Element> elements = new ArrayList<>();
    /** Narrow gaps. Between curves of radius R at a distance g, the field varies over √(gR). */
    final List<Disc> pinches = new ArrayList<>();

    Outlines(Contour contour, double accuracy) {
        for (int side = 0; side < contour.sides().size(); side++) {
            // A Bézier curve may start at speed zero, which no halving cures.
            double shortest = 0.1
                    * Math.sqrt(accuracy)
                    * Math.min(0.01, contour.sides().get(side).segment().length());
            List<Element> first = new ArrayList<>();
            int count = contour.fewest(side) == 3 ? 4 : contour.fewest(side);
            for (;
                    first.isEmpty()
                            || (count <= 1 << 14 && first.stream().anyMatch(element -> element.smoothness() < 0.3));
                    count *= 2) {
                first.clear();
                int parts = count;
                contour.cut(
                        side,
                        parts,
                        i -> 2 * i <= parts ? (double) i / parts : (double) (i - parts) / parts,
                        first::add);
            }
            first.forEach(element -> follow(element, shortest));
        }
        if (!elements.stream().allMatch(Element::isStraight)) {
            separate(contour.ground(), Math.max(1e-6, accuracy / 10));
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
    private void separate(boolean ground, double shortest) {
        Map<Element, Integer> halvings = new HashMap<>();
        for (boolean changed = true; changed; ) {
            List<Element> before = List.copyOf(elements);
            Nearby<Element> nearby = new Nearby<>(before, Element::disc);
            elements.clear();
            for (Element element : before) {
                if (!element.isStraight() && element.length() > shortest && crowded(element, nearby, ground)) {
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
        boolean[] crowded = {false};
        Consumer<Element> test = other -> crowded[0] |= other.bulge() <= 1.01 * element.bulge()
                && !element.touches(other)
                && element.distance(other) < -element.bulge() / 4;
        nearby.visit(element, 2 * element.bulge(), test);
        if (ground) {
            test.accept(element.mirrored());
        }
        return crowded[0];
    }
}
