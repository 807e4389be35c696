package org.helmgrid.assembly.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.helmgrid.api.Complex;
import org.helmgrid.api.internal.Node;
import org.helmgrid.api.physics.Site;

/** Which unknowns live on each side of a scene. It is the same for all meshes of that scene. Immutable. */
public final class Layout {
    private final List<Kind> kinds = new ArrayList<>();
    private final int[][] kindsOfSide;
    private final Site site;

    /** Numbers the distinct kinds. */
    public Layout(List<List<Kind>> sides, Site site) {
        this.site = site;
        Map<Kind, Integer> numbers = new HashMap<>();
        kindsOfSide = new int[sides.size()][];
        for (int side = 0; side < kindsOfSide.length; side++) {
            if (side > 0 && sides.get(side).equals(sides.get(side - 1))) {
                kindsOfSide[side] = kindsOfSide[side - 1];
                continue;
            }
            kindsOfSide[side] = new int[sides.get(side).size()];
            for (int slot = 0; slot < kindsOfSide[side].length; slot++) {
                Kind kind = sides.get(side).get(slot);
                if (numbers.putIfAbsent(kind, kinds.size()) == null) {
                    kinds.add(kind);
                }
                kindsOfSide[side][slot] = Objects.requireNonNull(numbers.get(kind));
            }
        }
    }

    /** The distinct kinds, by number. */
    public List<Kind> kinds() {
        return Collections.unmodifiableList(kinds);
    }

    /** The kind with that number. */
    public Kind kind(int number) {
        return kinds.get(number);
    }

    /** Where the sides stand. */
    public Site site() {
        return site;
    }

    /** Whether a node is the end of a side on the site's floor. */
    public boolean isFoot(Node node) {
        return site.hasFloor() && node.onAxis();
    }

    /** The node that stands for this one and all its copies in the site's row. */
    Node home(Node node) {
        return site.period().map(period -> node.folded(period.length())).orElse(node);
    }

    /** The field so many of the site's periods further on, over the field here. */
    public Complex factor(int turns) {
        return turns == 0 ? Complex.ONE : site.period().orElseThrow().factor(turns);
    }

    /** The length of so many of the site's periods. */
    public double shift(int turns) {
        return turns == 0 ? 0 : turns * site.period().orElseThrow().length();
    }

    /** The layout in which every kind is replaced by its image under the map. */
    public Layout map(UnaryOperator<Kind> change) {
        return new Layout(
                Arrays.stream(kindsOfSide)
                        .map(numbers -> Arrays.stream(numbers)
                                .mapToObj(kinds::get)
                                .map(change)
                                .toList())
                        .toList(),
                site);
    }

    /** The kinds on a side. */
    public List<Kind> kindsOn(int side) {
        return Arrays.stream(kindsOfSide[side]).mapToObj(kinds::get).toList();
    }

    int[] on(int side) {
        return kindsOfSide[side];
    }

    /** Whether two sides carry unknowns of the same orders in the same regions, so that their elements may merge. */
    boolean alike(int side, int other) {
        int[] first = kindsOfSide[side];
        int[] second = kindsOfSide[other];
        boolean alike = first.length == second.length;
        for (int slot = 0; alike && slot < first.length; slot++) {
            Kind a = kinds.get(first[slot]);
            Kind b = kinds.get(second[slot]);
            alike = a.unknown().order() == b.unknown().order() && a.front() == b.front() && a.back() == b.back();
        }
        return alike;
    }
}
