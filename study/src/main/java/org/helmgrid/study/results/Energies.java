package org.helmgrid.study.results;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.study.input.Emitter;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.sweep.ToneResult;

/** Sums of energy at receivers: in free field, without the scatterers, and with them. */
final class Energies {
    private final double[] free;
    private final double[] without;
    private final double[] with;

    Energies(int rows) {
        free = new double[rows];
        without = new double[rows];
        with = new double[rows];
    }

    /** Those at one wavenumber, for each row of the points' table, from sources of 0 dB. */
    static Energies of(StudySpec study, ToneResult run) {
        List<Point> points = study.scene().points();
        Complex wavenumber = study.problem(run.tone()).equation().wavenumber();
        Energies energies = new Energies(study.emitters().size() * points.size());
        for (int row = 0; row < energies.rows(); row++) {
            Emitter emitter = study.emitters().get(row / points.size());
            double power = emitter.unitPower(run.wavenumber());
            energies.free[row] = power
                    * emitter.freeEnergy(
                            wavenumber,
                            points.get(row % points.size()),
                            study.offsets().get(row % points.size()));
            energies.without[row] = power * run.energyWithout(row);
            energies.with[row] = power * run.energyWith(row);
        }
        return energies;
    }

    void add(double weight, Energies other) {
        for (int row = 0; row < rows(); row++) {
            add(row, weight, other, row);
        }
    }

    private void add(int row, double weight, Energies other, int otherRow) {
        free[row] += weight * other.free[otherRow];
        without[row] += weight * other.without[otherRow];
        with[row] += weight * other.with[otherRow];
    }

    /** From rows by source and then by receiver, the sum over the sources at their levels, times a weight. */
    Energies combined(List<Emitter> emitters, double weight) {
        Energies sums = new Energies(rows() / emitters.size());
        for (int row = 0; row < rows(); row++) {
            sums.add(row % sums.rows(), weight * emitters.get(row / sums.rows()).loudness(), this, row);
        }
        return sums;
    }

    /** Marks every sum as unknown. */
    void spoil() {
        Arrays.fill(without, Double.NaN);
        Arrays.fill(with, Double.NaN);
    }

    int rows() {
        return with.length;
    }

    double level(int row) {
        return 10 * Math.log10(with[row]);
    }

    double levelWithout(int row) {
        return 10 * Math.log10(without[row]);
    }

    /** The level less that in free field. */
    double relativeLevel(int row) {
        return 10 * Math.log10(with[row] / free[row]);
    }

    double insertionLoss(int row) {
        return 10 * Math.log10(without[row] / with[row]);
    }

    double[] insertionLosses() {
        return IntStream.range(0, rows()).mapToDouble(this::insertionLoss).toArray();
    }
}
