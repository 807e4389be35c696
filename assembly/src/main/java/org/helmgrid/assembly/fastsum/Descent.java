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
    private static final int LEAF_TARGETS = 100;
    /** Pairs that cost about as much as splitting a box. */
    private static final int LEAF_PAIRS = 3000;

    private final Medium medium;
    private final Cloud targets;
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
            Cloud.Box box, List<Cluster> pending, @Nullable Series inherited, double clearance) {}

    /** A cluster bound for a local series: point by point if its own order is 0. */
    private record Transfer(Cluster cluster, int ownOrder, int localOrder, double clearance) {}

    Descent(Medium medium, Cloud targets, ComplexMatrix field, DirectSum direct) {
        this.medium = medium;
        this.targets = targets;
        this.field = field;
        this.direct = direct;
        waves = new Harmonics(medium);
    }

    /** Does the work of this box alone, and returns that of its parts. */
    List<Visit> step(Visit visit) {
        Cloud.Box box = visit.box;
        List<Cluster> pending = new ArrayList<>();
        List<Transfer> transfers = new ArrayList<>();
        for (Cluster cluster : visit.pending) {
            sort(cluster, box, pending, transfers);
        }
        double clearance = visit.clearance;
        for (Transfer transfer : transfers) {
            clearance = Math.min(clearance, transfer.clearance);
        }
        Series local = gather(visit, transfers);

        long points = 0;
        for (Cluster cluster : pending) {
            points += cluster.points + 1;
        }
        boolean worthSplitting = points * box.count() > LEAF_PAIRS || (local != null && box.count() > LEAF_TARGETS);
        List<Cloud.Box> parts = worthSplitting ? targets.split(box) : List.of();
        List<Visit> visits = new ArrayList<>(parts.size());
        if (parts.size() > 1) {
            for (Cloud.Box part : parts) {
                visits.add(new Visit(
                        part, pending, local, clearance - Cloud.length(part.x() - box.x(), part.y() - box.y())));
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
    private void sort(Cluster cluster, Cloud.Box box, List<Cluster> pending, List<Transfer> transfers) {
        double radius = box.radius();
        double distance = Cloud.length(cluster.x - box.x(), cluster.y - box.y());
        boolean clear = distance - radius > cluster.reach;
        if (clear && medium.absorbsOver(distance - radius - cluster.radius)) {
            return;
        }
        boolean localHolds = clear && separated(radius, distance - cluster.radius);
        boolean multipoleHolds = clear && separated(cluster.radius, distance - radius);
        boolean leaf = cluster.children.isEmpty();
        if (localHolds && (multipoleHolds || leaf)) {
            route(cluster, box, distance, multipoleHolds, transfers);
        } else if (!leaf && (localHolds || cluster.reach > radius)) {
            for (Cluster child : cluster.children) {
                sort(child, box, pending, transfers);
            }
        } else {
            pending.add(cluster);
        }
    }

    private boolean separated(double radius, double distance) {
        return radius <= Medium.SEPARATION * distance && medium.allowsExpansion(radius);
    }

    private void route(
            Cluster cluster, Cloud.Box box, double distance, boolean multipoleHolds, List<Transfer> transfers) {
        double clearance = distance - cluster.radius;
        int localOrder = medium.order(box.radius(), clearance);
        int ownOrder = multipoleHolds ? medium.order(cluster.radius, distance - box.radius()) : 0;
        double never = Double.POSITIVE_INFINITY;
        double byPairs = Series.PAIR_COST * cluster.points * box.count();
        double byPoints = Series.SOURCE_COST * cluster.points * (localOrder + 3);
        double byTargets = multipoleHolds ? Series.EVALUATION_COST * box.count() * (ownOrder + 3) : never;
        double byTranslation = multipoleHolds ? Series.translationCost(ownOrder, localOrder) : never;
        double least = Math.min(Math.min(byPairs, byPoints), Math.min(byTargets, byTranslation));
        if (least == byPairs) {
            sumDirectly(List.of(cluster), box);
        } else if (least == byPoints) {
            transfers.add(new Transfer(cluster, 0, localOrder, clearance));
        } else if (least == byTargets) {
            Series multipole = cluster.multipole(waves);
            multipole.evaluate(Math.min(ownOrder, multipole.order), targets, box, waves, field);
        } else {
            transfers.add(new Transfer(cluster, ownOrder, localOrder, clearance));
        }
    }

    /** The local series of the box, or null if it needs none. */
    private @Nullable Series gather(Visit visit, List<Transfer> transfers) {
        Cloud.Box box = visit.box;
        Series inherited = visit.inherited;
        int inheritedOrder = 0;
        if (inherited != null) {
            inheritedOrder =
                    medium.order(box.radius(), Math.max(visit.clearance, Medium.LEAST_CLEARANCE * box.radius()));
            if (Series.EVALUATION_COST * inherited.order * box.count()
                    < 2 * Series.translationCost(inherited.order, inheritedOrder)) {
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
        Series local = Series.local(medium, box.x(), box.y(), box.radius(), order);
        if (inherited != null) {
            local.addMoved(inherited, inherited.order, inheritedOrder, waves);
        }
        for (Transfer transfer : transfers) {
            Cluster cluster = transfer.cluster;
            if (transfer.ownOrder == 0) {
                local.addSources(cluster.sources, cluster.groups, cluster.from, cluster.to, transfer.localOrder, waves);
            } else {
                Series multipole = cluster.multipole(waves);
                local.addMoved(multipole, Math.min(transfer.ownOrder, multipole.order), transfer.localOrder, waves);
            }
        }
        return local;
    }

    private void sumDirectly(List<Cluster> clusters, Cloud.Box box) {
        for (int t = box.from(); t < box.to() && !clusters.isEmpty(); t++) {
            for (Cluster cluster : clusters) {
                for (int place = cluster.from; place < cluster.to; place++) {
                    direct.add(cluster.groups[place], targets.index[t], targets.x[t], targets.y[t]);
                }
            }
        }
    }
}
