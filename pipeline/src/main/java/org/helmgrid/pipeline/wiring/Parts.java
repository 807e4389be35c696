package org.helmgrid.pipeline.wiring;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.OperatorStorage;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.physics.Formulation;
import org.helmgrid.api.physics.Kernel;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.Preconditioner;
import org.helmgrid.api.solver.Smoothing;
import org.helmgrid.pipeline.Problem;

/**
 * The providers bound for one problem. An empty one is left to the pipeline, since the best choice depends on the body or
 * on the size of the mesh.
 */
public record Parts(
        Kernel kernel,
        Smoothing smoothing,
        Resources resources,
        Optional<Formulation> formulation,
        Optional<OperatorStorage> storage,
        Optional<IterativeMethod> method,
        Optional<Preconditioner> preconditioner,
        Plugins plugins) {
    /** Binds the providers that the problem names and the defaults, then lets the overrides replace any of them. */
    public static Parts of(
            Problem problem, Plugins plugins, Workers workers, List<com.google.inject.Module> overrides) {
        return com.google.inject.Guice.createInjector(
                        com.google.inject.util.Modules.override(new Wiring(problem, plugins, workers))
                                .with(overrides))
                .getInstance(Parts.class);
    }
}
