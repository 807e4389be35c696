package org.helmgrid.benchmarks.campaign;

import java.util.Optional;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.helmgrid.pipeline.Incident;
import org.helmgrid.pipeline.Problem;

/** The families of regions within and beside each other. */
final class Layered {
    private Layered() {}

    /** A core off the centre of one or two coats. */
    static Trial nested(Dice dice) {
        Body outer = Body.of(
                "coat",
                Shapes.circle(0, 0, 1),
                dice.chance(0.3) ? Boundary.porous(dice.magnitude(2e3, 3e4)) : dice.fluid());
        Problem.Builder builder = Problem.builder().scatterer(outer).wavenumber(dice.magnitude(0.05, 4));
        double room = 1;
        if (dice.chance(0.3)) {
            room = dice.between(0.7, 0.95);
            builder.scatterer(Shapes.circle(0, 0, room), dice.fluid());
        }
        double radius = room * dice.between(0.3, 0.95);
        double shift = (room - radius) * dice.between(0, 0.9);
        builder.scatterer(Shapes.circle(shift, 0, radius), dice.chance(0.3) ? dice.fluid() : dice.wall());
        return new Trial(
                "a core of radius " + radius + " at x = " + shift + " within " + room,
                new Sites(dice, outer).populate(builder).build(),
                Optional.empty());
    }

    /** A fluid triangle shares a side with another, or with a solid one. */
    static Trial touching(Dice dice) {
        Point left = new Point(-1, dice.between(-1, 1));
        Point right = new Point(dice.between(0.4, 1), dice.between(-1, 1));
        Problem.Builder builder = Problem.builder()
                .wavenumber(dice.magnitude(0.1, 2))
                .scatterer(Shapes.polygon(0, -0.5, 0, 0.5, left.x(), left.y()), dice.fluid())
                .scatterer(
                        Shapes.polygon(0, -0.5, right.x(), right.y(), 0, 0.5),
                        dice.chance(0.4) ? dice.fluid() : dice.wall())
                .incident(Incident.planeWave(360.0 * dice.below(Sites.ANGLES) / Sites.ANGLES))
                .farField(Sites.ANGLES);
        return new Trial("triangles from (0, ±0.5) to " + left + " and " + right, builder.build(), Optional.empty());
    }
}
