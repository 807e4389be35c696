package org.helmgrid.pipeline;

import java.util.Collections;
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
}
