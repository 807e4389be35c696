package org.helmgrid.benchmarks.campaign;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.helmgrid.pipeline.Ground;
import org.helmgrid.pipeline.Incident;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Service;
import org.helmgrid.pipeline.SolverOptions;

/** The families that take the ways meant for large problems, at sizes that a campaign can afford. */
final class Large {
    private Large() {}

    /** The unit disc through the multipole operator, which its series judges. */
    static Trial shortWaves(Dice dice) {
        Problem.Builder builder = Problem.builder()
                .scatterer(Shapes.circle(0, 0, 1), dice.wall())
                .wavenumber(dice.between(50, 110))
                .farField(Sites.ANGLES)
                .incident(Incident.planeWave(dice.between(0, 360)))
                .solver(SolverOptions.automatic().with(Service.OPERATOR, "multipole"));
        Problem problem = builder.points(dice.chance(0.5) ? List.of() : List.of(dice.around(dice.between(1.3, 3))))
                .build();
        return new Trial("the unit disc", problem, Optional.of(DiscSeries.outputs(problem)));
    }

    /** Nine small bodies, whose entries come from their harmonics. Two sources are each other's receivers. */
    static Trial crowd(Dice dice) {
        Problem.Builder builder = Problem.builder()
                .wavenumber(dice.magnitude(0.1, 5))
                .farField(5 * Sites.ANGLES)
                .ground(dice.chance(0.7) ? Ground.NONE : Ground.HARD);
        for (int row = 1; row <= 3; row++) {
            for (int column = 0; column < 3; column++) {
                builder.scatterer(
                        Shapes.ellipse(
                                column + dice.between(-0.1, 0.1),
                                row + dice.between(-0.1, 0.1),
                                dice.between(0.15, 0.3),
                                dice.between(0.15, 0.3)),
                        dice.chance(0.15) ? Boundary.fluid(dice.magnitude(0.5, 2), 2) : dice.wall());
            }
        }
        List<Point> places = List.of(new Point(-1, dice.between(0.1, 3)), new Point(1.5, 1.5));
        places.forEach(at -> builder.incident(Incident.pointSource(at.x(), at.y())));
        return new Trial("nine ellipses", builder.points(places).build(), Optional.empty());
    }
}
