package org.helmgrid.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;

/** Shapes and measures that the tests of whole solves share. */
final class Scenes {
    static final Outline SQUARE = Shapes.polygon(-0.5, -0.5, 0.5, -0.5, 0.5, 0.5, -0.5, 0.5);
    static final Outline CIRCLE = Shapes.circle(0, 0, 1);
    static final Outline KITE = Shapes.curve("cos(t) + 0.65*cos(2*t) - 0.65", "1.5*sin(t)", 0, 2 * Math.PI);
    static final Outline WEDGE = Shapes.polygon(0, 0, 1.0 / 3, Math.sqrt(3) / 3, 0, 1.0 / 15);
    static final Outline STRIP = Shapes.polyline(-1, 0, 1, 0);

    private Scenes() {}

    static Boundary boundary(String name) {
        return switch (name) {
            case "soft" -> Boundary.soft();
            case "hard" -> Boundary.hard();
            case "absorbing" -> Boundary.admittance(0.3, -0.4);
            case "reactive" -> Boundary.admittance(0, 0.7);
            case "fluid" -> Boundary.fluid(0.7, 2);
            case "lossy" -> new Boundary.Fluid(new Complex(0.8, -0.1), 1.5);
            default -> throw new IllegalArgumentException(name);
        };
    }

    static Problem.Builder problem(Outline outline, Boundary boundary, double wavenumber) {
        return Problem.builder()
                .scatterer(outline, boundary)
                .wavenumber(wavenumber)
                .farField(36);
    }

    static SolverOptions formulation(String name) {
        return SolverOptions.automatic().with(Service.FORMULATION, name);
    }

    /** Solves, and insists that the solve claims success. */
    static Solution solve(Problem.Builder problem) {
        Solution solution = Helmgrid.solve(problem.build());
        assertThat(solution.report().shortfall()).isEmpty();
        return solution;
    }

    static List<Point> points(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                .toList();
    }

    static double farError(Solution solution, DoubleFunction<Complex> exact) {
        List<Double> angles = solution.problem().farFieldAngles();
        return error(
                solution.farField(0, angles), angles.stream().map(exact::apply).toList());
    }

    static double nearError(Solution solution, Function<Point, Complex> exact) {
        List<Point> points = solution.problem().points();
        FieldValues values = solution.field(0, points);
        return error(
                IntStream.range(0, points.size()).mapToObj(values::scattered).toList(),
                points.stream().map(exact).toList());
    }

    /** The largest difference over the largest exact magnitude. */
    static double error(List<Complex> computed, List<Complex> exact) {
        assertThat(computed).hasSameSizeAs(exact).allMatch(Complex::isFinite);
        double gap = IntStream.range(0, exact.size())
                .mapToDouble(i -> computed.get(i).minus(exact.get(i)).abs())
                .max()
                .orElseThrow();
        return gap / exact.stream().mapToDouble(Complex::abs).max().orElseThrow();
    }

    static Outline box(double left, double bottom, double right, double top) {
        return Shapes.polygon(left, bottom, right, bottom, right, top, left, top);
    }

    /** A box with conditions on its bottom, right, top and left sides. */
    static Body box(Outline box, Boundary... sides) {
        return Body.of("box", box, List.of(sides));
    }

    /** The error of the total field at the problem's points. */
    static double totalError(Solution solution, Function<Point, Complex> exact) {
        List<Point> points = solution.problem().points();
        return error(
                points.stream().map(at -> solution.field(at.x(), at.y())).toList(),
                points.stream().map(exact).toList());
    }
}
