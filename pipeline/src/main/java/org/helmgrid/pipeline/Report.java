package org.helmgrid.pipeline;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** How a solve went. With several incident waves, each figure is the worst. Immutable. Only Helmgrid implements it. */
public interface Report {
    /** Whether the iteration met its tolerance and the estimate met the accuracy. */
    default boolean converged() {
        return shortfall().isEmpty();
    }

    /** If it did not converge: what was reached, why, and what to try. */
    Optional<String> shortfall();

    /** The size of the last linear system. */
    int unknowns();

    /** The iterations that it took. */
    int iterations();

    /** Its true relative residual ‖b − Ax‖ / ‖b‖. */
    double residual();

    /** The relative residual before the first iteration and after each. */
    List<Double> history();

    /** The estimated error of the requested outputs, measured as the accuracy is; none with a fixed mesh. */
    OptionalDouble estimatedError();

    /** The memory of the finest operator. */
    long operatorBytes();

    /** The seconds spent assembling the finest operator. */
    double assemblySeconds();

    /** The seconds spent preconditioning and iterating on the last mesh. */
    double solveSeconds();

    /** The seconds for everything, earlier meshes included. */
    double totalSeconds();

    /** The name of the provider that served each service, in the order of the services. */
    Map<Service, String> plugins();

    /** The name of the {@link org.helmgrid.api.physics.Background} that served the ground, or the lack of one. */
    default String background() {
        return "";
    }

    /** Repairs that were made. */
    List<String> notes();

    /** What looks wrong, each with its remedy. */
    List<String> warnings();
}
