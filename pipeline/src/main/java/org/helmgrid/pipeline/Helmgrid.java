package org.helmgrid.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.Plugin;
import org.helmgrid.api.Workers;
import org.helmgrid.pipeline.field.Emission;
import org.helmgrid.pipeline.model.Model;
import org.helmgrid.pipeline.solve.Adjoint;
import org.helmgrid.pipeline.solve.Derivatives;
import org.helmgrid.pipeline.solve.Outcome;
import org.helmgrid.pipeline.solve.Resonances;
import org.helmgrid.pipeline.solve.Strategy;
import org.helmgrid.pipeline.wiring.Parts;
import org.helmgrid.pipeline.wiring.Plugins;

/**
 * Solves problems. One instance may run many at once, from any threads; solves that do not fit in the heap together take
 * turns. Interrupting the calling thread cancels a solve,
 * which then throws {@link CancellationException}; a finished {@link Solution} is beyond cancelling. Bad input gives an {@link InputException}, and work that would not fit
 * a {@link LimitException}.
 */
public final class Helmgrid {
    private final Plugins plugins;
    private final Workers workers;
    private final Progress progress;
    private final List<com.google.inject.Module> overrides;

    private Helmgrid(Builder builder) {
        plugins = new Plugins(builder.pluginPath, Service::keyOf);
        workers = builder.workers;
        progress = builder.progress;
        overrides = List.copyOf(builder.overrides);
    }

    /** Solves a problem on all cores, with the plugins that lie beside the library. */
    public static Solution solve(Problem problem) {
        return Shared.INSTANCE.run(problem);
    }

    /** For other threads, plugins, bindings or a progress listener. */
    public static Builder builder() {
        return new Builder();
    }

    /** Solves a problem. */
    public Solution run(Problem problem) {
        return run(problem, progress);
    }

    /** Solves a problem, reporting to this listener in place of the builder's. */
    public Solution run(Problem problem, Progress listener) {
        if (problem.period().isPresent() && problem.incidents().size() > 1) {
            return new RowAnswers(
                    problem,
                    problem.incidents().stream()
                            .map(wave -> run(problem.with(wave), listener))
                            .toList());
        }
        return solve(problem, model -> Optional.empty(), listener).solution();
    }

    /** The gradient of a design's problem, on all cores; see {@link #differentiate}. */
    public static Gradient gradient(Design design, Function<Design, Problem> problem) {
        return Shared.INSTANCE.differentiate(design, problem, Shared.INSTANCE.progress);
    }

    /**
     * Solves the problem of a design, and differentiates the field at its points by every parameter.
     *
     * @param problem is also asked for designs close by, which are never solved. Only shapes and conditions may differ in them
     */
    public Gradient differentiate(Design design, Function<Design, Problem> problem, Progress listener) {
        Run run =
                solve(problem.apply(design), model -> Optional.of(Gradient.adjoint(model, design, problem)), listener);
        return new Gradient(run.solution(), design, run.derivatives().orElseThrow());
    }

    /** Refuses what {@link #differentiate} could not do, but solves nothing. */
    public void checkGradient(Design design, Function<Design, Problem> problem) {
        Gradient.adjoint(model(problem.apply(design)), design, problem);
    }

    private record Run(Solution solution, Optional<Derivatives> derivatives) {}

    private Run solve(Problem problem, Function<Model, Optional<Adjoint>> adjoint, Progress listener) {
        long start = System.nanoTime();
        problem.requireSound();
        listener.stage("meshing");
        Model model = model(problem);
        Strategy strategy = Strategy.of(model, adjoint.apply(model));
        List<String> warnings = new ArrayList<>(warnings(problem, model, strategy));
        Resonances.warning(model).ifPresent(warnings::add);
        Outcome outcome = strategy.solve(Translation.listener(listener));
        Report report = Account.of(model, outcome, List.copyOf(warnings), (System.nanoTime() - start) / 1e9);
        return new Run(new Answer(problem, model, outcome.fields(), report), outcome.derivatives());
    }

    /** Finds the resonances in a problem's {@link Problem#modes window}, on all cores. */
    public static ModeSet modes(Problem problem) {
        return Shared.INSTANCE.search(problem).run();
    }

    /** Validates a problem for a search of its {@link Problem#modes window}, but solves nothing yet. */
    public ModeSearch search(Problem problem) {
        return new ModeSearch(problem, this::model, workers);
    }

    /** Validates a problem and sizes it up, but solves nothing. */
    public Preview check(Problem problem) {
        Model model = model(problem);
        Strategy strategy = Strategy.of(model);
        return new Survey(
                model.geometry().bodies(),
                model.wavenumber() / (2 * Math.PI),
                (int) strategy.plan().unknowns(),
                strategy.plan().bytes(),
                model.scene().notes(),
                warnings(problem, model, strategy));
    }

    /**
     * The eigenpairs of the Laplace single layer on the problem's bodies, whatever their conditions and the wavenumber. It
     * takes the problem's mesh, which must be even and of degree 0, and by default the backend jblas where that loads.
     */
    public Spectrum spectrum(Problem problem) {
        Problem conductors = Spectra.conductors(problem, plugins);
        return Spectra.of(model(conductors), conductors.mesh());
    }

    private static List<String> warnings(Problem problem, Model model, Strategy strategy) {
        return Stream.of(
                        problem.air()
                                .map(air -> air.doubts(problem.frequency()))
                                .orElse(List.of()),
                        model.warnings(),
                        Emission.warnings(model),
                        strategy.warnings())
                .flatMap(List::stream)
                .toList();
    }

    /** The providers of a service, in the order of their names. */
    public <T extends Plugin> List<T> providers(Class<T> service) {
        return plugins.all(service);
    }

    private Model model(Problem problem) {
        Thread caller = Thread.currentThread();
        SolverOptions solver = problem.solver();
        Parts parts = Parts.of(
                problem.equation(),
                solver.choices(),
                solver.postSmoothing(),
                plugins,
                workers.until(caller::isInterrupted),
                overrides);
        return new Model(Translation.setup(problem), parts);
    }

    private static final class Shared {
        static final Helmgrid INSTANCE = builder().build();
    }

    /** Collects the settings of a {@link Helmgrid}. Not thread-safe. */
    public static final class Builder {
        private final List<Path> pluginPath = new ArrayList<>();
        private final List<com.google.inject.Module> overrides = new ArrayList<>();
        private Workers workers = Workers.all();
        private Progress progress = description -> {};

        private Builder() {}

        /** Runs on these threads; on all cores by default. {@link Workers#until} gives another way to cancel. */
        public Builder workers(Workers value) {
            workers = value;
            return this;
        }

        /** Also looks for providers in the jars of this folder. */
        public Builder pluginPath(Path folder) {
            pluginPath.add(folder);
            return this;
        }

        /** Reports to this listener. */
        public Builder progress(Progress value) {
            progress = value;
            return this;
        }

        /** Adds Guice bindings for any {@link Service#type}. They win over the names in a problem. */
        public Builder override(com.google.inject.Module module) {
            overrides.add(module);
            return this;
        }

        /** The solver. */
        public Helmgrid build() {
            return new Helmgrid(this);
        }
    }
}
