package org.helmgrid.benchmarks.campaign;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.helmgrid.pipeline.Incident;
import org.helmgrid.pipeline.Problem;

/** The families for which no series is at hand. */
final class Bodies {
    private Bodies() {}

    static Trial polygon(Dice dice) {
        return polygon(dice, vertices(dice), dice.wall(), dice.magnitude(1e-3, 8));
    }

    /** With a condition of its own on each side, the first soft and the second not. */
    static Trial mixed(Dice dice) {
        List<Point> vertices = dice.chance(0.2) ? wedge(dice) : vertices(dice);
        List<Boundary> conditions = IntStream.range(0, vertices.size())
                .mapToObj(side -> side == 0 ? Boundary.soft() : side == 1 ? Boundary.hard() : dice.wall())
                .toList();
        Body body = Body.of("polygon", Shapes.polygon(vertices), conditions);
        return alone(dice, "polygon " + vertices, body, dice.magnitude(0.03, 5));
    }

    static Trial reactivePolygon(Dice dice) {
        return polygon(dice, vertices(dice), dice.reactive(15), dice.magnitude(0.3, 3));
    }

    static Trial fluidPolygon(Dice dice) {
        return polygon(dice, vertices(dice), dice.fluid(), dice.magnitude(0.05, 3));
    }

    /** Wedges, plates and ellipses up to a thousand times as long as thick. */
    static Trial thin(Dice dice) {
        Boundary boundary = dice.chance(0.2) ? dice.fluid() : dice.wall();
        double wavenumber = dice.magnitude(1e-3, 5);
        double half = dice.magnitude(1e-3, 0.1);
        return switch (dice.below(3)) {
            case 0 -> polygon(dice, wedge(dice), boundary, wavenumber);
            case 1 ->
                polygon(
                        dice,
                        List.of(new Point(-1, -half), new Point(1, -half), new Point(1, half), new Point(-1, half)),
                        boundary,
                        wavenumber);
            default -> ellipse(dice, half, boundary, wavenumber);
        };
    }

    static Trial ellipse(Dice dice) {
        Boundary boundary = dice.oneOf(List.of(dice.wall(), dice.wall(), dice.reactive(8), dice.fluid()));
        return ellipse(dice, dice.between(0.15, 0.9), boundary, dice.magnitude(0.03, 5));
    }

    /** Straight or bent, with a condition for each part. */
    static Trial screen(Dice dice) {
        List<Point> vertices = dice.chance(0.6)
                ? List.of(new Point(-1, 0), new Point(1, 0))
                : List.of(new Point(-1, 0), new Point(0, -dice.between(0, 1)), new Point(1, 0));
        List<Boundary> conditions = Stream.generate(() -> dice.chance(0.15) ? dice.reactive(6) : dice.wall())
                .limit(vertices.size() - 1L)
                .toList();
        Body body = Body.of("screen", Shapes.polyline(vertices), conditions);
        return alone(dice, "screen " + vertices, body, dice.magnitude(0.01, 8));
    }

    /** A ring with a mouth, or two discs with a narrow gap, and a receiver where the sound gathers. */
    static Trial cavity(Dice dice) {
        Problem.Builder builder = Problem.builder()
                .wavenumber(dice.magnitude(0.2, 6))
                .incident(Incident.planeWave(360.0 * dice.below(Sites.ANGLES) / Sites.ANGLES))
                .farField(Sites.ANGLES);
        double gap = dice.magnitude(1e-3, 0.3);
        if (dice.chance(0.5)) {
            Outline ring = Shapes.curve(Math::cos, Math::sin, gap, 2 * Math.PI - gap);
            builder.scatterer(ring, dice.chance(0.7) ? Boundary.hard() : Boundary.soft())
                    .points(List.of(dice.around(dice.between(0, 0.9))));
            return new Trial("a ring with the mouth ±" + gap, builder.build(), Optional.empty());
        }
        builder.scatterer(Shapes.circle(-0.8 - gap / 2, 0, 0.8), dice.wall())
                .scatterer(Shapes.circle(0.5 + gap / 2, 0, 0.5), dice.wall())
                .points(List.of(new Point(0, dice.between(-0.5, 0.5))));
        return new Trial("discs of radius 0.8 and 0.5 with the gap " + gap, builder.build(), Optional.empty());
    }

    /** Three or four, on an ellipse. */
    static List<Point> vertices(Dice dice) {
        int count = dice.chance(0.7) ? 3 : 4;
        double height = dice.between(0.4, 1);
        return IntStream.range(0, count)
                .mapToObj(i -> Complex.polar(1, 2 * Math.PI * (i + dice.between(0, 0.6)) / count))
                .map(z -> new Point(z.re(), height * z.im()))
                .toList();
    }

    private static List<Point> wedge(Dice dice) {
        double half = dice.magnitude(0.01, 0.2);
        return List.of(new Point(-1, 0), new Point(1, -half), new Point(1, half));
    }

    private static Trial polygon(Dice dice, List<Point> vertices, Boundary boundary, double wavenumber) {
        return alone(dice, "polygon " + vertices, Body.of("polygon", Shapes.polygon(vertices), boundary), wavenumber);
    }

    private static Trial ellipse(Dice dice, double height, Boundary boundary, double wavenumber) {
        Body body = Body.of("ellipse", Shapes.ellipse(0, 0, 1, height), boundary);
        return alone(dice, "ellipse with the radii 1 and " + height, body, wavenumber);
    }

    private static Trial alone(Dice dice, String description, Body body, double wavenumber) {
        Problem.Builder builder = Problem.builder().scatterer(body).wavenumber(wavenumber);
        return new Trial(description, new Sites(dice, body).populate(builder).build(), Optional.empty());
    }

    static Outline box(double left, double bottom, double right, double top) {
        return Shapes.polygon(left, bottom, right, bottom, right, top, left, top);
    }
}
