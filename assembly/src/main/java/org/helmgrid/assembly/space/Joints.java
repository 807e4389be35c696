package org.helmgrid.assembly.space;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Node;

/**
 * Decides the hats. The hypersingular form needs the values that flow into a node to equal those that flow out, in each region. Take the regions at a node as the vertices of a graph, with one more for all that is solid, and each side that ends there as an edge from its front to its back: the hats are then its cycles. So a screen's tip has none, a fin on a wall has two, and where two fluids meet a wall one hat runs through all three sides. An end on a floor is free, unless the field vanishes there. In a row, a node and its copies are one. An end is numbered 2·panel, or one more at s = 1.
 */
final class Joints {
    private static final int[] NO_HAT = {};

    private final Space space;

    /** For each node, the ends that close no cycle. */
    private final Map<Place, List<Integer>> forests = new HashMap<>();

    /** Where strips of an earthed floor end. The field need not vanish there, and they are joints like any other. */
    private final Set<Node> stripEnds = new HashSet<>();

    /** Only densities of one family join: the known ones, or the first unknown ones of their sides, or the second. */
    private record Place(Node node, boolean known, int rank) {}

    Joints(Space space) {
        this.space = space;
        for (int panel = 0; panel < space.panels() && space.layout().site().isEarthed(); panel++) {
            if (space.continuous(panel) && space.element(panel).liesOnAxis()) {
                stripEnds.addAll(List.of(
                        space.layout().home(space.element(panel).start()),
                        space.layout().home(space.element(panel).end())));
            }
        }
    }

    /** The terms of the hat that this end completes, if any, with its own first. Each is ±(1 + end), with its sign. To be called once for each end, in order. */
    int[] hat(int end) {
        int panel = end / 2;
        boolean atEnd = end % 2 == 1;
        int element = space.elementOf(panel);
        int neighbour = element + (atEnd ? 1 : -1);
        Element own = space.element(panel);
        if (neighbour >= 0
                && neighbour < space.elements().size()
                && space.elements().get(neighbour).side() == own.side()) {
            return atEnd
                    ? NO_HAT
                    : new int[] {1 + end, 2 + 2 * (panel - space.firstPanel(element) + space.firstPanel(neighbour))};
        }
        Node node = space.layout().home(own.node(atEnd));
        if (space.layout().isFoot(node) && !stripEnds.contains(node)) {
            return space.layout().site().isEarthed() ? NO_HAT : new int[] {1 + end};
        }
        List<Integer> forest = forests.computeIfAbsent(place(node, panel), place -> new ArrayList<>(1));
        Deque<Integer> terms = new ArrayDeque<>();
        if (!connect(forest, to(end), from(end), end, terms)) {
            forest.add(end);
            return NO_HAT;
        }
        terms.addFirst(1 + end);
        return terms.stream().mapToInt(Integer::intValue).toArray();
    }

    private Place place(Node node, int panel) {
        boolean known = space.kind(panel).isKnown();
        int rank = 0;
        for (int earlier = space.firstPanel(space.elementOf(panel)); earlier < panel; earlier++) {
            rank += space.continuous(earlier) && space.kind(earlier).isKnown() == known ? 1 : 0;
        }
        return new Place(node, known, rank);
    }

    /** Collects the path through the forest between two regions, which does not go back along the last end. */
    private boolean connect(List<Integer> forest, int region, int goal, int last, Deque<Integer> terms) {
        if (region == goal) {
            return true;
        }
        for (int end : forest) {
            boolean forwards = from(end) == region;
            if (end != last
                    && (forwards || to(end) == region)
                    && connect(forest, forwards ? to(end) : from(end), goal, end, terms)) {
                terms.addFirst(forwards ? 1 + end : -1 - end);
                return true;
            }
        }
        return false;
    }

    private int from(int end) {
        Kind kind = space.kind(end / 2);
        return end % 2 == 1 ? kind.front() : kind.back();
    }

    private int to(int end) {
        return from(end ^ 1);
    }
}
