package org.helmgrid.pipeline.wiring;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.util.List;
import java.util.Optional;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.OperatorStorage;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.physics.Background;
import org.helmgrid.api.physics.Equation;
import org.helmgrid.api.physics.Formulation;
import org.helmgrid.api.physics.Kernel;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.Preconditioner;
import org.helmgrid.api.solver.Smoothing;

/**
 * The providers bound for one problem. An empty one is left to the pipeline, since the best choice depends on the site, the
 * body or the size of the mesh.
 */
public record Parts(
        Kernel kernel,
        Smoothing smoothing,
        Resources resources,
        Optional<Background> background,
        Optional<Formulation> formulation,
        Optional<OperatorStorage> storage,
        Optional<IterativeMethod> method,
        Optional<Preconditioner> preconditioner,
        Plugins plugins) {
    /** Binds the chosen providers and the defaults for that equation, then lets the overrides replace any of them. */
    public static Parts of(
            Equation equation,
            List<Choice> choices,
            boolean postSmoothing,
            Plugins plugins,
            Workers workers,
            List<com.google.inject.Module> overrides) {
        Wiring wiring = new Wiring(equation, choices, postSmoothing, plugins, workers);
        return Guice.createInjector(Modules.override(wiring).with(overrides)).getInstance(Parts.class);
    }
}
