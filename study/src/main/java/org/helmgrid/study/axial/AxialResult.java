package org.helmgrid.study.axial;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.study.input.Emitter;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.sweep.Figures;
import org.helmgrid.study.sweep.NumberTable;
import org.helmgrid.study.sweep.Output;
import org.helmgrid.study.sweep.ToneResult;

/** Puts the integrals at one frequency into the result that a solve there would give. */
final class AxialResult {
    private AxialResult() {}

    /**
     * The result for all sources.
     *
     * @param base that of the two-dimensional ones, or else one without tables; it brings the warnings
     * @param sums one for each spread in three dimensions
     * @param note on the work that was done
     */
    static ToneResult of(StudySpec study, ToneResult base, List<ToneSum> sums, String note) {
        List<SolvedPanel> panels =
                sums.stream().flatMap(sum -> sum.panels().stream()).toList();
        Figures solves =
                panels.stream().map(SolvedPanel::worst).reduce(Figures::worst).orElseThrow();
        ToneResult example = panels.stream()
                .map(SolvedPanel::example)
                .max(Comparator.comparingInt(solve -> solve.figures().unknowns()))
                .orElseThrow();
        double error = sums.stream().mapToDouble(ToneSum::error).max().orElseThrow();
        boolean fixed = study.scene().mesh().isPresent();
        // A solve that fell short counts through its estimate. On a fixed mesh it has none.
        boolean met = error <= study.scene().accuracy() && (solves.converged() || !fixed);
        Figures figures = solves.judged(met, error).worst(base.figures());
        Map<Output, NumberTable> tables = new EnumMap<>(Output.class);
        tables.putAll(base.tables());
        tabulate(study, base, sums, tables);
        return new ToneResult(
                base.tone(),
                base.wavenumber(),
                fixed ? figures.judged(figures.converged(), Double.NaN) : figures,
                study.planar() ? base.history() : example.history(),
                study.planar() ? base.plugins() : example.plugins(),
                Stream.concat(base.notes().stream(), Stream.of(note)).toList(),
                base.warnings(),
                met ? base.shortfall() : shortfall(study, error, panels),
                tables);
    }

    private static String shortfall(StudySpec study, double error, List<SolvedPanel> panels) {
        String remedy = panels.stream()
                .map(SolvedPanel::shortfall)
                .filter(why -> !why.isEmpty())
                .findFirst()
                .map(why -> "in one of its solves, " + why)
                .orElse("ask for less, or add some loss if a fluid or a surface without any guides waves along z");
        return String.format(
                Locale.ROOT,
                "the integral along z has an estimated error of %.1e, and the accuracy is %.1e; %s",
                error,
                study.scene().accuracy(),
                remedy);
    }

    private static void tabulate(
            StudySpec study, ToneResult base, List<ToneSum> sums, Map<Output, NumberTable> tables) {
        NumberTable points = new NumberTable(Output.POINTS);
        NumberTable energies = new NumberTable(Output.ENERGIES);
        List<Point> receivers = study.scene().points();
        Map<Emitter.Spread, Integer> linksDone = new EnumMap<>(Emitter.Spread.class);
        for (int row = 0; row < study.emitters().size() * receivers.size(); row++) {
            int incident = row / receivers.size();
            Emitter.Spread spread = study.emitters().get(incident).spread();
            if (spread == Emitter.Spread.UNIFORM) {
                points.add(base.table(Output.POINTS).row(row));
                energies.add(base.energyWithout(row), base.energyWith(row));
                continue;
            }
            ToneSum sum = sums.stream()
                    .filter(one -> one.integrand().spread() == spread)
                    .findFirst()
                    .orElseThrow();
            int link = linksDone.merge(spread, 1, Integer::sum) - 1;
            Point at = receivers.get(row % receivers.size());
            Complex scattered = sum.scattered(link);
            Complex total = sum.total(link);
            points.add(
                    incident, at.x(), at.y(), scattered.re(), scattered.im(), total.re(), total.im(), sum.loss(link));
            energies.add(sum.energyWithout(link), sum.energyWith(link));
        }
        tables.put(Output.POINTS, points);
        tables.put(Output.ENERGIES, energies);
    }
}
