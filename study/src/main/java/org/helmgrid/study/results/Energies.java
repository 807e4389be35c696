package org.helmgrid.study.results;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;

/** Sums of |u|² without and with the scatterers, for each row of the points' table: by incident wave, then by point. */
final class Energies {
    private final double[] without;
    private final double[] with;

    Energies(int rows) {
        without = new double[rows];
        with = new double[rows];
    }

    void add(int row, double weight, Complex incident, Complex total) {
        without[row] += weight * incident.abs() * incident.abs();
        with[row] += weight * total.abs() * total.abs();
    }

    void add(double weight, Energies other) {
        for (int row = 0; row < with.length; row++) {
            without[row] += weight * other.without[row];
            with[row] += weight * other.with[row];
        }
    }

    /** Marks every sum as unknown. */
    void spoil() {
        Arrays.fill(with, Double.NaN);
    }

    int rows() {
        return with.length;
    }

    double insertionLoss(int row) {
        return 10 * Math.log10(without[row] / with[row]);
    }

    double[] insertionLosses() {
        return IntStream.range(0, rows()).mapToDouble(this::insertionLoss).toArray();
    }
}
