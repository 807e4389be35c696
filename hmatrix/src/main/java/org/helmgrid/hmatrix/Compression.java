package org.helmgrid.hmatrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.api.algebra.Resources;

/**
 * Builds a compressed matrix from the leaves up, in rounds of clusters of like size. A cluster sees its neighbours through
 * the skeletons of earlier rounds. Where skeletons stop shrinking, as they do at two unknowns a wavelength, the clusters
 * reached so far become the children of one root.
 */
final class Compression {
    /** Joining two pieces of a curve frees about this many unknowns at their common end, or more. */
    private static final int LEAST_GAIN = 12;
    /** The cost of an entry of the root over that of compressing, per squared unknown of a cluster. */
    private static final double ROOT_COST = 2;

    /** A root with so many parts, of so many unknowns, has couplings that are worth a search for their rank. */
    private static final int MANY_PARTS = 8;

    private static final int WIDE_PART = 64;

    /** The size of the entries is the median over so many small blocks along the diagonal. */
    private static final int PROBES = 9;

    private static final int PROBE_SIZE = 4;
    /** About −ln of the shortest element that double precision can place in a scene of size 1. */
    private static final double LARGEST_LOGARITHM = 32;

    private final ScaledEntries entries;
    private final boolean symmetric;
    private final double tolerance;
    private final Resources resources;
    private final LoopChoice loops = new LoopChoice();
    private final Skeletoniser skeletoniser;
    /** The number of unknowns that no basis has made redundant yet. */
    private long active;

    Compression(MatrixEntries source, double tolerance, Resources resources) {
        this.resources = resources;
        this.tolerance = tolerance;
        entries = new ScaledEntries(source, new ClusterTree(source, resources.workers()));
        symmetric = source.symmetric();
        active = source.size();
        skeletoniser = new Skeletoniser(entries, tolerance, typicalEntry(), loops);
    }

    /** The size of the weighted entries near the diagonal, so that a matrix needs no weights to be treated relatively. */
    private double typicalEntry() {
        int size = entries.weights.length;
        if (size == 0) {
            return 0;
        }
        double[] largest = new double[PROBES];
        int count = Math.min(size, PROBE_SIZE);
        for (int p = 0; p < PROBES; p++) {
            int[] places = Indices.range((int) ((size - count) * (p + 0.5) / PROBES), count);
            ComplexMatrix block = entries.block(places, places, tolerance);
            for (int i = 0; i < count; i++) {
                for (int j = 0; j < count; j++) {
                    largest[p] = Math.max(
                            largest[p], block.get(i, j).abs() * entries.tilts[places[i]] / entries.tilts[places[j]]);
                }
            }
        }
        Arrays.sort(largest);
        // A logarithmic kernel makes them somewhat larger than 1, but not the smallest eigenvalue.
        double typical = largest[PROBES / 2];
        return Math.min(typical, Math.max(1, typical / LARGEST_LOGARITHM));
    }

    HMatrix run() {
        Cluster top = entries.tree.root;
        MatrixNode root;
        if (top.isLeaf()) {
            root = leaf(top, ClusterBasis.empty(top.size()));
        } else {
            List<List<Cluster>> rounds = new ArrayList<>();
            double smallest = smallest(top);
            for (Cluster child : top.children) {
                plan(child, smallest, rounds);
            }
            for (List<Cluster> round : rounds) {
                compress(round.stream().filter(this::pays).toList());
            }
            root = root(top);
        }
        return new HMatrix(root, entries.scale(), symmetric, tolerance, root.bytes, resources, loops);
    }

    private static double smallest(Cluster cluster) {
        double own = cluster.box.diagonal() > 0 ? cluster.box.diagonal() : Double.POSITIVE_INFINITY;
        return cluster.isLeaf()
                ? own
                : Math.min(own, Math.min(smallest(cluster.children[0]), smallest(cluster.children[1])));
    }

    /** A large cluster waits for its small neighbours, so that it need not look at all their unknowns. */
    private static void plan(Cluster cluster, double smallest, List<List<Cluster>> rounds) {
        cluster.round = Math.max(0, Math.getExponent(cluster.box.diagonal() / smallest));
        for (Cluster child : cluster.children) {
            plan(child, smallest, rounds);
            cluster.round = Math.max(cluster.round, child.round + 1);
        }
        while (rounds.size() <= cluster.round) {
            rounds.add(new ArrayList<>());
        }
        rounds.get(cluster.round).add(cluster);
    }

    private void compress(List<Cluster> chosen) {
        MatrixNode[] nodes = new MatrixNode[chosen.size()];
        resources.workers().forEach(nodes.length, c -> nodes[c] = compress(chosen.get(c)));
        for (int c = 0; c < nodes.length; c++) {
            chosen.get(c).node = nodes[c];
            active -= nodes[c].basis.redundant.length;
        }
    }

    /** Whether the rows that it is likely to take from the root are worth more than the work. */
    private boolean pays(Cluster cluster) {
        double width = 0;
        double gain = LEAST_GAIN;
        for (Cluster child : cluster.children) {
            MatrixNode node = child.node;
            if (node == null) {
                return false;
            }
            width += node.basis.rank;
            gain = Math.max(gain, node.basis.redundant.length);
        }
        return width * width <= ROOT_COST * gain * active;
    }

    private MatrixNode compress(Cluster cluster) {
        Group members = new Group();
        members.addAll(cluster);
        int[] places = members.places();
        ClusterBasis basis = skeletoniser.basis(cluster, places);
        cluster.skeleton = Indices.pick(places, basis.skeleton);
        cluster.masses = new double[basis.rank];
        for (int i = 0; i < basis.rank; i++) {
            double mass = members.mass(basis.skeleton[i]);
            for (int j = 0; j < basis.redundant.length; j++) {
                mass += basis.coefficient(i, j) * basis.coefficient(i, j) * members.mass(basis.redundant[j]);
            }
            cluster.masses[i] = Math.min(mass, cluster.size());
        }
        return cluster.isLeaf()
                ? leaf(cluster, basis)
                : branch(List.of(cluster.children), members.largestMass(), basis);
    }

    private MatrixNode leaf(Cluster cluster, ClusterBasis basis) {
        int[] places = Indices.range(cluster.from, cluster.size());
        Memory.require(48L * places.length * places.length, places.length);
        ComplexMatrix block = places.length == 0
                ? new ComplexMatrix(0, 0)
                : entries.block(places, places, skeletoniser.entryTolerance(1));
        return MatrixNode.leaf(entries.unknowns(places), NodeBlock.diagonal(block, symmetric), basis);
    }

    private MatrixNode root(Cluster top) {
        List<Cluster> children = new ArrayList<>();
        collectCompressed(top, children);
        Group members = new Group();
        members.addAll(top);
        Memory.require((symmetric ? 8L : 16L) * members.size() * members.size(), members.size());
        return branch(children, members.largestMass(), ClusterBasis.empty(members.size()));
    }

    private static void collectCompressed(Cluster cluster, List<Cluster> into) {
        if (cluster.node != null) {
            into.add(cluster);
        } else {
            for (Cluster child : cluster.children) {
                collectCompressed(child, into);
            }
        }
    }

    private record Pair(int row, int column) {}

    private MatrixNode branch(List<Cluster> children, double mass, ClusterBasis basis) {
        int[] starts = new int[children.size() + 1];
        List<Pair> pairs = new ArrayList<>();
        for (int a = 0; a < children.size(); a++) {
            starts[a + 1] = starts[a] + children.get(a).skeleton.length;
            for (int b = 0; b < (symmetric ? a : children.size()); b++) {
                if (a != b && children.get(a).skeleton.length > 0 && children.get(b).skeleton.length > 0) {
                    pairs.add(new Pair(a, b));
                }
            }
        }
        NodeBlock[] couplings = new NodeBlock[pairs.size()];
        resources.workers().forEach(couplings.length, p -> {
            int a = pairs.get(p).row;
            int b = pairs.get(p).column;
            int[] rows = children.get(a).skeleton;
            int[] columns = children.get(b).skeleton;
            double allowed = skeletoniser.entryTolerance(mass);
            ComplexMatrix block = entries.block(rows, columns, allowed);
            NodeBlock.Kind kind = symmetric ? NodeBlock.Kind.MIRRORED : NodeBlock.Kind.PLAIN;
            // The errors of a row's entries add up like random ones.
            couplings[p] = children.size() >= MANY_PARTS && Math.min(rows.length, columns.length) >= WIDE_PART
                    ? LowRankBlock.orDense(
                            kind,
                            starts[a],
                            starts[b],
                            block,
                            allowed / (Math.sqrt(basis.width()) * entries.largestTilt(rows, columns)),
                            resources)
                    : new DenseBlock(kind, starts[a], starts[b], block);
        });
        return MatrixNode.branch(
                children.stream().map(Cluster::compressed).toArray(MatrixNode[]::new), couplings, basis);
    }
}
