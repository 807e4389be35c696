package org.helmgrid.assembly.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.helmgrid.api.bessel.Polynomials;

/**
 * Evaluates a table of polynomials, two columns at a time, on vector instructions. Each pass takes six steps of Horner's
 * rule for all arguments, so that its coefficients stay in registers and no step waits for the one before. Immutable.
 */
final class VectorPolynomials {
    /** The most arguments of one call. Not a power of two, so that neighbouring arrays fall on different cache sets. */
    static final int CAPACITY = 208;

    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int STEPS = 6;

    /** For each column, its coefficients from the highest power down, after enough zeros to make whole passes. */
    private final double[][] coefficients;
    /** For each column, copies of its first coefficient, from which the first pass starts. */
    private final double[][] leading;

    final double centre;

    VectorPolynomials(Polynomials source) {
        centre = source.centre;
        double[] table = source.table;
        int columns = source.columns;
        int rows = table.length / columns;
        int padding = Math.floorMod(1 - rows, STEPS);
        coefficients = new double[columns][padding + rows];
        leading = new double[columns][CAPACITY];
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                coefficients[column][padding + row] = table[row * columns + column];
            }
            Arrays.fill(leading[column], coefficients[column][0]);
        }
    }

    /** Writes that column's values to first and the next one's to second. The count is a whole number of vectors. */
    void evaluate(int column, int count, double[] arguments, double[] first, double[] second) {
        double[] a = coefficients[column];
        double[] b = coefficients[column + 1];
        for (int row = 1; row < a.length; row += STEPS) {
            pass(
                    a,
                    b,
                    row,
                    count,
                    arguments,
                    row == 1 ? leading[column] : first,
                    row == 1 ? leading[column + 1] : second,
                    first,
                    second);
        }
    }

    private static void pass(
            double[] a,
            double[] b,
            int row,
            int count,
            double[] arguments,
            double[] firstSoFar,
            double[] secondSoFar,
            double[] first,
            double[] second) {
        DoubleVector a0 = broadcast(SPECIES, a[row]);
        DoubleVector a1 = broadcast(SPECIES, a[row + 1]);
        DoubleVector a2 = broadcast(SPECIES, a[row + 2]);
        DoubleVector a3 = broadcast(SPECIES, a[row + 3]);
        DoubleVector a4 = broadcast(SPECIES, a[row + 4]);
        DoubleVector a5 = broadcast(SPECIES, a[row + 5]);
        DoubleVector b0 = broadcast(SPECIES, b[row]);
        DoubleVector b1 = broadcast(SPECIES, b[row + 1]);
        DoubleVector b2 = broadcast(SPECIES, b[row + 2]);
        DoubleVector b3 = broadcast(SPECIES, b[row + 3]);
        DoubleVector b4 = broadcast(SPECIES, b[row + 4]);
        DoubleVector b5 = broadcast(SPECIES, b[row + 5]);
        for (int j = 0; j < count; j += SPECIES.length()) {
            DoubleVector t = fromArray(SPECIES, arguments, j);
            fromArray(SPECIES, firstSoFar, j)
                    .fma(t, a0)
                    .fma(t, a1)
                    .fma(t, a2)
                    .fma(t, a3)
                    .fma(t, a4)
                    .fma(t, a5)
                    .intoArray(first, j);
            fromArray(SPECIES, secondSoFar, j)
                    .fma(t, b0)
                    .fma(t, b1)
                    .fma(t, b2)
                    .fma(t, b3)
                    .fma(t, b4)
                    .fma(t, b5)
                    .intoArray(second, j);
        }
    }
}
