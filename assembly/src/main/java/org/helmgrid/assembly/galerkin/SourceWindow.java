package org.helmgrid.assembly.galerkin;

import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Node;
import org.helmgrid.assembly.quadrature.Samples;
import org.jspecify.annotations.Nullable;

/** A run of source groups whose points lie in one list, measured from one node. Reused from run to run. */
final class SourceWindow {
    /** The most points: enough for vector speed, few enough for the cache. */
    private static final int POINTS = 128;

    private final Cloud sources;
    private final Samples points;

    // For each group, the middle of its chord, and half its length.
    private final double[] middleX = new double[POINTS];
    private final double[] middleY = new double[POINTS];
    private final double[] halfLength = new double[POINTS];
    private final boolean[] close = new boolean[POINTS];
    private int from;
    private int to;
    private @Nullable Node origin;

    /** A window on that cloud, which keeps its points in that list. */
    SourceWindow(Cloud sources, Samples points) {
        this.sources = sources;
        this.points = points;
    }

    /** Takes the first group, and as many more before the limit as fit. */
    void open(int first, int limit) {
        from = first;
        to = first + 1;
        while (to < limit && offset(to + 1) <= POINTS) {
            to++;
        }
        origin = null;
    }

    /** Its first group. */
    int from() {
        return from;
    }

    /** The group after its last. */
    int to() {
        return to;
    }

    /** Where a group's points start in the list. */
    int offset(int group) {
        return sources.firstPoint[group] - sources.firstPoint[from];
    }

    /** Sees to it that places are measured from somewhere within that distance of a node, and returns from where. */
    Node measureNear(Node node, double distance) {
        if (origin != null && origin.distance(node) <= distance) {
            return origin;
        }
        points.clear();
        for (int group = from; group < to; group++) {
            Element source = sources.element[group];
            double x = source.start().xFrom(node);
            double y = source.start().yFrom(node);
            middleX[group - from] = x + source.chordX() / 2;
            middleY[group - from] = y + source.chordY() / 2;
            halfLength[group - from] = source.length() / 2;
            points.addShifted(sources.points, sources.firstPoint[group], sources.firstPoint[group + 1], x, y);
        }
        origin = node;
        return node;
    }

    /** Marks and counts the groups before the end that are too close for Gauss rules to an element that starts at (x, y). */
    int markClose(Element test, double x, double y, double clearance, int end) {
        double testX = x + test.chordX() / 2;
        double testY = y + test.chordY() / 2;
        int count = 0;
        for (int i = 0; i < end - from; i++) {
            double apartX = middleX[i] - testX;
            double apartY = middleY[i] - testY;
            double own = sources.clearance[from + i];
            double reach = test.length() / 2 + halfLength[i] + (clearance > own ? clearance : own);
            close[i] = apartX * apartX + apartY * apartY < reach * reach;
            count += close[i] ? 1 : 0;
        }
        return count;
    }

    /** Whether a group was marked. */
    boolean isClose(int group) {
        return close[group - from];
    }
}
