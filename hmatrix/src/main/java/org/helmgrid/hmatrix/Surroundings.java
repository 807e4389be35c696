package org.helmgrid.hmatrix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.helmgrid.api.algebra.Disc;

/** Everything outside a cluster, as it stands between two rounds of compression: near or far from a disc. */
final class Surroundings {
    /** The unknowns within reach. */
    final Group near = new Group();

    private final ClusterTree tree;
    private final Cluster cluster;
    private final Disc disc;
    private final double reach;
    private final OptionalDouble period;
    /** Clusters that lie beyond reach. */
    private final List<Cluster> farClusters = new ArrayList<>();
    /** The rest of the clusters that lie partly within it. */
    private final Group fringe = new Group();

    Surroundings(ClusterTree tree, Cluster cluster, Disc disc, double reach, OptionalDouble period) {
        this.period = period;
        this.tree = tree;
        this.cluster = cluster;
        this.disc = disc;
        this.reach = reach;
        sort(tree.root);
    }

    private void sort(Cluster other) {
        if (other == cluster) {
            return;
        }
        boolean above = other.from <= cluster.from && other.to >= cluster.to;
        if (!above && distance(other) > reach) {
            farClusters.add(other);
        } else if (other.node == null && !other.isLeaf()) {
            sort(other.children[0]);
            sort(other.children[1]);
        } else {
            Group members = new Group();
            members.addAll(other);
            for (int i = 0; i < members.size(); i++) {
                (distance(members.place(i)) <= reach ? near : fringe).add(members.place(i), members.mass(i));
            }
        }
    }

    private double distance(int place) {
        return tree.distance(place, nearestCopy(tree.x[place]), disc.y());
    }

    private double distance(Cluster other) {
        return other.box.distance(nearestCopy(other.box.x()), disc.y());
    }

    /** The first coordinate of the disc, or in a row that of its copy nearest to x. */
    private double nearestCopy(double x) {
        return period.isEmpty()
                ? disc.x()
                : disc.x() + period.getAsDouble() * Math.rint((x - disc.x()) / period.getAsDouble());
    }

    boolean hasFar() {
        return fringe.size() > 0 || !farClusters.isEmpty();
    }

    /**
     * Adds one unknown from each of the few largest far clusters, with the mass that the whole of such a cluster would have if
     * it were meshed as finely as this one.
     */
    void addWitnesses(int count, Group witnesses) {
        farClusters.sort(Comparator.comparingDouble(far -> -far.box.diagonal()));
        for (Cluster far : farClusters.subList(0, Math.min(count, farClusters.size()))) {
            double span = Math.min(far.box.diagonal(), distance(far.from + far.size() / 2));
            witnesses.add(far.from + far.size() / 2, Math.max(1, cluster.size() * span / (2 * disc.radius())));
        }
    }

    /**
     * Draws about so many unknowns, evenly, from each far cluster. Returns whether that was all of them.
     *
     * @param into receives each with the root of the number that it was drawn from
     */
    boolean draw(int count, SplittableRandom random, Group into) {
        for (int i = 0; i < fringe.size(); i++) {
            into.add(fringe.place(i), fringe.mass(i));
        }
        boolean all = true;
        for (Cluster far : farClusters) {
            all &= draw(far, count, random, into);
        }
        return all;
    }

    private boolean draw(Cluster far, int count, SplittableRandom random, Group into) {
        if (far.node != null ? far.skeleton.length <= 2 * count : far.size() <= count) {
            into.addAll(far);
            return true;
        }
        boolean close = far.box.diagonal() > 2 * distance(far);
        if (!far.isLeaf() && (close || count > 1)) {
            // Sharing the count equally, not by size, finds small parts that stick out of a large one.
            int share = close ? count : (count + 1) / 2;
            boolean first = draw(far.children[0], share, random, into);
            return draw(far.children[1], share, random, into) && first;
        }
        int drawn = Math.min(count, far.size());
        for (int i = 0; i < drawn; i++) {
            int first = (int) ((long) far.size() * i / drawn);
            int end = (int) ((long) far.size() * (i + 1) / drawn);
            into.add(far.from + random.nextInt(first, end), Math.sqrt(end - first));
        }
        return drawn == far.size();
    }
}
