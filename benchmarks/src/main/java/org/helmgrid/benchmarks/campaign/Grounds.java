package org.helmgrid.benchmarks.campaign;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.helmgrid.pipeline.Air;
import org.helmgrid.pipeline.GroundStrip;
import org.helmgrid.pipeline.Incident;
import org.helmgrid.pipeline.Problem;

/** The family outdoors. */
final class Grounds {
    private Grounds() {}

    /** A wall, a screen or nothing, on absorbing or reactive ground, perhaps beside a strip. Two sources are each other's receivers, and may lie on the ground. */
    static Trial barrier(Dice dice) {
        Boundary ground = dice.oneOf(List.of(
                Boundary.porousHalfSpace(dice.magnitude(2e4, 2e7)),
                new Boundary.Admittance(Complex.polar(dice.magnitude(0.01, 3), dice.between(-1.5, 1.5))),
                dice.reactive(2)));
        Problem.Builder builder = Problem.builder()
                .ground(ground)
                .wavenumber(dice.magnitude(0.2, 8))
                .farField(dice.chance(0.5) ? 0 : 36);
        double width = dice.magnitude(0.05, 1);
        double height = dice.between(0.5, 1.5);
        int shape = dice.below(4);
        if (shape == 1) {
            builder.scatterer(Shapes.polyline(0, 0, width, height), dice.wall());
        } else if (shape > 1) {
            builder.scatterer(Bodies.box(0, 0, width, height), dice.chance(0.1) ? dice.fluid() : dice.wall());
        }
        if (shape == 0 || dice.chance(0.3)) {
            builder.groundStrip(new GroundStrip(
                    -dice.between(1, 3),
                    dice.chance(0.5) ? 0 : -0.5,
                    dice.chance(0.7) ? Boundary.hard() : Boundary.admittance(1, dice.between(-1, 1))));
        }
        if (dice.chance(0.2)) {
            builder.air(new Air(20, 50));
        }
        List<Point> places = Stream.of(-dice.between(0.2, 4), dice.magnitude(1.2, 40))
                .map(x -> new Point(x, dice.chance(0.3) ? 0 : dice.magnitude(0.01, 2)))
                .toList();
        if (dice.chance(0.2)) {
            builder.incident(Incident.planeWave(dice.between(185, 355)));
        } else {
            places.forEach(at -> builder.incident(Incident.pointSource(at.x(), at.y())));
        }
        return new Trial(
                List.of("nothing", "a screen", "a wall", "a wall").get(shape) + " of width " + width + " and height "
                        + height,
                builder.points(places).build(),
                Optional.empty());
    }
}
