package org.helmgrid.assembly.fastsum;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.physics.GreenFunction;

/** Sums point by point, and calls the near field where a group's points do not serve. A buffer for one thread. */
final class DirectSum {
    /** Pairs for one call of the kernel: enough for its vector loops, and few enough to stay in the cache. */
    private static final int BATCH = 240;

    private final GreenFunction green;
    private final Sources sources;
    private final NearField near;
    private final ComplexMatrix field;
    private final int[] sourceOf;
    private final int[] targetOf;
    /** (y − x)·n for each pair. */
    private final double[] along;

    private final double[] squares;
    private final double[][] kernel;
    private int count;

    DirectSum(GreenFunction green, Sources sources, NearField near, ComplexMatrix field) {
        this.green = green;
        this.sources = sources;
        this.near = near;
        this.field = field;
        int capacity = BATCH + sources.largestGroup;
        sourceOf = new int[capacity];
        targetOf = new int[capacity];
        along = new double[capacity];
        squares = new double[capacity];
        kernel = new double[4][capacity];
    }

    /** Adds the field of one group at one target, at the latest in {@link #flush}. */
    void add(int group, int target, double x, double y) {
        Disc zone = sources.nearZones[group];
        boolean inside =
                (x - zone.x()) * (x - zone.x()) + (y - zone.y()) * (y - zone.y()) < zone.radius() * zone.radius();
        int end = count;
        for (int s = sources.groupStarts[group]; s < sources.groupStarts[group + 1] && !inside; s++) {
            double dx = sources.x[s] - x;
            double dy = sources.y[s] - y;
            sourceOf[end] = s;
            targetOf[end] = target;
            along[end] = dx * sources.nx[s] + dy * sources.ny[s];
            squares[end] = dx * dx + dy * dy;
            inside = squares[end++] < Double.MIN_NORMAL;
        }
        if (inside) {
            Complex value = near.at(group, target);
            field.re()[target] += value.re();
            field.im()[target] += value.im();
            return;
        }
        count = end;
        if (count >= BATCH) {
            flush();
        }
    }

    void flush() {
        double[] re = kernel[0];
        double[] im = kernel[1];
        double[] slopeRe = kernel[2];
        double[] slopeIm = kernel[3];
        green.valuesAndSlopes(count, squares, re, im, slopeRe, slopeIm);
        for (int i = 0; i < count; ) {
            int target = targetOf[i];
            double sumRe = 0;
            double sumIm = 0;
            for (; i < count && targetOf[i] == target; i++) {
                double chargeRe = sources.charges.re()[sourceOf[i]];
                double chargeIm = sources.charges.im()[sourceOf[i]];
                double dipoleRe = sources.dipoles.re()[sourceOf[i]] * along[i];
                double dipoleIm = sources.dipoles.im()[sourceOf[i]] * along[i];
                sumRe += chargeRe * re[i] - chargeIm * im[i] + (dipoleRe * slopeRe[i] - dipoleIm * slopeIm[i]);
                sumIm += chargeRe * im[i] + chargeIm * re[i] + (dipoleRe * slopeIm[i] + dipoleIm * slopeRe[i]);
            }
            field.re()[target] += sumRe;
            field.im()[target] += sumIm;
        }
        count = 0;
    }
}
