package org.helmgrid.study.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.solver.Preconditioner;
import org.helmgrid.pipeline.Diffraction;
import org.helmgrid.pipeline.Progress;
import org.helmgrid.pipeline.Radiation;
import org.helmgrid.pipeline.Report;
import org.helmgrid.pipeline.Service;
import org.helmgrid.pipeline.Solution;
import org.helmgrid.study.input.StudySpec;

/**
 * The results at one wavenumber, for all incident waves.
 *
 * @param tone the index of the wavenumber in its study
 * @param wavenumber κ
 * @param figures how it went
 * @param history the relative residual before the first iteration and after each
 * @param plugins the provider of each service, by its key
 * @param notes repairs that were made
 * @param warnings what looks wrong
 * @param shortfall if it did not converge, why; otherwise empty
 * @param tables the outputs that have rows
 * @param parts the names of the driven parts
 */
public record ToneResult(
        int tone,
        double wavenumber,
        Figures figures,
        List<Double> history,
        Map<String, String> plugins,
        List<String> notes,
        List<String> warnings,
        String shortfall,
        Map<Output, NumberTable> tables,
        List<String> parts) {
    /** One in which no surface is driven. */
    public ToneResult(
            int tone,
            double wavenumber,
            Figures figures,
            List<Double> history,
            Map<String, String> plugins,
            List<String> notes,
            List<String> warnings,
            String shortfall,
            Map<Output, NumberTable> tables) {
        this(tone, wavenumber, figures, history, plugins, notes, warnings, shortfall, tables, List.of());
    }

    /** Reads from a solution all that the study asks for. */
    public static ToneResult of(StudySpec study, int tone, Solution solution, Progress progress) {
        return of(tone, solution, new Tabulator(study, solution).tables(tone, progress));
    }

    /** Those tables, with the account of the solve that they were read from. */
    public static ToneResult of(int tone, Solution solution, Map<Output, NumberTable> tables) {
        Report report = solution.report();
        Map<String, String> plugins = new LinkedHashMap<>();
        report.plugins().forEach((service, name) -> plugins.put(service.key(), name));
        plugins.put("background", report.background());
        return new ToneResult(
                tone,
                solution.problem().wavenumber(),
                Figures.of(report),
                report.history(),
                plugins,
                report.notes(),
                report.warnings(),
                report.shortfall().orElse(""),
                tables,
                solution.radiation(0).stream()
                        .flatMap(radiation -> radiation.parts().stream())
                        .map(Radiation.Part::name)
                        .toList());
    }

    /** The providers that did some of the work. A smoother is always chosen, but serves only a preconditioner that approximates. */
    Map<String, String> usedPlugins(List<Preconditioner> known) {
        Preconditioner.Kind kind = known.stream()
                .filter(one -> one.name().equals(plugins.get(Service.PRECONDITIONER.key())))
                .map(Preconditioner::kind)
                .findFirst()
                .orElse(Preconditioner.Kind.APPROXIMATE);
        Map<String, String> used = new LinkedHashMap<>(plugins);
        if (kind != Preconditioner.Kind.APPROXIMATE) {
            used.remove(Service.SMOOTHER.key());
            used.remove(Service.INNER_PRODUCT.key());
        }
        if (kind == Preconditioner.Kind.IDENTITY) {
            used.remove(Service.PRECONDITIONER.key());
        }
        return used;
    }

    /** The table of that output, which may be empty. */
    public NumberTable table(Output output) {
        return tables.getOrDefault(output, new NumberTable(output));
    }

    /** The energy at a row of the points' table, without the scatterers. */
    public double energyWithout(int row) {
        NumberTable points = table(Output.POINTS);
        return table(Output.ENERGIES).rows() > 0
                ? table(Output.ENERGIES).get(row, "without")
                : Math.pow(
                        points.complex(row, "total")
                                .minus(points.complex(row, "scattered"))
                                .abs(),
                        2);
    }

    /** The energy at a row of the points' table. */
    public double energyWith(int row) {
        return table(Output.ENERGIES).rows() > 0
                ? table(Output.ENERGIES).get(row, "with")
                : Math.pow(table(Output.POINTS).complex(row, "total").abs(), 2);
    }

    /** The level in dB re 20 µPa at a row of the points' table, where the field is a peak amplitude in pascals. */
    public double level(int row) {
        return Radiation.level(Complex.of(Math.sqrt(energyWith(row))));
    }

    /** What the driven surfaces give off with one incident wave, if there are any. */
    public Optional<Radiation> radiation(int incident) {
        NumberTable table = table(Output.RADIATION);
        if (table.rows() == 0) {
            return Optional.empty();
        }
        return Optional.of(new Radiation(
                table.get(incident, "power"),
                table.get(incident, "efficiency"),
                IntStream.range(0, parts.size())
                        .mapToObj(part -> new Radiation.Part(
                                parts.get(part),
                                table(Output.IMPEDANCE).complex(incident * parts.size() + part, "impedance")))
                        .toList()));
    }

    /** What a row makes of one incident wave, if there is a period. */
    public Optional<Diffraction> diffraction(int incident) {
        NumberTable orders = table(Output.ORDERS);
        NumberTable powers = table(Output.POWERS);
        if (powers.rows() == 0) {
            return Optional.empty();
        }
        return Optional.of(new Diffraction(
                IntStream.range(0, orders.rows())
                        .filter(row -> orders.get(row, "incident") == incident)
                        .mapToObj(row -> new Diffraction.Order(
                                (int) orders.get(row, "side"),
                                (int) orders.get(row, "order"),
                                orders.get(row, "angle_deg"),
                                new Complex(orders.get(row, "re"), orders.get(row, "im")),
                                orders.get(row, "efficiency")))
                        .toList(),
                powers.get(incident, "reflection"),
                powers.get(incident, "transmission")));
    }
}
