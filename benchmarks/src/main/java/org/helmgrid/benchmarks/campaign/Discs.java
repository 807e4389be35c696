package org.helmgrid.benchmarks.campaign;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.helmgrid.pipeline.Ground;
import org.helmgrid.pipeline.Incident;
import org.helmgrid.pipeline.Problem;

/** The families on the unit disc, which a series judges. */
final class Discs {
    /** That of the sharpest mode that is drawn. */
    private static final double LEAST_LEAK = 1e-9;

    private Discs() {}

    static Trial wall(Dice dice) {
        return trial(dice, dice.wall(), dice.magnitude(0.01, 30));
    }

    static Trial reactive(Dice dice) {
        return trial(dice, dice.reactive(20), dice.magnitude(0.3, 4));
    }

    static Trial fluid(Dice dice) {
        return trial(dice, dice.fluid(), dice.magnitude(0.02, 8));
    }

    /** So many directions and receivers that both are summed by their fast methods. */
    static Trial manyOutputs(Dice dice) {
        Problem few = trial(dice, dice.wall(), dice.magnitude(50, 700)).problem();
        Problem problem = few.toBuilder()
                .farField(720)
                .points(Stream.generate(() -> outside(dice, 0.05, few.ground()))
                        .limit(dice.chance(0.5) ? 0 : 2000)
                        .toList())
                .build();
        return new Trial("the unit disc", problem, Optional.of(DiscSeries.outputs(problem)));
    }

    /** On a whispering gallery mode or a mode of the surface wave, or up to 100 of its widths beside it. */
    static Trial tuned(Dice dice) {
        while (true) {
            int order = 2 + dice.below(18);
            Boundary boundary = dice.chance(0.7)
                    ? Boundary.fluid(dice.between(0.3, 0.7), dice.magnitude(0.3, 3))
                    : Boundary.admittance(0, -dice.magnitude(0.7, 5));
            OptionalDouble mode = lowestMode(boundary, order);
            if (mode.isPresent()) {
                double width = new DiscSeries(boundary, mode.getAsDouble(), order + 1).leak(order);
                if (width > LEAST_LEAK) {
                    double detuning = dice.between(-1, 1) * dice.magnitude(0.1, 100) * width;
                    return trial(dice, boundary, mode.getAsDouble() * (1 + Math.max(-0.1, Math.min(0.1, detuning))));
                }
            }
        }
    }

    /** The first κ below the order at which the mismatch changes sign, by bisection. */
    private static OptionalDouble lowestMode(Boundary boundary, int order) {
        DoubleUnaryOperator mismatch = k -> new DiscSeries(boundary, k, order + 1).mismatch(boundary, order);
        double step = 0.02;
        for (int i = 5; i * step < order; i++) {
            double high = i * step;
            if (mismatch.applyAsDouble(high) > 0) {
                double low = high - step;
                while (high - low > Math.ulp(high)) {
                    double middle = (low + high) / 2;
                    if (mismatch.applyAsDouble(middle) > 0) {
                        high = middle;
                    } else {
                        low = middle;
                    }
                }
                return OptionalDouble.of(high);
            }
        }
        return OptionalDouble.empty();
    }

    /** One in five is a half disc on a ground. */
    private static Trial trial(Dice dice, Boundary boundary, double wavenumber) {
        Ground ground = dice.chance(0.8) ? Ground.NONE : dice.chance(0.5) ? Ground.HARD : Ground.SOFT;
        Problem.Builder builder = Problem.builder()
                .scatterer(ground == Ground.NONE ? Shapes.circle(0, 0, 1) : halfDisc(), boundary)
                .ground(ground)
                .wavenumber(wavenumber)
                .farField(dice.chance(0.15) ? 0 : Sites.ANGLES);
        Point source = outside(dice, 0.02, ground);
        builder.incident(
                dice.chance(0.5)
                        ? Incident.pointSource(source.x(), source.y())
                        : Incident.planeWave(dice.between(ground == Ground.NONE ? 0 : 185, 355)));
        int receivers = builder.build().farFieldAngles().isEmpty() ? 1 + dice.below(3) : dice.below(4);
        Problem problem = builder.points(Stream.generate(() -> outside(dice, 1e-6, ground))
                        .limit(receivers)
                        .toList())
                .build();
        return new Trial("the unit disc", problem, Optional.of(DiscSeries.outputs(problem)));
    }

    private static Outline halfDisc() {
        Segment arc = Shapes.curve(Math::cos, Math::sin, 0, Math.PI).segments().get(0);
        return new Outline(List.of(arc, Segment.line(arc.start(), arc.end()).reversed()), true);
    }

    private static Point outside(Dice dice, double nearest, Ground ground) {
        Point point = dice.around(1 + dice.magnitude(dice.chance(0.5) ? nearest : 0.05, 3));
        return ground == Ground.NONE ? point : new Point(point.x(), Math.abs(point.y()));
    }
}
