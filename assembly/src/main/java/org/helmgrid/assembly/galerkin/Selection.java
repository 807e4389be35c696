package org.helmgrid.assembly.galerkin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.assembly.space.Basis;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.assembly.space.Space;

/** The terms of some basis functions in <em>groups</em>, one for each panel and each place where it is put, with the groups of one kind together. */
final class Selection {
    final Space space;
    final int groups;
    final int[] panel;

    /** By how many periods a group's element is moved. */
    final int[] turns;
    /** The highest polynomial degree among a group's terms. */
    final int[] degree;
    /** A group's terms run from here to before the next group's first. */
    final int[] firstTerm;

    final int[] shape;
    final int[] sign;
    /** The index of the term's function in the list that was given. */
    final int[] position;

    final List<Range> kinds = new ArrayList<>(1);

    Selection(Space space, int[] functions) {
        this.space = space;
        int terms = 0;
        for (int function : functions) {
            terms += space.terms(function);
        }
        // A key holds a term's panel, and its place in these two lists.
        long[] keys = new long[terms];
        int[] owners = new int[terms];
        int[] ranks = new int[terms];
        for (int i = 0, k = 0; i < functions.length; i++) {
            for (int term = 0; term < space.terms(functions[i]); term++, k++) {
                keys[k] = ((long) space.panel(functions[i], term) << 32) | k;
                owners[k] = i;
                ranks[k] = term;
            }
        }
        Arrays.sort(keys, 0, terms);
        int[] moved = new int[terms];
        Arrays.setAll(moved, k -> space.turns(functions[owners[(int) keys[k]]], ranks[(int) keys[k]]));
        long[] order = new long[terms];
        int count = 0;
        for (int k = 0; k < terms; k++) {
            if (k == 0 || keys[k] >> 32 != keys[k - 1] >> 32 || moved[k] != moved[k - 1]) {
                order[count++] = ((long) space.kindOf((int) (keys[k] >> 32)) << 32) | k;
            }
        }
        Arrays.sort(order, 0, count);
        groups = count;
        panel = new int[count];
        turns = new int[count];
        degree = new int[count];
        firstTerm = new int[count + 1];
        shape = new int[terms];
        sign = new int[terms];
        position = new int[terms];
        for (int g = 0, next = 0; g < count; g++) {
            panel[g] = (int) (keys[(int) order[g]] >> 32);
            turns[g] = moved[(int) order[g]];
            boolean continuous = space.continuous(panel[g]);
            for (int k = (int) order[g]; k < terms && keys[k] >> 32 == panel[g] && moved[k] == turns[g]; k++, next++) {
                position[next] = owners[(int) keys[k]];
                shape[next] = space.shape(functions[position[next]], ranks[(int) keys[k]]);
                sign[next] = space.sign(functions[position[next]], ranks[(int) keys[k]]);
                degree[g] = Math.max(degree[g], Basis.degree(continuous, shape[next]));
            }
            firstTerm[g + 1] = next;
        }
        for (int from = 0, g = 1; g <= count; g++) {
            if (g == count || space.kindOf(panel[g]) != space.kindOf(panel[from])) {
                kinds.add(new Range(from, g));
                from = g;
            }
        }
    }

    int terms(int group) {
        return firstTerm[group + 1] - firstTerm[group];
    }

    /** The index, in the list that was given, of the function of a group's term. */
    int positionOf(int group, int term) {
        return position[firstTerm[group] + term];
    }

    /** An image of a group's element. */
    Element element(int group, Echo.Image image) {
        Element own = space.element(panel[group]).shifted(space.layout().shift(turns[group]) + image.shift());
        return image.mirrored() ? own.mirrored() : own;
    }

    Kind kind(int group) {
        return space.kind(panel[group]);
    }

    /** A disc that holds all its elements. */
    Disc bounds() {
        return space.bounds(Arrays.copyOf(panel, groups));
    }
}
