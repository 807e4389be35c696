package org.helmgrid.pipeline.gradient;

import java.util.Arrays;
import org.helmgrid.api.Complex;
import org.helmgrid.assembly.quadrature.Samples;
import org.helmgrid.assembly.space.Basis;
import org.jspecify.annotations.Nullable;

/**
 * Quadrature points on a sheet or on its mirror image, with its layers there and the stresses that have been added. The
 * rows of a product rule share their points, so those are evaluated once. For one thread.
 */
final class Stations {
    private static final int WIDEST = 64;

    /** The length of one point's values, and of its stresses. */
    final int valueWidth;

    final int stressWidth;

    double[] values = new double[0];
    double[] stresses = new double[0];

    private final Stresses totals;
    private double[] places = new double[0];
    private double[] legendre = new double[0];
    private int count;
    private @Nullable Sheet sheet;
    private boolean mirrored;

    Stations(SheetColumns columns, Stresses totals) {
        this.totals = totals;
        valueWidth = Sheet.PARTS * columns.count();
        stressWidth = Stresses.PARTS * columns.pairs().size();
    }

    /** Goes to the samples, on that sheet or its image. */
    void visit(Sheet next, boolean image, Samples samples) {
        if (next == sheet && image == mirrored && Arrays.equals(places, 0, count, samples.s, 0, samples.count)) {
            return;
        }
        flush();
        sheet = next;
        mirrored = image;
        count = samples.count;
        if (places.length < count) {
            places = new double[2 * count];
            legendre = new double[2 * count * WIDEST];
            values = new double[2 * count * valueWidth];
            stresses = new double[2 * count * stressWidth];
        }
        System.arraycopy(samples.s, 0, places, 0, count);
        Arrays.fill(stresses, 0, count * stressWidth, 0);
        Arrays.fill(values, 0, count * valueWidth, 0);
        for (int point = 0; point < count; point++) {
            Basis.legendre(places[point], Math.max(next.degree, next.motion), legendre, point * WIDEST);
            evaluate(next, point);
        }
    }

    private void evaluate(Sheet own, int point) {
        // The normal of a mirrored element is minus the image of the element's own.
        double sign = mirrored ? -1 : 1;
        for (int column = 0; column < valueWidth; column += Sheet.PARTS) {
            if (own.hasSingle) {
                sum(own, point, column + 2 * Sheet.SINGLE, 1);
            }
            if (own.hasDouble) {
                sum(own, point, column + 2 * Sheet.DOUBLE, sign);
                sum(own, point, column + 2 * Sheet.SLOPE, sign);
            }
        }
    }

    private void sum(Sheet own, int point, int part, double sign) {
        double re = 0;
        double im = 0;
        for (int k = 0; k <= own.degree; k++) {
            re += legendre[point * WIDEST + k] * own.series[k * valueWidth + part];
            im += legendre[point * WIDEST + k] * own.series[k * valueWidth + part + 1];
        }
        values[point * valueWidth + part] = sign * re;
        values[point * valueWidth + part + 1] = sign * im;
    }

    /** A layer's value in the column whose parts start there. */
    Complex value(int point, int start, int layer) {
        int at = point * valueWidth + start + 2 * layer;
        return new Complex(values[at], values[at + 1]);
    }

    /** Adds a vector to a pair's force or tension. */
    void add(int point, int pair, int stress, Complex x, Complex y) {
        int at = point * stressWidth + Stresses.PARTS * pair + stress;
        stresses[at] += x.re();
        stresses[at + 1] += x.im();
        stresses[at + 2] += y.re();
        stresses[at + 3] += y.im();
    }

    /** Hands the stresses on to the totals. */
    void flush() {
        Sheet own = sheet;
        sheet = null;
        if (own == null || own.motion < 0) {
            return;
        }
        for (int i = 2; mirrored && i < count * stressWidth; i += 4) {
            stresses[i] = -stresses[i];
            stresses[i + 1] = -stresses[i + 1];
        }
        double[] moments = totals.on(own);
        for (int point = 0; point < count; point++) {
            for (int k = 0; k <= own.motion; k++) {
                double factor = legendre[point * WIDEST + k];
                for (int i = 0; i < stressWidth; i++) {
                    moments[k * stressWidth + i] += factor * stresses[point * stressWidth + i];
                }
            }
        }
    }
}
