package org.helmgrid.pipeline;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.pipeline.model.Model;
import org.helmgrid.pipeline.solve.Outcome;
import org.helmgrid.pipeline.solve.Solved;
import org.helmgrid.pipeline.wiring.Parts;

/** The report that {@link Helmgrid} hands out. */
record Account(
        Optional<String> shortfall,
        int unknowns,
        int iterations,
        double residual,
        List<Double> history,
        OptionalDouble estimatedError,
        long operatorBytes,
        double assemblySeconds,
        double solveSeconds,
        double totalSeconds,
        Map<Service, String> plugins,
        String background,
        List<String> notes,
        List<String> warnings)
        implements Report {
    static Account of(Model model, Outcome outcome, List<String> warnings, double seconds) {
        Solved solved = outcome.solved();
        Parts parts = model.parts();
        Map<Service, String> plugins = new EnumMap<>(Service.class);
        plugins.put(Service.KERNEL, parts.kernel().name());
        plugins.put(
                Service.FORMULATION,
                model.equations().stream()
                        .map(body -> body.formulation().name())
                        .distinct()
                        .collect(Collectors.joining(", ")));
        plugins.put(Service.OPERATOR, solved.plan().storage().name());
        plugins.put(Service.METHOD, solved.plan().method().name());
        plugins.put(Service.PRECONDITIONER, solved.plan().preconditioner().name());
        plugins.put(Service.SMOOTHER, parts.smoothing().smoother().name());
        plugins.put(Service.INNER_PRODUCT, parts.smoothing().innerProduct().name());
        plugins.put(Service.BACKEND, parts.resources().backend().name());
        IterationResult iteration = solved.iteration();
        return new Account(
                outcome.shortfall(),
                solved.space().size(),
                iteration.iterations(),
                iteration.residual(),
                iteration.history(),
                outcome.estimatedError(),
                solved.operatorBytes(),
                solved.assemblySeconds(),
                solved.solveSeconds(),
                seconds,
                Collections.unmodifiableMap(plugins),
                model.background().name(),
                model.scene().notes(),
                warnings);
    }

    /** For solves that ran one after another: the worst of each figure, and the sum of their times. */
    static Account worst(List<Report> reports) {
        Report slowest = Collections.max(reports, Comparator.comparingInt(Report::iterations));
        return new Account(
                reports.stream().flatMap(report -> report.shortfall().stream()).findFirst(),
                reports.stream().mapToInt(Report::unknowns).max().orElseThrow(),
                slowest.iterations(),
                reports.stream().mapToDouble(Report::residual).max().orElseThrow(),
                slowest.history(),
                reports.stream()
                        .flatMapToDouble(report -> report.estimatedError().stream())
                        .max(),
                reports.stream().mapToLong(Report::operatorBytes).max().orElseThrow(),
                reports.stream().mapToDouble(Report::assemblySeconds).sum(),
                reports.stream().mapToDouble(Report::solveSeconds).sum(),
                reports.stream().mapToDouble(Report::totalSeconds).sum(),
                slowest.plugins(),
                slowest.background(),
                slowest.notes(),
                reports.stream()
                        .flatMap(report -> report.warnings().stream())
                        .distinct()
                        .toList());
    }
}
