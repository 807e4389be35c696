package org.helmgrid.benchmarks.campaign;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.helmgrid.pipeline.Diffraction;
import org.helmgrid.pipeline.Incident;
import org.helmgrid.pipeline.Problem;

/** The families of endless rows. Half of their wavenumbers lie at or near a Wood anomaly. */
final class Gratings {
    /** The share of the incident wave that the largest order counts as, at least. */
    private static final double FAINTEST = 0.01;

    private Gratings() {}

    /** One to three ellipses deep, or a triangle, or louvres that may be wider than the cell; sometimes over a ground. */
    static Trial bodies(Dice dice) {
        Problem.Builder builder = Problem.builder();
        StringBuilder description = new StringBuilder();
        int shape = dice.below(5);
        if (shape == 0) {
            Point tip = new Point(dice.between(0.1, 1.8), dice.between(0.4, 0.9));
            builder.scatterer(Shapes.polyline(0, 0.1, tip.x(), tip.y()), dice.wall());
            description.append("a screen from (0, 0.1) to ").append(tip);
        } else if (shape == 1) {
            Point tip = new Point(dice.between(-0.3, 1.2), dice.between(0.4, 0.9));
            builder.scatterer(Shapes.polygon(0, 0.1, 0.8, 0.1, tip.x(), tip.y()), dice.wall());
            description
                    .append("a triangle on (0, 0.1) to (0.8, 0.1) with the tip ")
                    .append(tip);
        } else {
            for (int deep = 0, count = 1 + dice.below(3); deep < count; deep++) {
                Point centre = new Point(dice.between(-1, 1), 0.55 - deep);
                double radius = 0.5 - dice.magnitude(0.003, 0.45);
                builder.scatterer(
                        Shapes.ellipse(
                                centre.x(),
                                centre.y() + (count - 1),
                                radius,
                                Math.min(0.45, radius * dice.between(0.4, 1.2))),
                        dice.chance(0.25) ? dice.fluid() : dice.wall());
                description
                        .append("an ellipse of half width ")
                        .append(radius)
                        .append(" at x = ")
                        .append(centre.x())
                        .append("; ");
            }
        }
        if (dice.chance(0.3)) {
            builder.ground(dice.wall());
        }
        return lit(dice, builder, description.toString(), 3.05);
    }

    /** A wavy surface, teeth or wells; the wells may be filled. */
    static Trial surface(Dice dice) {
        Problem.Builder builder = Problem.builder();
        double depth = dice.magnitude(0.03, 0.7);
        double share = dice.between(0.2, 0.8);
        int shape = dice.below(4);
        if (shape < 2) {
            builder.scatterer(
                    Shapes.curve(t -> t, t -> depth / 3 * (Math.sin(2 * Math.PI * t) - 1), share, 1 + share),
                    dice.chance(0.2) ? dice.reactive(4) : dice.wall());
        } else if (shape == 2) {
            builder.scatterer(
                    Body.of("teeth", Shapes.polyline(0, 0, share, -depth, 1, 0), List.of(dice.wall(), dice.wall())));
        } else {
            builder.scatterer(
                    Shapes.polyline(0, 0, 0, -depth, share, -depth, share, 0, 1, 0),
                    dice.chance(0.6) ? Boundary.hard() : dice.wall());
            if (dice.chance(0.3)) {
                builder.scatterer(Bodies.box(0, -depth, share, 0), Boundary.porous(dice.magnitude(2e3, 3e4)));
            }
        }
        return lit(
                dice,
                builder,
                List.of("waves", "waves", "teeth", "wells").get(shape) + " of depth " + depth + " and share " + share,
                0);
    }

    private static Trial lit(Dice dice, Problem.Builder builder, String description, double top) {
        double direction =
                dice.chance(0.2) ? -90 : dice.chance(0.1) ? -dice.magnitude(0.05, 5) : dice.between(-175, -5);
        double anomaly = 2 * Math.PI * (1 + dice.below(2)) / (1 + Math.abs(Math.cos(Math.toRadians(direction))));
        double offset = dice.chance(0.3) ? 0 : (dice.chance(0.5) ? 1 : -1) * dice.magnitude(1e-12, 0.03);
        List<Point> points = Stream.generate(() -> new Point(dice.between(-20, 20), top + dice.magnitude(0.001, 30)))
                .limit(dice.below(3))
                .toList();
        builder.period(1)
                .incident(Incident.planeWave(direction))
                .wavenumber(dice.chance(0.5) ? anomaly * (1 + offset) : dice.magnitude(0.02, 16))
                .points(points);
        return new Trial(description + ", period 1", builder.build(), Optional.empty());
    }

    /** The orders' amplitudes, as the accuracy measures them. */
    static List<Complex> amplitudes(Diffraction row) {
        return Stream.concat(
                        Stream.of(Complex.of(FAINTEST)), row.orders().stream().map(Diffraction.Order::amplitude))
                .toList();
    }

    /** The efficiencies likewise, and then the incident power and the part of it that is absorbed. */
    static List<List<Complex>> powers(Diffraction row) {
        return List.of(
                Stream.concat(
                                Stream.of(FAINTEST * FAINTEST),
                                row.orders().stream().map(Diffraction.Order::efficiency))
                        .map(Complex::of)
                        .toList(),
                List.of(Complex.ONE, Complex.of(row.absorption())));
    }
}
