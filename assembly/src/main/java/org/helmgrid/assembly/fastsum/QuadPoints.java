package org.helmgrid.assembly.fastsum;

import java.util.ArrayList;
import java.util.List;

/** Points that are reordered in place as they are split into quadrants. Disjoint ranges may be split at the same time. */
final class QuadPoints {
    final double[] x;
    final double[] y;
    /** Where each point stood at first. */
    final int[] index;

    /** A range of points and the rectangle around them, as its centre and half sides. */
    record Quad(int from, int to, double x, double y, double halfWidth, double halfHeight) {
        int count() {
            return to - from;
        }

        double radius() {
            return length(halfWidth, halfHeight);
        }
    }

    /** Takes over the arrays. */
    QuadPoints(double[] x, double[] y) {
        this.x = x;
        this.y = y;
        index = new int[x.length];
        for (int i = 0; i < index.length; i++) {
            index[i] = i;
        }
    }

    static double length(double dx, double dy) {
        return Math.sqrt(dx * dx + dy * dy);
    }

    Quad box(int from, int to) {
        double left = x[from];
        double right = left;
        double bottom = y[from];
        double top = bottom;
        for (int i = from + 1; i < to; i++) {
            left = x[i] < left ? x[i] : left;
            right = x[i] > right ? x[i] : right;
            bottom = y[i] < bottom ? y[i] : bottom;
            top = y[i] > top ? y[i] : top;
        }
        double centreX = (left + right) / 2;
        double centreY = (bottom + top) / 2;
        // Measured from the rounded centre, which matters for a box a few units of rounding wide.
        return new Quad(
                from,
                to,
                centreX,
                centreY,
                Math.max(right - centreX, centreX - left),
                Math.max(top - centreY, centreY - bottom));
    }

    /** Up to four parts, none empty; only one if rounding cannot tell the points apart. */
    List<Quad> split(Quad box) {
        int middle = 2 * box.halfWidth < box.halfHeight ? box.from : partition(x, box.x, box.from, box.to);
        boolean flat = 2 * box.halfHeight < box.halfWidth;
        int[] cuts = {
            box.from,
            flat ? middle : partition(y, box.y, box.from, middle),
            middle,
            flat ? middle : partition(y, box.y, middle, box.to),
            box.to
        };
        List<Quad> parts = new ArrayList<>(4);
        for (int i = 0; i < 4; i++) {
            if (cuts[i] < cuts[i + 1]) {
                parts.add(box(cuts[i], cuts[i + 1]));
            }
        }
        return parts;
    }

    private int partition(double[] key, double pivot, int from, int to) {
        int low = from;
        int high = to - 1;
        while (true) {
            while (low <= high && key[low] < pivot) {
                low++;
            }
            while (low <= high && key[high] >= pivot) {
                high--;
            }
            if (low > high) {
                return low;
            }
            swap(low++, high--);
        }
    }

    private void swap(int i, int j) {
        double oldX = x[i];
        double oldY = y[i];
        int oldIndex = index[i];
        x[i] = x[j];
        y[i] = y[j];
        index[i] = index[j];
        x[j] = oldX;
        y[j] = oldY;
        index[j] = oldIndex;
    }
}
