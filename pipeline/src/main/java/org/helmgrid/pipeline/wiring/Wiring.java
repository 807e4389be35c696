package org.helmgrid.pipeline.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.multibindings.OptionalBinder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.helmgrid.api.Plugin;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.DenseBackend;
import org.helmgrid.api.algebra.OperatorStorage;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.internal.Defaults;
import org.helmgrid.api.physics.Background;
import org.helmgrid.api.physics.Equation;
import org.helmgrid.api.physics.Formulation;
import org.helmgrid.api.physics.Kernel;
import org.helmgrid.api.solver.InnerProduct;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.Preconditioner;
import org.helmgrid.api.solver.Smoother;
import org.helmgrid.api.solver.Smoothing;

/** The bindings of one problem. Names are resolved before Guice runs, so that a wrong one gives our own message. */
final class Wiring extends AbstractModule {
    private static final List<Class<? extends Plugin>> OPTIONAL = List.of(
            Background.class, Formulation.class, OperatorStorage.class, IterativeMethod.class, Preconditioner.class);

    private final boolean postSmoothing;
    private final Plugins plugins;
    private final Workers workers;
    private final Map<Class<? extends Plugin>, Plugin> chosen = new HashMap<>();

    Wiring(Equation equation, List<Choice> choices, boolean postSmoothing, Plugins plugins, Workers workers) {
        this.postSmoothing = postSmoothing;
        this.plugins = plugins;
        this.workers = workers;
        choices.forEach(choice -> chosen.put(choice.service(), plugins.configured(choice)));
        chosen.computeIfAbsent(
                Kernel.class, unnamed -> plugins.required(Kernel.class, kernel -> kernel.preferenceFor(equation)));
        chosen.computeIfAbsent(DenseBackend.class, unnamed -> plugins.required(DenseBackend.class, Plugin::preference));
        chosen.computeIfAbsent(Smoother.class, unnamed -> Defaults.smoother(plugins.all(Smoother.class)));
        chosen.computeIfAbsent(InnerProduct.class, unnamed -> Defaults.innerProduct(plugins.all(InnerProduct.class)));
    }

    @Override
    protected void configure() {
        chosen.forEach(this::bindTo);
        bind(Workers.class).toInstance(workers);
        OPTIONAL.forEach(service -> OptionalBinder.newOptionalBinder(binder(), service));
    }

    private <T> void bindTo(Class<T> service, Plugin plugin) {
        bind(service).toInstance(service.cast(plugin));
    }

    @Provides
    Resources resources(DenseBackend backend, Workers bound) {
        return new Resources(backend.forOneSolve(), bound);
    }

    @Provides
    Smoothing smoothing(Smoother smoother, InnerProduct innerProduct) {
        return new Smoothing(smoother, innerProduct, postSmoothing);
    }

    @Provides
    Parts parts(
            Kernel kernel,
            Smoothing smoothing,
            Resources resources,
            Optional<Background> background,
            Optional<Formulation> formulation,
            Optional<OperatorStorage> storage,
            Optional<IterativeMethod> method,
            Optional<Preconditioner> preconditioner) {

        return new Parts(
                kernel, smoothing, resources, background, formulation, storage, method, preconditioner, plugins);
    }
}
