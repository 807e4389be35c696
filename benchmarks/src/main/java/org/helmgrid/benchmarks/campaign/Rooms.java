package org.helmgrid.benchmarks.campaign;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.benchmarks.Bessel;
import org.helmgrid.mesh.Shapes;
import org.helmgrid.pipeline.Incident;
import org.helmgrid.pipeline.Problem;

/** The families inside an enclosure. */
final class Rooms {
    private static final double WIDTH = 2;

    /** Receivers lie so far from the source along the room, so that these many modes across it give all digits. */
    private static final double APART = 0.1;

    private static final int MODES = 400;

    private Rooms() {}

    /** Anywhere, or as near as 1e-5 to a mode. */
    static Trial rectangle(Dice dice) {
        double depth = dice.between(0.5, 2);
        double mode = Math.PI * Math.hypot((1 + dice.below(4)) / WIDTH, dice.below(3) / depth);
        double k = dice.chance(0.5) ? dice.magnitude(0.05, 10) : mode * (1 + dice.magnitude(1e-5, 1e-2));
        Point source = new Point(dice.between(0.01, 0.9), depth * dice.between(0.01, 0.99));
        List<Point> seats = Stream.generate(
                        () -> new Point(dice.between(source.x() + APART, WIDTH), depth * dice.between(0, 1)))
                .limit(1 + dice.below(3))
                .toList();
        Problem problem = Problem.builder()
                .enclosure(Bodies.box(0, 0, WIDTH, depth), Boundary.hard())
                .incident(Incident.pointSource(source.x(), source.y()))
                .wavenumber(k)
                .points(seats)
                .build();
        DoubleFunction<Outputs> sum = own -> new Outputs(
                List.of(List.of()),
                List.of(seats.stream()
                        .map(at -> scattered(own, depth, source, at))
                        .toList()),
                0);
        Outputs exact = sum.apply(k);
        return new Trial(
                "a room of depth " + depth,
                problem,
                Optional.of(new Outputs(
                        exact.far(), exact.near(), 2e-13 + exact.distance(sum.apply(k + 4 * Math.ulp(k))))));
    }

    /** The modes across the room, each with its exact Green's function along it, less the free field. */
    private static Complex scattered(double k, double depth, Point source, Point at) {
        double total = 0;
        for (int n = 0; n < MODES; n++) {
            double across = n * Math.PI / depth;
            Complex along = Complex.of(k * k - across * across).sqrt();
            DoubleFunction<Complex> path =
                    length -> along.times(new Complex(0, length)).exp();
            Complex echoes = DoubleStream.of(at.x() - source.x(), at.x() + source.x())
                    .mapToObj(gap -> path.apply(gap).plus(path.apply(2 * WIDTH - gap)))
                    .reduce(Complex.ZERO, Complex::plus);
            total += (n == 0 ? 1 : 2)
                    / depth
                    * Math.cos(across * at.y())
                    * Math.cos(across * source.y())
                    * echoes.over(Complex.ONE.minus(path.apply(2 * WIDTH)))
                            .times(new Complex(0, 0.5))
                            .over(along)
                            .re();
        }
        return Complex.of(total)
                .minus(Bessel.hankels(k * at.distance(source)).get(0).times(new Complex(0, 0.25)));
    }

    /** Four walls of any condition, driven or with two sources, and perhaps a partition or a porous block. */
    static Trial furnished(Dice dice) {
        List<Point> corners = List.of(
                new Point(0, 0),
                new Point(WIDTH, 0),
                new Point(dice.between(1.7, 2.3), dice.between(1, 1.6)),
                new Point(0, 1));
        List<Point> seats = Stream.of(0.1, 1.2)
                .map(x -> new Point(x + dice.between(0, 0.4), dice.between(0.5, 0.95)))
                .toList();
        boolean driven = dice.chance(0.5);
        List<Boundary> walls = List.of(
                Boundary.hard(),
                dice.wall(),
                dice.chance(0.6) ? Boundary.hard() : dice.wall(),
                driven ? Radiators.driven(dice, corners.get(3), corners.get(0)) : Boundary.hard());
        Problem.Builder builder = Problem.builder()
                .enclosure(Body.of("room", Shapes.polygon(corners), walls))
                .wavenumber(dice.magnitude(0.2, 6))
                .points(seats);
        seats.stream().filter(seat -> !driven).forEach(at -> builder.incident(Incident.pointSource(at.x(), at.y())));
        if (dice.chance(0.3)) {
            builder.scatterer(Shapes.polyline(0.8, 0, 0.9, 0.7), dice.wall());
        } else if (dice.chance(0.2)) {
            builder.scatterer(Bodies.box(0.6, 0, 1.2, 0.3), Boundary.porous(dice.magnitude(2e3, 3e4)));
        }
        return new Trial("a room on " + corners, builder.build(), Optional.empty());
    }
}
