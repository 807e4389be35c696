package org.helmgrid.assembly.fastsum;

import java.util.ArrayList;
import java.util.List;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Walks down a quadtree of targets, which it builds as it goes. Each box takes the clusters that are far enough away into
 * its local series and hands the rest to its parts, so a box is split only as far as the sources near it require. For
 * one thread.
 */
final class Descent {
    /** A box with more targets is split, since its parts need shorter series. */
    private static final int LEAF_TARGETS = 100;
    /** Pairs that cost about as much as splitting a box. */
    private static final int LEAF_PAIRS = 3000;

    private final Truncation truncation;
    private final QuadPoints targets;
    private final ComplexMatrix field;
    private final Harmonics waves;
    private final DirectSum direct;

    /**
     * The work that is left for a box.
     *
     * @param pending clusters that have not been counted for it
     * @param inherited the field of those that have, unless the targets hold it already
     * @param clearance no source of the inherited series is closer to the centre of the box
     */
    record Visit(
            QuadPoints.Quad box,
            List<SourceTree> pending,
            @Nullable WaveSeries inherited,
            double clearance) {}

    /** A cluster bound for a local series: point by point if its own order is 0. */
    private record Transfer(SourceTree cluster, int ownOrder, int localOrder, double clearance) {}

    Descent(Truncation truncation, QuadPoints targets, ComplexMatrix field, DirectSum direct) {
        this.truncation = truncation;
        this.targets = targets;
        this.field = field;
        this.direct = direct;
        waves = new Harmonics(truncation);
    }

    /** Does the work of this box alone, and returns that of its parts. */
    List<Visit> step(Visit visit) {
        QuadPoints.Quad box = visit.box;
        List<SourceTree> pending = new ArrayList<>();
        List<Transfer> transfers = new ArrayList<>();
        for (SourceTree cluster : visit.pending) {
            sort(cluster, box, pending, transfers);
        }
        double clearance = visit.clearance;
        for (Transfer transfer : transfers) {
            clearance = Math.min(clearance, transfer.clearance);
        }
        WaveSeries local = gather(visit, transfers);

        long points = 0;
        for (SourceTree cluster : pending) {
            points += cluster.points + 1;
        }
        boolean worthSplitting = points * box.count() > LEAF_PAIRS || (local != null && box.count() > LEAF_TARGETS);
        List<QuadPoints.Quad> parts = worthSplitting ? targets.split(box) : List.of();
        List<Visit> visits = new ArrayList<>(parts.size());
        if (parts.size() > 1) {
            for (QuadPoints.Quad part : parts) {
                visits.add(new Visit(
                        part, pending, local, clearance - QuadPoints.length(part.x() - box.x(), part.y() - box.y())));
            }
        } else {
            if (local != null) {
                local.evaluate(local.order, targets, box, waves, field);
            }
            sumDirectly(pending, box);
        }
        direct.flush();
        return visits;
    }

    /** Counts the cluster for this box in the cheapest way that is accurate, or opens it, or leaves it pending. */
    private void sort(SourceTree cluster, QuadPoints.Quad box, List<SourceTree> pending, List<Transfer> transfers) {
        double radius = box.radius();
        double distance = QuadPoints.length(cluster.x - box.x(), cluster.y - box.y());
        boolean clear = distance - radius > cluster.reach;
        if (clear && truncation.absorbsOver(distance - radius - cluster.radius)) {
            return;
        }
        boolean localHolds = clear && separated(radius, distance - cluster.radius);
        boolean multipoleHolds = clear && separated(cluster.radius, distance - radius);
        boolean leaf = cluster.children.isEmpty();
        if (localHolds && (multipoleHolds || leaf)) {
            route(cluster, box, distance, multipoleHolds, transfers);
        } else if (!leaf && (localHolds || cluster.reach > radius)) {
            for (SourceTree child : cluster.children) {
                sort(child, box, pending, transfers);
            }
        } else {
            pending.add(cluster);
        }
    }

    private boolean separated(double radius, double distance) {
        return radius <= Truncation.SEPARATION * distance && truncation.allowsExpansion(radius);
    }

    private void route(
            SourceTree cluster,
            QuadPoints.Quad box,
            double distance,
            boolean multipoleHolds,
            List<Transfer> transfers) {
        double clearance = distance - cluster.radius;
        int localOrder = truncation.order(box.radius(), clearance);
        int ownOrder = multipoleHolds ? truncation.order(cluster.radius, distance - box.radius()) : 0;
        double never = Double.POSITIVE_INFINITY;
        double byPairs = WaveSeries.PAIR_COST * cluster.points * box.count();
        double byPoints = WaveSeries.SOURCE_COST * cluster.points * (localOrder + 3);
        double byTargets = multipoleHolds ? WaveSeries.EVALUATION_COST * box.count() * (ownOrder + 3) : never;
        double byTranslation = multipoleHolds ? WaveSeries.translationCost(ownOrder, localOrder) : never;
        double least = Math.min(Math.min(byPairs, byPoints), Math.min(byTargets, byTranslation));
        if (least == byPairs) {
            sumDirectly(List.of(cluster), box);
        } else if (least == byPoints) {
            transfers.add(new Transfer(cluster, 0, localOrder, clearance));
        } else if (least == byTargets) {
            WaveSeries multipole = cluster.multipole(waves);
            multipole.evaluate(Math.min(ownOrder, multipole.order), targets, box, waves, field);
        } else {
            transfers.add(new Transfer(cluster, ownOrder, localOrder, clearance));
        }
    }

    /** The local series of the box, or null if it needs none. */
    private @Nullable WaveSeries gather(Visit visit, List<Transfer> transfers) {
        QuadPoints.Quad box = visit.box;
        WaveSeries inherited = visit.inherited;
        int inheritedOrder = 0;
        if (inherited != null) {
            inheritedOrder = truncation.order(
                    box.radius(), Math.max(visit.clearance, Truncation.LEAST_CLEARANCE * box.radius()));
            if (WaveSeries.EVALUATION_COST * inherited.order * box.count()
                    < 2 * WaveSeries.translationCost(inherited.order, inheritedOrder)) {
                inherited.evaluate(inherited.order, targets, box, waves, field);
                inherited = null;
                inheritedOrder = 0;
            }
        }
        int order = inheritedOrder;
        for (Transfer transfer : transfers) {
            order = Math.max(order, transfer.localOrder);
        }
        if (order == 0) {
            return null;
        }
        WaveSeries local = WaveSeries.local(truncation, box.x(), box.y(), box.radius(), order);
        if (inherited != null) {
            local.addMoved(inherited, inherited.order, inheritedOrder, waves);
        }
        for (Transfer transfer : transfers) {
            SourceTree cluster = transfer.cluster;
            if (transfer.ownOrder == 0) {
                local.addSources(cluster.sources, cluster.groups, cluster.from, cluster.to, transfer.localOrder, waves);
            } else {
                WaveSeries multipole = cluster.multipole(waves);
                local.addMoved(multipole, Math.min(transfer.ownOrder, multipole.order), transfer.localOrder, waves);
            }
        }
        return local;
    }

    private void sumDirectly(List<SourceTree> clusters, QuadPoints.Quad box) {
        for (int t = box.from(); t < box.to() && !clusters.isEmpty(); t++) {
            for (SourceTree cluster : clusters) {
                for (int place = cluster.from; place < cluster.to; place++) {
                    direct.add(cluster.groups[place], targets.index[t], targets.x[t], targets.y[t]);
                }
            }
        }
    }
}
