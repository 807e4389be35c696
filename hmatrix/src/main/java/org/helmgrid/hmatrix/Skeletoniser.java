package org.helmgrid.hmatrix;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.helmgrid.api.InputException;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.algebra.MatrixEntries;

/**
 * Finds the few unknowns of a cluster that can stand for all of them towards the rest of the matrix.
 *
 * <p>A smooth density adds up the errors of many entries, and the inverse of a first-kind operator then magnifies the
 * rough part of that sum. So each sample is weighted by the number of unknowns that it stands for, which bounds the error
 * of the sum, not just of each entry. Thread-safe.
 */
final class Skeletoniser {
    /** Beyond so many radii from a cluster's centre, proxies take the place of entries. */
    private static final double REACH = 1.7;

    /** Where bodies fill an area, a closer ring spares most near unknowns. They must be this many, and so many times the cluster's. */
    private static final double CLOSE_REACH = 1.15;

    private static final int CROWD = 600;
    private static final double CROWDING = 1.5;

    /** Samples carry round-off, which no weight may raise above the threshold. */
    private static final double NOISE = 1e-13;

    /** Far unknowns that join the near ones, to stand for the summed error of the largest far clusters. */
    private static final int WITNESSES = 2;
    /** Without proxies, matrices up to this size are looked at in full. */
    private static final int SMALL = 2048;

    /** Unknowns from each far cluster; the count doubles whenever a fresh draw does not fit. */
    private static final int FIRST_DRAW = 16;
    /** Samples that a basis was not fitted to always miss by a little more than those that it was. */
    private static final double FRESH_SLACK = 3;

    private final ScaledEntries entries;
    private final Optional<MatrixEntries.Proxies> proxies;
    private final LoopChoice loops;
    private final double threshold;
    private final double heaviest;

    /** With the tolerance, relative to the given size of the scaled entries. */
    Skeletoniser(ScaledEntries entries, double tolerance, double unit, LoopChoice loops) {
        this.loops = loops;
        this.entries = entries;
        proxies = entries.source.proxies();
        threshold = tolerance * unit;
        heaviest = Math.max(1, tolerance / NOISE);
    }

    /** The tolerance for entries that are multiplied by that mass. */
    double entryTolerance(double mass) {
        return ScaledEntries.attainable(threshold / Math.min(heaviest, mass));
    }

    /** The basis on the unknowns at those places, which now stand for the cluster. */
    ClusterBasis basis(Cluster cluster, int[] places) {
        if (places.length == 0) {
            return ClusterBasis.empty(0);
        }
        return new Search(cluster, places).run();
    }

    private final class Search {
        private final Cluster cluster;
        private final int[] places;
        private final double[] weights;
        private final Disc disc;
        /** The most by which a column weight, and a row weight, exceeds the mean of the two. */
        private double columnTilt;

        private double rowTilt;

        Search(Cluster cluster, int[] places) {
            this.cluster = cluster;
            this.places = places;
            disc = entries.tree.enclose(places);
            weights = new double[places.length];
            for (int j = 0; j < places.length; j++) {
                weights[j] = entries.weights[places[j]];
                columnTilt = Math.max(columnTilt, 1 / entries.tilts[places[j]]);
                rowTilt = Math.max(rowTilt, entries.tilts[places[j]]);
            }
        }

        ClusterBasis run() {
            double reach = REACH * disc.radius();
            Surroundings outside = surroundings(reach);
            if (proxies.isPresent() && outside.near.size() > Math.max(CROWD, CROWDING * places.length)) {
                reach = CLOSE_REACH * disc.radius();
                outside = surroundings(reach);
            }
            FieldSamples samples = new FieldSamples(weights);
            double nearMass = outside.near.largestMass();
            outside.addWitnesses(WITNESSES, outside.near);
            addEntries(samples, outside.near, nearMass);
            if (!outside.hasFar()) {
                return interpolate(samples);
            }
            if (proxies.isEmpty()) {
                return byDrawing(samples, outside);
            }
            double mass = Math.min(heaviest, (double) cluster.size() / places.length);
            int[] unknowns = entries.unknowns(places);
            addProxies(samples, proxies.get().outgoing(unknowns, disc, reach, entryTolerance(mass)), mass * columnTilt);
            if (!entries.source.symmetric()) {
                addProxies(
                        samples, proxies.get().incoming(unknowns, disc, reach, entryTolerance(mass)), mass * rowTilt);
            }
            return interpolate(samples);
        }

        private Surroundings surroundings(double reach) {
            return new Surroundings(
                    entries.tree,
                    cluster,
                    disc,
                    reach,
                    proxies.map(MatrixEntries.Proxies::period).orElse(OptionalDouble.empty()));
        }

        /** Draws ever more far unknowns, until a basis also fits a fresh draw. */
        private ClusterBasis byDrawing(FieldSamples samples, Surroundings outside) {
            SplittableRandom random = new SplittableRandom(31L * cluster.from + cluster.to);
            int count = entries.weights.length <= SMALL ? SMALL : FIRST_DRAW;
            Group far = new Group();
            boolean all = outside.draw(count, random, far);
            addEntries(samples, far, far.largestMass());
            ClusterBasis basis = interpolate(samples);
            while (!all && basis.redundant.length > 0) {
                far = new Group();
                all = outside.draw(count, random, far);
                FieldSamples fresh = new FieldSamples(weights);
                addEntries(fresh, far, far.largestMass());
                if (fresh.residual(basis, loops) <= FRESH_SLACK * threshold) {
                    break;
                }
                samples.addAll(fresh);
                basis = interpolate(samples);
                count *= 2;
            }
            return basis;
        }

        private void addProxies(FieldSamples samples, ComplexMatrix fields, double weight) {
            if (fields.columns() != places.length) {
                throw new InputException("the proxies returned " + fields.columns() + " columns for " + places.length
                        + " unknowns; each unknown needs one");
            }
            double[] same = new double[fields.rows()];
            Arrays.fill(same, weight);
            samples.addRows(fields, same);
        }

        private void addEntries(FieldSamples samples, Group others, double mass) {
            if (others.size() == 0) {
                return;
            }
            double tolerance = entryTolerance(mass);
            double[] asRows = new double[others.size()];
            double[] asColumns = new double[others.size()];
            for (int i = 0; i < asRows.length; i++) {
                int place = others.place(i);
                double weight = Math.min(heaviest, others.mass(i)) * entries.weights[place];
                asRows[i] = weight * entries.tilts[place] * columnTilt;
                asColumns[i] = weight / entries.tilts[place] * rowTilt;
            }
            samples.addRows(entries.unscaled(others.places(), places, tolerance), asRows);
            if (!entries.source.symmetric()) {
                samples.addColumns(entries.unscaled(places, others.places(), tolerance), asColumns);
            }
        }

        private ClusterBasis interpolate(FieldSamples samples) {
            // Tilts overstate some columns, which must not set the level of round-off for the others.
            return samples.interpolate(threshold, Interpolation.ROUND_OFF / (rowTilt * columnTilt), loops)
                    .orElseThrow(() -> new InputException("a matrix entry or proxy of the unknowns within " + disc
                            + ", such as unknown " + entries.tree.unknowns[places[0]] + ", is not finite"));
        }
    }
}
