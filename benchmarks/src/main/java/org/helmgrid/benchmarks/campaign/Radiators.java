package org.helmgrid.benchmarks.campaign;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.api.physics.Motion;
import org.helmgrid.benchmarks.Bessel;
import org.helmgrid.mesh.Shapes;
import org.helmgrid.pipeline.GroundStrip;
import org.helmgrid.pipeline.Incident;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Radiation;

/** The families of driven surfaces in the open. */
final class Radiators {
    private Radiators() {}

    /** The unit disc pulsates or moves along the first axis, which gives the harmonic 0 or 1 alone. */
    static Trial disc(Dice dice) {
        boolean moves = dice.chance(0.5);
        double k = dice.magnitude(0.003, 25);
        Complex velocity = dice.amplitude();
        Complex admittance =
                dice.chance(0.6) ? Complex.ZERO : Complex.polar(dice.magnitude(0.03, 10), dice.between(-1, 1.5));
        Motion motion = moves ? new Motion.Rigid(velocity, Complex.ZERO) : new Motion.Normal(velocity);
        List<Point> points = Stream.generate(() -> dice.around(1 + dice.magnitude(1e-6, 3)))
                .limit(dice.below(3))
                .toList();
        Problem problem = Problem.builder()
                .scatterer(Shapes.circle(0, 0, 1), new Boundary.Vibrating(motion, admittance))
                .wavenumber(k)
                .farField(Sites.ANGLES)
                .points(points)
                .build();
        double medium = problem.density() * problem.soundSpeed();
        int order = moves ? 1 : 0;
        List<Complex> rim = Bessel.hankels(k);
        Complex slope =
                moves ? rim.get(0).minus(rim.get(1).times(1 / k)) : rim.get(1).times(-1);
        Complex strength = velocity.times(new Complex(0, medium))
                .over(slope.plus(Complex.I.times(admittance).times(rim.get(order))));
        Complex distant =
                strength.times(Complex.polar(Math.sqrt(2 / (Math.PI * k)), -Math.PI / 4 - order * Math.PI / 2));
        double power = (moves ? 1 : 2) * Math.PI * Math.pow(distant.abs(), 2) / (2 * medium);
        double efficiency = 2 / (Math.PI * k * Math.pow(slope.abs(), 2));
        Complex impedance = rim.get(order).times(new Complex(0, medium)).over(slope);
        return new Trial(
                "the unit disc",
                problem,
                Optional.of(new Outputs(
                        List.of(problem.farFieldAngles().stream()
                                .map(angle -> distant.times(Math.cos(order * Math.toRadians(angle))))
                                .toList()),
                        List.of(points.stream()
                                .map(at -> strength.times(
                                                Bessel.hankels(k * at.norm()).get(order))
                                        .times(moves ? at.x() / at.norm() : 1))
                                .toList()),
                        Outputs.figures(new Radiation(power, efficiency, List.of(new Radiation.Part("", impedance)))),
                        2e-13)));
    }

    static Trial any(Dice dice) {
        Problem.Builder builder =
                Problem.builder().wavenumber(dice.magnitude(0.03, 6)).farField(Sites.ANGLES);
        Motion.Rigid motion = new Motion.Rigid(dice.amplitude(), dice.amplitude());
        if (dice.chance(0.15)) {
            Boundary ground = dice.chance(0.6) ? Boundary.hard() : Boundary.admittance(dice.magnitude(0.03, 1), 0);
            return new Trial(
                    "a piston",
                    builder.ground(ground)
                            .groundStrip(new GroundStrip(-1, 1, Boundary.velocity(motion)))
                            .build(),
                    Optional.empty());
        }
        List<Point> vertices = Bodies.vertices(dice);
        if (dice.chance(0.25)) {
            builder.scatterer(
                    Shapes.polyline(vertices.subList(0, 3)),
                    new Boundary.Vibrating(
                            motion, dice.chance(0.7) ? Complex.ZERO : new Complex(dice.between(0.1, 1), 0.3)));
        } else {
            List<Boundary> sides = IntStream.range(0, vertices.size())
                    .mapToObj(side -> side == 0 || dice.chance(0.2)
                            ? driven(dice, vertices.get(side), vertices.get((side + 1) % vertices.size()))
                            : dice.chance(0.7) ? Boundary.hard() : dice.wall())
                    .toList();
            builder.scatterer(Body.of("polygon", Shapes.polygon(vertices), sides));
        }
        if (dice.chance(0.15)) {
            builder.incident(Incident.planeWave(dice.between(0, 360)));
        }
        return new Trial(
                "a polygon or screen on " + vertices,
                builder.points(dice.chance(0.5) ? List.of() : List.of(dice.around(dice.between(1.01, 4))))
                        .build(),
                Optional.empty());
    }

    /** Any drive for the straight side between two points. */
    static Boundary driven(Dice dice, Point start, Point end) {
        List<Point> rows = IntStream.rangeClosed(0, 3)
                .mapToObj(i -> start.plus(end.minus(start).times(i / 3.0)))
                .toList();
        return dice.oneOf(List.of(
                Boundary.velocity(new Motion.Normal(dice.amplitude())),
                Boundary.velocity(new Motion.Rigid(dice.amplitude(), dice.amplitude())),
                Boundary.velocity(new Motion.Table(
                        "a table",
                        rows.stream()
                                .map(row -> new Motion.TableRow(row.x(), row.y(), dice.amplitude()))
                                .toList())),
                Boundary.pressure(dice.amplitude().times(400))));
    }
}
