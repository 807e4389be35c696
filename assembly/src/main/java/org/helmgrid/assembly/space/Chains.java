package org.helmgrid.assembly.space;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Node;

/** Links the piecewise constants of a space along the boundary. */
public final class Chains {
    private Chains() {}

    /** For each constant, the constant of the same order on an element that starts where its own ends; otherwise −1. */
    public static int[] following(Space space) {
        List<Element> elements = space.elements();
        Map<Node, Integer> looseStarts = new HashMap<>();
        for (int e = 0; e < elements.size(); e++) {
            if (e == 0 || !elements.get(e - 1).end().meets(elements.get(e).start())) {
                looseStarts.putIfAbsent(elements.get(e).start(), e);
            }
        }
        int[] next = new int[space.size()];
        Arrays.fill(next, -1);
        for (int e = 0; e < elements.size(); e++) {
            Node end = elements.get(e).end();
            Integer after =
                    e + 1 < elements.size() && end.meets(elements.get(e + 1).start())
                            ? Integer.valueOf(e + 1)
                            : looseStarts.remove(end);
            if (after != null
                    && space.layout()
                            .alike(elements.get(e).side(), elements.get(after).side())) {
                for (int panel = space.firstPanel(e); panel < space.firstPanel(e + 1); panel++) {
                    if (!space.continuous(panel)) {
                        next[space.function(panel, 0)] =
                                space.function(panel - space.firstPanel(e) + space.firstPanel(after), 0);
                    }
                }
            }
        }
        return next;
    }
}
