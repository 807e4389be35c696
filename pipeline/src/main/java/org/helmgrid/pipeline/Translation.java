package org.helmgrid.pipeline;

import java.util.Optional;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.pipeline.model.Controls;
import org.helmgrid.pipeline.model.Drive;
import org.helmgrid.pipeline.model.Setup;
import org.helmgrid.pipeline.solve.Listener;

/** Turns the public description of a problem into the solver's own. Nothing beyond it knows the public types of this package. */
final class Translation {
    private Translation() {}

    static Setup setup(Problem problem) {
        return new Setup(
                problem.scatterers(),
                problem.equation(),
                problem.wavenumber() * problem.soundSpeed() / (2 * Math.PI),
                floor(problem.ground()),
                problem.incidents().stream().map(Translation::drive).toList(),
                problem.points(),
                problem.farFieldAngles(),
                controls(problem));
    }

    private static Controls controls(Problem problem) {
        SolverOptions solver = problem.solver();
        return new Controls(
                problem.accuracy(),
                problem.mesh()
                        .map(mesh -> new Controls.Grid(
                                mesh.elements(), mesh.size(), mesh.degree(), mesh.graded(), mesh.coarseElements())),
                solver.tolerance(),
                solver.compression(),
                solver.maxIterations(),
                solver.restart(),
                solver.name(Service.SMOOTHER)
                        .or(() -> solver.name(Service.INNER_PRODUCT))
                        .isPresent());
    }

    static Listener listener(Progress progress) {
        return new Listener(progress::stage, progress::iteration);
    }

    private static Optional<Boundary> floor(Ground ground) {
        return switch (ground) {
            case NONE -> Optional.empty();
            case HARD -> Optional.of(Boundary.hard());
            case SOFT -> Optional.of(Boundary.soft());
        };
    }

    private static Drive drive(Incident incident) {
        if (incident instanceof Incident.PlaneWave wave) {
            return Drive.planeWave(wave.direction());
        }
        if (incident instanceof Incident.PointSource source) {
            return Drive.lineSource(source.at());
        }
        return Drive.of(
                (body, point) -> ((Incident.DirichletData) incident).values().apply(point));
    }
}
