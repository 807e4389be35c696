package org.helmgrid.hmatrix;

import java.util.Arrays;
import org.helmgrid.api.algebra.ComplexMatrix;

/** Lists of indices, and the parts of matrices that they pick. */
final class Indices {
    static final int[] NONE = {};

    private Indices() {}

    /** first, first + 1, and so on. */
    static int[] range(int first, int count) {
        int[] range = new int[count];
        for (int i = 0; i < count; i++) {
            range[i] = first + i;
        }
        return range;
    }

    /** The values at those positions. */
    static int[] pick(int[] values, int[] positions) {
        int[] picked = new int[positions.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = values[positions[i]];
        }
        return picked;
    }

    /** The numbers below the size that are not in the list, in ascending order. */
    static int[] complement(int[] list, int size) {
        boolean[] listed = new boolean[size];
        for (int index : list) {
            listed[index] = true;
        }
        int[] rest = new int[size - list.length];
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (!listed[i]) {
                rest[count++] = i;
            }
        }
        return rest;
    }

    /** Sorts the values, and returns each of them once. */
    static int[] distinct(int[] values) {
        Arrays.sort(values);
        int count = 0;
        for (int value : values) {
            if (count == 0 || values[count - 1] != value) {
                values[count++] = value;
            }
        }
        return Arrays.copyOf(values, count);
    }

    /** A copy of those rows and columns. */
    static ComplexMatrix select(ComplexMatrix a, int[] rows, int[] columns) {
        ComplexMatrix part = new ComplexMatrix(rows.length, columns.length);
        for (int j = 0; j < columns.length; j++) {
            int from = columns[j] * a.rows();
            for (int i = 0; i < rows.length; i++) {
                part.re()[i + j * rows.length] = a.re()[from + rows[i]];
                part.im()[i + j * rows.length] = a.im()[from + rows[i]];
            }
        }
        return part;
    }

    /** A copy of those rows. */
    static ComplexMatrix select(ComplexMatrix a, int[] rows) {
        return select(a, rows, range(0, a.columns()));
    }

    /** Adds the part to those rows and columns of A. */
    static void add(ComplexMatrix part, ComplexMatrix a, int[] rows, int[] columns) {
        for (int j = 0; j < columns.length; j++) {
            int to = columns[j] * a.rows();
            for (int i = 0; i < rows.length; i++) {
                a.re()[to + rows[i]] += part.re()[i + j * rows.length];
                a.im()[to + rows[i]] += part.im()[i + j * rows.length];
            }
        }
    }

    /** Adds the part to those rows of A. */
    static void add(ComplexMatrix part, ComplexMatrix a, int[] rows) {
        add(part, a, rows, range(0, a.columns()));
    }
}
