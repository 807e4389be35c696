package org.helmgrid.assembly.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Node;

/**
 * A subspace with the way up from it.
 *
 * @param space the subspace
 * @param prolongation writes its functions in the finer basis
 */
public record Coarsening(Space space, SparseMatrix prolongation) {
    /** The same mesh with a degree for each element that is no higher than before. */
    public static Coarsening ofDegrees(Space fine, IntUnaryOperator degree) {
        int[] parents = IntStream.range(0, fine.elements().size()).toArray();
        return of(
                fine,
                new Space(
                        fine.layout(),
                        fine.elements(),
                        Arrays.stream(parents).map(degree).toArray()),
                parents);
    }

    /**
     * Merges neighbours of degree 0 in pairs, across corners too, up to that length. Junctions stay nodes, and every chain keeps three elements, the fewest that close a loop. An element that a hat reaches across a cell's edge stays too, since the way up is real and cannot carry the period's factor.
     */
    public static Coarsening ofPairs(Space fine, double longest) {
        List<Element> elements = fine.elements();
        Set<Node> junctions = junctions(fine);
        BitSet reached = reachedAcrossEdge(fine);
        List<Element> merged = new ArrayList<>();
        int[] parents = new int[elements.size()];
        int[] degrees = new int[elements.size()];
        for (int from = 0, to = 1; from < elements.size(); from = to++) {
            while (to < elements.size() && continues(fine, to, junctions)) {
                to++;
            }
            int spare = to - from - 3;
            for (int e = from; e < to; e++) {
                Element element = elements.get(e);
                parents[e] = merged.size();
                degrees[merged.size()] = fine.elementDegree(e);
                if (e + 1 < to
                        && spare > 0
                        && !reached.get(e)
                        && !reached.get(e + 1)
                        && fine.elementDegree(e) + fine.elementDegree(e + 1) == 0
                        && element.length() + elements.get(e + 1).length() <= longest) {
                    element = element.joined(elements.get(++e));
                    parents[e] = merged.size();
                    spare--;
                }
                merged.add(element);
            }
        }
        return of(fine, new Space(fine.layout(), merged, Arrays.copyOf(degrees, merged.size())), parents);
    }

    private static BitSet reachedAcrossEdge(Space space) {
        BitSet elements = new BitSet();
        for (int i = 0; i < space.size(); i++) {
            for (int term = 1; term < space.terms(i); term++) {
                if (space.turns(i, term) != 0) {
                    elements.set(space.elementOf(space.panel(i, term)));
                }
            }
        }
        return elements;
    }

    private static boolean continues(Space space, int element, Set<Node> junctions) {
        Element before = space.elements().get(element - 1);
        Element after = space.elements().get(element);
        return before.side() == after.side()
                || (before.end().meets(after.start())
                        && space.layout().alike(before.side(), after.side())
                        && !junctions.contains(space.layout().home(after.start()))
                        && !space.layout().isFoot(after.start()));
    }

    private static Set<Node> junctions(Space space) {
        List<Element> elements = space.elements();
        Map<Node, Integer> ends = new HashMap<>();
        for (int e = 0; e < elements.size(); e++) {
            if (e == 0 || elements.get(e - 1).side() != elements.get(e).side()) {
                ends.merge(space.layout().home(elements.get(e).start()), 1, Integer::sum);
            }
            if (e + 1 == elements.size()
                    || elements.get(e + 1).side() != elements.get(e).side()) {
                ends.merge(space.layout().home(elements.get(e).end()), 1, Integer::sum);
            }
        }
        ends.values().removeIf(count -> count <= 2);
        return ends.keySet();
    }

    private static Coarsening of(Space fine, Space coarse, int[] parents) {
        SparseMatrix ends = endValues(coarse);
        SparseMatrix.Builder builder = new SparseMatrix.Builder(fine.size());
        for (int i = 0; i < fine.size(); i++) {
            int element = fine.elementOf(fine.panel(i, 0));
            int panel = coarse.firstPanel(parents[element]) + fine.panel(i, 0) - fine.firstPanel(element);
            int shape = fine.shape(i, 0);
            if (fine.isHat(i)) {
                // Arc length from the parent's start, as a fraction of the parent.
                int sibling = element + 2 * shape - 1;
                double s = shape;
                if (sibling >= 0 && sibling < parents.length && parents[sibling] == parents[element]) {
                    s = fine.elements().get(Math.min(element, sibling)).length()
                            / coarse.element(panel).length();
                }
                for (int end = 0; end < 2; end++) {
                    double share = end == 0 ? 1 - s : s;
                    for (int k = ends.start(2 * panel + end); share != 0 && k < ends.start(2 * panel + end + 1); k++) {
                        builder.add(i, ends.column(k), share * ends.value(k));
                    }
                }
            } else if (shape <= coarse.degree(panel)) {
                builder.add(i, coarse.function(panel, shape), 1);
            }
        }
        return new Coarsening(coarse, builder.build(fine.size(), coarse.size()));
    }

    /** Row 2·panel + end holds the values of the hats there. */
    private static SparseMatrix endValues(Space space) {
        SparseMatrix.Builder builder = new SparseMatrix.Builder(16);
        for (int i = 0; i < space.size(); i++) {
            for (int term = 0; space.isHat(i) && term < space.terms(i); term++) {
                builder.add(2 * space.panel(i, term) + space.shape(i, term), i, space.sign(i, term));
            }
        }
        return builder.build(2 * space.panels(), space.size());
    }
}
