package org.helmgrid.pipeline;

import java.util.Arrays;
import java.util.ServiceLoader;
import org.helmgrid.api.Plugin;
import org.helmgrid.api.algebra.DenseBackend;
import org.helmgrid.api.algebra.OperatorStorage;
import org.helmgrid.api.physics.Background;
import org.helmgrid.api.physics.Formulation;
import org.helmgrid.api.physics.Kernel;
import org.helmgrid.api.solver.InnerProduct;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.Preconditioner;
import org.helmgrid.api.solver.Smoother;

/** An extension point. Its providers are found by {@link ServiceLoader} and chosen by name. */
public enum Service {
    /** The Green's function. */
    KERNEL("kernel", Kernel.class),
    /** The integral equation. */
    FORMULATION("formulation", Formulation.class),
    /** How the matrix is kept. */
    OPERATOR("operator", OperatorStorage.class),
    /** The iteration. */
    METHOD("method", IterativeMethod.class),
    /** Its preconditioner. */
    PRECONDITIONER("preconditioner", Preconditioner.class),
    /** Multigrid's smoother. */
    SMOOTHER("smoother", Smoother.class),
    /** The smoother's inner product. */
    INNER_PRODUCT("inner_product", InnerProduct.class),
    /** Dense algebra. */
    BACKEND("backend", DenseBackend.class);

    private final String key;
    private final Class<? extends Plugin> type;

    Service(String key, Class<? extends Plugin> type) {
        this.key = key;
        this.type = type;
    }

    /** Its key under {@code solver} in a problem file. */
    public String key() {
        return key;
    }

    /** The interface that its providers implement. */
    public Class<? extends Plugin> type() {
        return type;
    }

    /** What messages call the service that has that interface. */
    static String keyOf(Class<?> type) {
        return Arrays.stream(values())
                .filter(service -> service.type == type)
                .map(service -> "solver." + service.key)
                .findFirst()
                .orElse(type == Background.class ? "solver.background" : type.getSimpleName());
    }
}
