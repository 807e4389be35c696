package org.helmgrid.study.sweep;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;

/** The rational function of degree n through 2n + 1 samples on the real line, in barycentric form. Immutable. */
final class Rational {
    private final double[] support;
    private final List<Complex> values;
    private final Complex[] weights;

    /** Every other sample is a support point, and the weights make it pass through the rest. */
    Rational(double[] places, List<Complex> samples) {
        int degree = places.length / 2;
        support =
                IntStream.rangeClosed(0, degree).mapToDouble(j -> places[2 * j]).toArray();
        values = IntStream.rangeClosed(0, degree)
                .mapToObj(j -> samples.get(2 * j))
                .toList();
        Complex[][] loewner = new Complex[degree][degree + 1];
        for (int i = 0; i < degree; i++) {
            for (int j = 0; j <= degree; j++) {
                loewner[i][j] = samples.get(2 * i + 1).minus(values.get(j)).times(1 / (places[2 * i + 1] - support[j]));
            }
        }
        weights = nullVector(loewner, degree + 1);
    }

    /** Of a matrix with more columns than rows, by Gauss–Jordan elimination with the largest entry of each row as its pivot. */
    private static Complex[] nullVector(Complex[][] rows, int width) {
        int[] pivots = new int[rows.length];
        BitSet taken = new BitSet();
        for (int i = 0; i < rows.length; i++) {
            Complex[] row = rows[i];
            int pivot = IntStream.range(0, width)
                    .filter(j -> !taken.get(j))
                    .reduce((a, b) -> row[b].abs() > row[a].abs() ? b : a)
                    .orElseThrow();
            pivots[i] = pivot;
            taken.set(pivot);
            Complex inverse = row[pivot].isZero() ? Complex.ZERO : Complex.ONE.over(row[pivot]);
            Arrays.setAll(row, j -> row[j].times(inverse));
            for (int other = 0; other < rows.length; other++) {
                Complex factor = rows[other][pivot];
                for (int j = 0; other != i && j < width; j++) {
                    rows[other][j] = rows[other][j].minus(factor.times(row[j]));
                }
            }
        }
        Complex[] vector = new Complex[width];
        int free = taken.nextClearBit(0);
        vector[free] = Complex.ONE;
        for (int i = 0; i < rows.length; i++) {
            vector[pivots[i]] = rows[i][free].times(-1);
        }
        return vector;
    }

    /** Its value at a place that is no support point. */
    Complex at(double place) {
        Complex numerator = Complex.ZERO;
        Complex denominator = Complex.ZERO;
        for (int j = 0; j < support.length; j++) {
            Complex term = weights[j].times(1 / (place - support[j]));
            numerator = numerator.plus(term.times(values.get(j)));
            denominator = denominator.plus(term);
        }
        return numerator.over(denominator);
    }
}
