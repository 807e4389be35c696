package org.helmgrid.pipeline.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.multibindings.OptionalBinder;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.helmgrid.api.Plugin;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.DenseBackend;
import org.helmgrid.api.algebra.OperatorStorage;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.physics.Formulation;
import org.helmgrid.api.physics.Kernel;
import org.helmgrid.api.solver.InnerProduct;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.Preconditioner;
import org.helmgrid.api.solver.Smoother;
import org.helmgrid.api.solver.Smoothing;
import org.helmgrid.pipeline.Ground;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Service;

/** The bindings of one problem. Names are resolved before Guice runs, so that a wrong one gives our own message. */
final class Wiring extends AbstractModule {
    private final Problem problem;
    private final Plugins plugins;
    private final Workers workers;
    private final Map<Service, Plugin> chosen = new EnumMap<>(Service.class);

    Wiring(Problem problem, Plugins plugins, Workers workers) {
        this.problem = problem;
        this.plugins = plugins;
        this.workers = workers;
        for (Service service : Service.values()) {
            problem.solver()
                    .name(service)
                    .or(() -> fixedDefault(service))
                    .ifPresent(name -> chosen.put(service, plugins.named(service.type(), name)));
        }
    }

    private Optional<String> fixedDefault(Service service) {
        return switch (service) {
            case KERNEL ->
                Optional.of((problem.wavenumber() > 0 ? "helmholtz" : "laplace")
                        + switch (problem.wavenumber() > 0 ? problem.ground() : Ground.NONE) {
                            case NONE -> "";
                            case HARD -> "-hard-ground";
                            case SOFT -> "-soft-ground";
                        });
            case SMOOTHER -> Optional.of("dipole-jacobi");
            case INNER_PRODUCT -> Optional.of("weak");
            case BACKEND -> Optional.of("java");
            default -> Optional.empty();
        };
    }

    @Override
    protected void configure() {
        chosen.forEach((service, plugin) -> bindTo(service.type(), plugin));
        bind(Workers.class).toInstance(workers);
        for (Class<?> open :
                List.of(Formulation.class, OperatorStorage.class, IterativeMethod.class, Preconditioner.class)) {
            OptionalBinder.newOptionalBinder(binder(), open);
        }
    }

    private <T> void bindTo(Class<T> service, Plugin plugin) {
        bind(service).toInstance(service.cast(plugin));
    }

    @Provides
    Smoothing smoothing(Smoother smoother, InnerProduct innerProduct) {
        return new Smoothing(smoother, innerProduct, problem.solver().postSmoothing());
    }

    @Provides
    Resources resources(DenseBackend backend, Workers bound) {
        return new Resources(backend, bound);
    }

    @Provides
    Parts parts(
            Kernel kernel,
            Smoothing smoothing,
            Resources resources,
            Optional<Formulation> formulation,
            Optional<OperatorStorage> storage,
            Optional<IterativeMethod> method,
            Optional<Preconditioner> preconditioner) {
        return new Parts(kernel, smoothing, resources, formulation, storage, method, preconditioner, plugins);
    }
}
