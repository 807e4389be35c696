package org.helmgrid.assembly.fastsum;

import java.util.ArrayList;
import java.util.List;
import org.helmgrid.api.algebra.Disc;
import org.jspecify.annotations.Nullable;

/** Whole groups of sources within a disc, as a node of a quadtree. Its multipole series is made on demand. Thread-safe. */
final class SourceTree {
    /** About the terms of a series at low frequency; fewer points are cheaper one by one. */
    private static final int LEAF_POINTS = 48;

    final Sources sources;
    /** The groups are those from and before these places in a list that the whole tree shares. */
    final int[] groups;

    final int from;
    final int to;
    final int points;
    final double x;
    final double y;
    /** The disc of this radius holds the points and the children's discs. */
    final double radius;
    /** The disc of this radius holds the near zones too. */
    final double reach;

    final List<SourceTree> children;

    private @Nullable WaveSeries multipole;

    /** The tree over at least one group. */
    static SourceTree of(Sources sources) {
        double[] x = new double[sources.groups()];
        double[] y = new double[sources.groups()];
        for (int group = 0; group < x.length; group++) {
            x[group] = sources.nearZones[group].x();
            y[group] = sources.nearZones[group].y();
            int first = sources.groupStarts[group];
            int last = sources.groupStarts[group + 1] - 1;
            if (first <= last) {
                x[group] = (sources.x[first] + sources.x[last]) / 2;
                y[group] = (sources.y[first] + sources.y[last]) / 2;
            }
        }
        QuadPoints cloud = new QuadPoints(x, y);
        return new SourceTree(sources, cloud, cloud.box(0, x.length));
    }

    private SourceTree(Sources sources, QuadPoints cloud, QuadPoints.Quad box) {
        this.sources = sources;
        groups = cloud.index;
        from = box.from();
        to = box.to();
        x = box.x();
        y = box.y();
        int count = 0;
        for (int place = from; place < to && count <= LEAF_POINTS; place++) {
            count += sources.size(groups[place]);
        }
        List<QuadPoints.Quad> parts = count > LEAF_POINTS || box.count() > LEAF_POINTS ? cloud.split(box) : List.of();
        children = new ArrayList<>(parts.size());
        count = 0;
        double farthestPoint = 0;
        double farthestZone = 0;
        if (parts.size() > 1) {
            for (QuadPoints.Quad part : parts) {
                SourceTree child = new SourceTree(sources, cloud, part);
                children.add(child);
                count += child.points;
                double offset = QuadPoints.length(child.x - x, child.y - y);
                farthestPoint = Math.max(farthestPoint, offset + child.radius);
                farthestZone = Math.max(farthestZone, offset + child.reach);
            }
        } else {
            for (int place = from; place < to; place++) {
                int group = groups[place];
                count += sources.size(group);
                for (int s = sources.groupStarts[group]; s < sources.groupStarts[group + 1]; s++) {
                    farthestPoint = Math.max(farthestPoint, QuadPoints.length(sources.x[s] - x, sources.y[s] - y));
                }
                Disc zone = sources.nearZones[group];
                farthestZone = Math.max(farthestZone, QuadPoints.length(zone.x() - x, zone.y() - y) + zone.radius());
            }
        }
        points = count;
        radius = farthestPoint;
        // The margin leaves a target on the edge of a zone to the exact test.
        reach = Math.max(farthestPoint, farthestZone) * (1 + 1e-12);
    }

    /** The series that holds as close as the separation allows. A parent is always locked before its child. */
    synchronized WaveSeries multipole(Harmonics waves) {
        if (multipole == null) {
            int order = order(waves.truncation);
            WaveSeries series = WaveSeries.multipole(waves.truncation, x, y, radius, order);
            if (children.isEmpty()) {
                series.addSources(sources, groups, from, to, order, waves);
            }
            for (SourceTree child : children) {
                int childOrder = child.order(waves.truncation);
                if (WaveSeries.SOURCE_COST * order * child.points < WaveSeries.translationCost(childOrder, order)) {
                    series.addSources(sources, groups, child.from, child.to, order, waves);
                } else {
                    series.addMoved(child.multipole(waves), childOrder, order, waves);
                }
            }
            multipole = series;
        }
        return multipole;
    }

    private int order(Truncation truncation) {
        return truncation.order(radius, radius / Truncation.SEPARATION);
    }
}
