package org.helmgrid.assembly.space;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Node;

/**
 * Decides the hats. The hypersingular form needs the values that flow into a node to equal those that flow out, so m ends
 * that meet carry m − 1 hats: none at a screen's tip and two where a fin meets a wall. An end on a floor is free,
 * unless the field vanishes there. An end is numbered 2·panel, or one more at s = 1.
 */
final class Joints {
    static final int NO_HAT = -1;
    static final int FREE = -2;

    private final Space space;
    private final Map<Place, Integer> firstEnds = new HashMap<>();

    /** Where strips of an earthed floor end. The field need not vanish there, and they are joints like any other. */
    private final Set<Node> stripEnds = new HashSet<>();

    private record Place(Node node, int front, int back, int rank) {}

    Joints(Space space) {
        this.space = space;
        for (int panel = 0; panel < space.panels() && space.layout().site().isEarthed(); panel++) {
            if (space.continuous(panel) && space.element(panel).liesOnAxis()) {
                stripEnds.addAll(List.of(
                        space.element(panel).start(), space.element(panel).end()));
            }
        }
    }

    /** The earlier end with which this one forms a hat, or a constant. To be called once for each end, in order. */
    int partner(int end) {
        int panel = end / 2;
        boolean atEnd = end % 2 == 1;
        int element = space.elementOf(panel);
        int neighbour = element + (atEnd ? 1 : -1);
        Element own = space.element(panel);
        if (neighbour >= 0
                && neighbour < space.elements().size()
                && space.elements().get(neighbour).side() == own.side()) {
            return atEnd ? NO_HAT : 2 * (panel - space.firstPanel(element) + space.firstPanel(neighbour)) + 1;
        }
        Node node = own.node(atEnd);
        if (space.layout().isFoot(node) && !stripEnds.contains(node)) {
            return space.layout().site().isEarthed() ? NO_HAT : FREE;
        }
        int rank = 0;
        for (int earlier = space.firstPanel(element); earlier < panel; earlier++) {
            rank += space.continuous(earlier) ? 1 : 0;
        }
        Integer first = firstEnds.putIfAbsent(
                new Place(node, space.kind(panel).front(), space.kind(panel).back(), rank), end);
        return first == null ? NO_HAT : first;
    }
}
