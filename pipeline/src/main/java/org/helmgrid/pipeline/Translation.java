package org.helmgrid.pipeline;

import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.mesh.Shapes;
import org.helmgrid.pipeline.model.Controls;
import org.helmgrid.pipeline.model.Drive;
import org.helmgrid.pipeline.model.Setup;
import org.helmgrid.pipeline.model.Tone;
import org.helmgrid.pipeline.solve.Listener;

/** Turns the public description of a problem into the solver's own. Nothing beyond it knows the public types of this package. */
final class Translation {
    private Translation() {}

    static Setup setup(Problem problem) {
        return new Setup(
                problem.scatterers(),
                problem.enclosure(),
                IntStream.range(0, problem.groundStrips().size())
                        .mapToObj(i -> strip(i, problem.groundStrips().get(i)))
                        .toList(),
                new Tone(
                        problem.frequency(),
                        problem.density() * problem.soundSpeed(),
                        problem.nominal(),
                        problem.medium(),
                        problem.equation(),
                        problem.highest()),
                problem.groundCondition(),
                problem.period(),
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

    /** From right to left, so that its normal points up. */
    private static Body strip(int index, GroundStrip strip) {
        return Body.of(
                "ground strip " + (index + 1), Shapes.polyline(strip.to(), 0, strip.from(), 0), strip.boundary());
    }

    static Drive drive(Incident incident) {
        if (incident instanceof Incident.PlaneWave wave) {
            return Drive.planeWave(wave.direction());
        }
        if (incident instanceof Incident.PointSource source) {
            return Drive.lineSource(source.at());
        }
        return incident instanceof Incident.DirichletData data
                ? Drive.of((body, point) -> data.values().apply(point))
                : Drive.NONE;
    }
}
