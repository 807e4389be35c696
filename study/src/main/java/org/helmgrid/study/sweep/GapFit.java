package org.helmgrid.study.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;

/**
 * The fields at the receivers between two neighbouring solves, from the solves around them. Two more fits, each without one end of
 * the gap, show how far it can be trusted. Immutable.
 */
final class GapFit {
    /** The solves in one fit. From 17 to 33 took about as many solves in all. */
    static final int WINDOW = 21;

    /** The share of the solves' own error that a fit may pass on. */
    private static final double AMPLIFICATION = 2;

    private static final List<String> FIELDS = List.of("scattered", "total");

    private final ToneResult left;
    private final double noise;

    /** For each row of the points' table, the length whose phase is divided out. */
    private final double[] paths;

    /** For each row and field, the fit and then its two checks. */
    private final List<List<Rational>> fits = new ArrayList<>();

    /** For the gap after one of some solves, which are in ascending order. */
    GapFit(List<ToneResult> solves, int gap, double[] paths) {
        this.paths = paths;
        left = solves.get(gap);
        noise = AMPLIFICATION * Math.max(error(left), error(solves.get(gap + 1)));
        List<List<ToneResult>> windows = Stream.of(-1, gap, gap + 1)
                .map(without -> window(solves, gap, without))
                .toList();
        for (int row = 0; row < paths.length; row++) {
            for (String field : FIELDS) {
                fits.add(fit(windows, row, field));
            }
        }
    }

    private static List<ToneResult> window(List<ToneResult> solves, int gap, int without) {
        int length = without < 0 ? WINDOW : WINDOW + 1;
        int first = Math.max(0, Math.min(solves.size() - length, gap + 1 - length / 2));
        return IntStream.range(first, first + length)
                .filter(i -> i != without)
                .mapToObj(solves::get)
                .toList();
    }

    private List<Rational> fit(List<List<ToneResult>> windows, int row, String field) {
        return windows.stream()
                .map(window -> new Rational(
                        window.stream().mapToDouble(ToneResult::wavenumber).toArray(),
                        window.stream()
                                .map(solve -> solve.table(Output.POINTS)
                                        .complex(row, field)
                                        .times(Complex.polar(1, -solve.wavenumber() * paths[row])))
                                .toList()))
                .toList();
    }

    /** A bound on a solve's error at any receiver. */
    private static double error(ToneResult solve) {
        NumberTable points = solve.table(Output.POINTS);
        return solve.figures().estimatedError()
                * IntStream.range(0, points.rows())
                        .mapToDouble(row -> points.complex(row, "scattered").abs())
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0);
    }

    /** The result at a wavenumber within the gap. Its estimated error is NaN if a fit has broken down. */
    ToneResult at(int tone, double wavenumber, String note) {
        NumberTable known = left.table(Output.POINTS);
        NumberTable points = new NumberTable(Output.POINTS);
        int waves = (int) known.get(known.rows() - 1, "incident") + 1;
        int receivers = paths.length / waves;
        double[] sizes = new double[FIELDS.size() * waves];
        double[] errors = new double[sizes.length];
        for (int row = 0; row < paths.length; row++) {
            Complex[] values = new Complex[FIELDS.size()];
            for (int field = 0; field < values.length; field++) {
                values[field] = known.complex(row, FIELDS.get(field));
                if (values[field].isFinite()) {
                    List<Complex> found = fits.get(row * values.length + field).stream()
                            .map(fit -> fit.at(wavenumber))
                            .toList();
                    values[field] = found.get(0).times(Complex.polar(1, wavenumber * paths[row]));
                    int at = row / receivers * values.length + field;
                    sizes[at] = Math.max(sizes[at], values[field].abs());
                    errors[at] = Math.max(
                            errors[at],
                            Math.max(
                                    found.get(1).minus(found.get(0)).abs(),
                                    found.get(2).minus(found.get(0)).abs()));
                }
            }
            double loss = known.get(row, "insertion_loss_db");
            points.add(
                    known.get(row, "incident"),
                    known.get(row, "x"),
                    known.get(row, "y"),
                    values[0].re(),
                    values[0].im(),
                    values[1].re(),
                    values[1].im(),
                    Double.isFinite(loss)
                            ? 20 * Math.log10(values[1].minus(values[0]).abs() / values[1].abs())
                            : loss);
        }
        Figures figures = Figures.EXACT.judged(true, relativeError(errors, sizes));
        return new ToneResult(
                tone,
                wavenumber,
                figures,
                List.of(),
                left.plugins(),
                List.of(note),
                left.warnings(),
                "",
                Map.of(Output.POINTS, points));
    }

    /** The total field counts as a solve's does: against the scattered one, or against itself if that is larger. */
    private double relativeError(double[] errors, double[] sizes) {
        double worst = 0;
        for (int i = 0; i < errors.length; i++) {
            double error = errors[i] + noise;
            worst = Math.max(worst, error == 0 ? 0 : error / Math.max(sizes[i], sizes[i - i % FIELDS.size()]));
        }
        return worst;
    }
}
