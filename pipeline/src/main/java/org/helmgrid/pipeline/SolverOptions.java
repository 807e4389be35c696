package org.helmgrid.pipeline;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.helmgrid.api.Plugin;
import org.helmgrid.api.PluginParameters;
import org.helmgrid.api.physics.Background;
import org.helmgrid.api.solver.StoppingRule;
import org.helmgrid.pipeline.wiring.Choice;

/** Choices that the program would otherwise make itself. Immutable: each {@code with} makes a copy. */
public final class SolverOptions {
    private static final SolverOptions AUTOMATIC = new SolverOptions(Map.of(), new StoppingRule(0, 500, 0), 0, true);

    private final Map<Class<? extends Plugin>, Choice> choices;
    private final StoppingRule stopping;
    private final double compression;
    private final boolean postSmoothing;

    private SolverOptions(
            Map<Class<? extends Plugin>, Choice> choices,
            StoppingRule stopping,
            double compression,
            boolean postSmoothing) {
        this.choices = choices;
        this.stopping = stopping;
        this.compression = compression;
        this.postSmoothing = postSmoothing;
    }

    /** Leaves every choice to the program. */
    public static SolverOptions automatic() {
        return AUTOMATIC;
    }

    /** With the provider of that name for the service. */
    public SolverOptions with(Service service, String name) {
        return with(service, name, PluginParameters.NONE);
    }

    /** With the provider of that name for the service, which gets those parameters. */
    public SolverOptions with(Service service, String name, PluginParameters parameters) {
        return with(new Choice(service.type(), name, parameters));
    }

    /** With the {@link Background} of that name, which gets those parameters. */
    public SolverOptions withBackground(String name, PluginParameters parameters) {
        return with(new Choice(Background.class, name, parameters));
    }

    private SolverOptions with(Choice choice) {
        Map<Class<? extends Plugin>, Choice> changed = new LinkedHashMap<>(choices);
        changed.put(choice.service(), choice);
        return new SolverOptions(changed, stopping, compression, postSmoothing);
    }

    /** With that relative residual as the iteration's goal. */
    public SolverOptions withTolerance(double value) {
        return with(new StoppingRule(Checks.fraction("solver.tolerance", value), maxIterations(), restart()));
    }

    /** With at most that many iterations; 500 by default. */
    public SolverOptions withMaxIterations(int value) {
        return with(
                new StoppingRule(stopping.tolerance(), Checks.atLeast("solver.max_iterations", 1, value), restart()));
    }

    /** With GMRES restarted after that many iterations; 0, the default, for never. */
    public SolverOptions withRestart(int value) {
        return with(
                new StoppingRule(stopping.tolerance(), maxIterations(), Checks.atLeast("solver.restart", 0, value)));
    }

    /** With that relative tolerance for compression and quadrature. */
    public SolverOptions withCompression(double value) {
        return new SolverOptions(choices, stopping, Checks.fraction("solver.compression", value), postSmoothing);
    }

    /** With smoothing after the coarse correction as well as before it, which is the default, or without. */
    public SolverOptions withPostSmoothing(boolean value) {
        return new SolverOptions(choices, stopping, compression, value);
    }

    private SolverOptions with(StoppingRule rule) {
        return new SolverOptions(choices, rule, compression, postSmoothing);
    }

    /** The provider that was named for the service, if any. */
    public Optional<String> name(Service service) {
        return Optional.ofNullable(choices.get(service.type())).map(Choice::name);
    }

    List<Choice> choices() {
        return List.copyOf(choices.values());
    }

    /** The relative residual to reach, if given. */
    public OptionalDouble tolerance() {
        return stopping.tolerance() > 0 ? OptionalDouble.of(stopping.tolerance()) : OptionalDouble.empty();
    }

    /** The most iterations. */
    public int maxIterations() {
        return stopping.maxIterations();
    }

    /** GMRES's restart length, or 0. */
    public int restart() {
        return stopping.restart();
    }

    /** The tolerance of compression and quadrature, if given. */
    public OptionalDouble compression() {
        return compression > 0 ? OptionalDouble.of(compression) : OptionalDouble.empty();
    }

    /** Whether the cycle smooths after the coarse correction too. */
    public boolean postSmoothing() {
        return postSmoothing;
    }
}
