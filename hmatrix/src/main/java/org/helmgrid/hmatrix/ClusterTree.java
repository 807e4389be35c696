package org.helmgrid.hmatrix;

import java.util.Arrays;
import java.util.List;
import org.helmgrid.api.InputException;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.algebra.MatrixEntries;

/**
 * Sorts unknowns into nested clusters by cutting across the longer side of their centres' box. Of a few evenly spaced
 * cuts it takes the one with the least sum of size times diameter, which halves a curve and prefers a gap between
 * bodies. Unknowns with equal centres stay together and in order.
 */
final class ClusterTree {
    /** A leaf must be wider than a curve's skeleton to gain anything, and its dense block grows with the square. */
    private static final int LEAF = 44;
    /** The cuts that are tried lie between so many strips of equal width. */
    private static final int BINS = 12;
    /** Smaller clusters are sorted before another thread has woken. */
    private static final int PARALLEL_SIZE = 8192;

    /** The unknown at each place. The discs are in this order too. */
    final int[] unknowns;

    final double[] x;
    final double[] y;
    final double[] radius;
    final Cluster root;
    private final Workers workers;

    ClusterTree(MatrixEntries entries, Workers workers) {
        this.workers = workers;
        int size = entries.size();
        unknowns = Indices.range(0, size);
        x = new double[size];
        y = new double[size];
        radius = new double[size];
        Extent centres = new Extent();
        for (int i = 0; i < size; i++) {
            Disc disc = entries.support(i);
            if (!Double.isFinite(disc.x() + disc.y() + disc.radius()) || disc.radius() < 0) {
                throw new InputException(
                        "the support of unknown " + i + " is " + disc + "; it must be finite, with no negative radius");
            }
            x[i] = disc.x();
            y[i] = disc.y();
            radius[i] = disc.radius();
            centres.add(x[i], y[i], 0);
        }
        root = build(0, size, centres);
    }

    private Cluster build(int from, int to, Extent centres) {
        double width = centres.right - centres.left;
        double height = centres.top - centres.bottom;
        double density = BINS / Math.max(width, height);
        if (to - from <= LEAF || !Double.isFinite(density)) {
            Extent box = new Extent();
            for (int i = from; i < to; i++) {
                box.add(x[i], y[i], radius[i]);
            }
            return new Cluster(from, to, box);
        }
        double[] along = width >= height ? x : y;
        double origin = width >= height ? centres.left : centres.bottom;
        byte[] binOf = new byte[to - from];
        int[] counts = new int[BINS];
        Extent[] bins = new Extent[BINS];
        Arrays.setAll(bins, b -> new Extent());
        for (int i = from; i < to; i++) {
            int bin = Math.min(BINS - 1, (int) ((along[i] - origin) * density));
            binOf[i - from] = (byte) bin;
            counts[bin]++;
            bins[bin].add(x[i], y[i], 0);
        }
        int cut = bestCut(bins, counts, to - from);
        Extent[] halves = {new Extent(), new Extent()};
        int[] ends = {from, from, to};
        for (int b = 0; b < BINS; b++) {
            halves[b < cut ? 0 : 1].add(bins[b]);
            ends[1] += b < cut ? counts[b] : 0;
        }
        partition(from, binOf, cut, ends[1] - from);
        Cluster[] children = new Cluster[2];
        if (to - from > PARALLEL_SIZE) {
            workers.forEach(2, c -> children[c] = build(ends[c], ends[c + 1], halves[c]));
        } else {
            Arrays.setAll(children, c -> build(ends[c], ends[c + 1], halves[c]));
        }
        Extent box = new Extent();
        box.add(children[0].box);
        box.add(children[1].box);
        return new Cluster(from, to, box, children);
    }

    /** The first bin of the second half. Neither half is empty, since the first and the last bin are not. */
    private static int bestCut(Extent[] bins, int[] counts, int total) {
        double[] costs = new double[BINS];
        Extent before = new Extent();
        int count = 0;
        for (int b = 1; b < BINS; b++) {
            before.add(bins[b - 1]);
            count += counts[b - 1];
            costs[b] = count * before.diagonal();
        }
        Extent after = new Extent();
        int best = BINS - 1;
        for (int b = BINS - 1; b > 0; b--) {
            after.add(bins[b]);
            costs[b] += (total - count) * after.diagonal();
            count -= counts[b - 1];
            best = costs[b] < costs[best] ? b : best;
        }
        return best;
    }

    /** Moves the unknowns of the bins before the cut to the front, keeping the order on each side. */
    private void partition(int from, byte[] binOf, int cut, int firstCount) {
        int sorted = 0;
        while (sorted < firstCount && binOf[sorted] < cut) {
            sorted++;
        }
        if (sorted == firstCount) {
            return;
        }
        int[] sources = new int[binOf.length];
        int first = 0;
        int second = firstCount;
        for (int i = 0; i < binOf.length; i++) {
            sources[binOf[i] < cut ? first++ : second++] = from + i;
        }
        System.arraycopy(Indices.pick(unknowns, sources), 0, unknowns, from, sources.length);
        double[] moved = new double[sources.length];
        for (double[] values : List.of(x, y, radius)) {
            for (int i = 0; i < moved.length; i++) {
                moved[i] = values[sources[i]];
            }
            System.arraycopy(moved, 0, values, from, moved.length);
        }
    }

    /** The distance from a point to the support of the unknown at that place; negative inside it. */
    double distance(int place, double fromX, double fromY) {
        return Extent.length(x[place] - fromX, y[place] - fromY) - radius[place];
    }

    /** A disc that holds the supports of the unknowns at those places, with room for the round-off in their centres. */
    Disc enclose(int[] places) {
        Extent box = new Extent();
        for (int place : places) {
            box.add(x[place], y[place], radius[place]);
        }
        double farthest = 0;
        for (int place : places) {
            farthest = Math.max(farthest, distance(place, box.x(), box.y()) + 2 * radius[place]);
        }
        // Coincident points would otherwise have their proxies on top of them.
        double size = farthest > 0 ? farthest : 1e-6 * root.box.diagonal();
        return new Disc(box.x(), box.y(), size + 2 * Math.ulp(Math.abs(box.x()) + Math.abs(box.y())));
    }
}
