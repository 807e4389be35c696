package org.helmgrid.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Gradients against differences of whole solves, on scenes whose sizes are drawn from a seed. */
class GradientTest {
    private static final double ACCURACY = 1e-5;
    private static final List<Point> RECEIVERS = List.of(new Point(3, 1), new Point(-1.5, 2.5));

    /** A scene in the parameters a, b and c, each between 0.3 and 0.7. */
    private record Family(String name, BiConsumer<Problem.Builder, Design> scene) {
        @Override
        public String toString() {
            return name;
        }
    }

    private interface Numbered {
        void build(Problem.Builder problem, double a, double b, double c);
    }

    private static Family family(String name, Numbered scene) {
        return new Family(
                name, (problem, design) -> scene.build(problem, design.get("a"), design.get("b"), design.get("c")));
    }

    static Stream<Family> families() {
        Incident source = Incident.pointSource(-2, 0.4);
        Boundary hard = Boundary.hard();
        return Stream.of(
                family(
                        "a soft screen and a hard disc",
                        (p, a, b, c) -> p.scatterer(Shapes.polyline(0, -a, b, 1), Boundary.soft())
                                .scatterer(Shapes.ellipse(1.5, 0, c, 0.3), hard)
                                .incident(Incident.planeWave(20))
                                .incident(source)),
                family(
                        "a bent lined screen on grass",
                        (p, a, b, c) -> p.ground(Boundary.admittance(0.2, -0.1))
                                .scatterer(Shapes.polyline(a, 0, 0, 1, b, 1.3), Boundary.admittance(c, -0.2))
                                .incident(source)),
                family(
                        "a branched screen on soft ground",
                        (p, a, b, c) -> p.ground(Ground.SOFT)
                                .scatterer(Shapes.polyline(0, 0, 0, 1 + a), hard)
                                .scatterer(Shapes.polyline(-b, 1 + a, c, 1 + a), hard)
                                .incident(source)),
                family(
                        "a wall on a ground that changes",
                        (p, a, b, c) -> p.ground(Boundary.admittance(c, -c / 2))
                                .scatterer(Shapes.polygon(0, 0, a, 0, 0.2, 1 + b), hard)
                                .incident(Incident.planeWave(320))),
                family(
                        "a strip up to a wall",
                        (p, a, b, c) -> p.ground(Ground.HARD)
                                .groundStrip(new GroundStrip(-1 - a, 2, Boundary.admittance(c, 0)))
                                .scatterer(Shapes.polygon(0, 0, b, 0, b, 1, 0, 1), hard)
                                .incident(source)),
                family(
                        "a polygon that is partly soft",
                        (p, a, b, c) -> p.scatterer(Body.of(
                                "mixed",
                                Shapes.polygon(0, 0, 1 + a, 0, b, 1),
                                List.of(Boundary.soft(), hard, Boundary.admittance(0.3, -c))))),
                family(
                        "a curve",
                        (p, a, b, c) -> p.scatterer(
                                Shapes.curve(
                                        t -> Math.cos(t) + a * Math.cos(2 * t) / 2,
                                        t -> (1 + b) * Math.sin(t) / 2 + (c - 0.5) * Math.sin(5 * t) / 9,
                                        0,
                                        2 * Math.PI),
                                Boundary.soft())),
                family(
                        "a core in a fluid that holds a receiver",
                        (p, a, b, c) -> p.scatterer(Shapes.circle(2.6, 1, 0.5 + a), Boundary.fluid(1 + b, 1 + c))
                                .scatterer(Shapes.circle(2.1 + b / 2, 1, 0.2), Boundary.admittance(c, 0))
                                .incident(source)),
                family(
                        "a room",
                        (p, a, b, c) -> p.enclosure(
                                        Shapes.polygon(-2.5, 0, 3 + a, 0, 3.5, 3 + b, -2.5, 3),
                                        Boundary.admittance(c, 0))
                                .incident(source)
                                .wavenumber(1)),
                family(
                        "a loudspeaker",
                        (p, a, b, c) -> p.scatterer(Body.of(
                                "box",
                                Shapes.polygon(0, 0, 1, 0, 1 + a, b, 0, 1),
                                List.of(hard, Boundary.velocity(c), hard, Boundary.admittance(0.2, 0))))),
                family(
                        "a given pressure",
                        (p, a, b, c) -> p.scatterer(Body.of(
                                "vent",
                                Shapes.polygon(0, 0, 1 + a, 0, b, 1),
                                List.of(hard, Boundary.pressure(Complex.of(c)), hard)))));
    }

    private static Function<Design, Problem> problem(Family family, double accuracy) {
        return design -> {
            Problem.Builder builder = Problem.builder()
                    .wavenumber(3)
                    .points(RECEIVERS)
                    .farField(0)
                    .accuracy(accuracy);
            family.scene().accept(builder, design);
            return builder.build();
        };
    }

    @ParameterizedTest
    @MethodSource("families")
    void agreesWithDifferences(Family family) {
        SplittableRandom random = new SplittableRandom(family.name().hashCode());
        Design design = Design.of("a", random.nextDouble(0.3, 0.7))
                .with("b", random.nextDouble(0.3, 0.7))
                .with("c", random.nextDouble(0.3, 0.7));
        Gradient gradient = Helmgrid.gradient(design, problem(family, ACCURACY));
        assertThat(gradient.solution().report().converged()).isTrue();
        // One direction in the parameters tests all three. The differences are right to about 1e-6.
        double[] direction = random.doubles(3, 0.5, 1).toArray();
        double step = 3e-4;
        List<Solution> ends = DoubleStream.of(step, -step)
                .mapToObj(way -> {
                    Design moved = design;
                    for (int i = 0; i < 3; i++) {
                        moved = moved.with(
                                design.names().get(i), design.get(design.names().get(i)) + way * direction[i]);
                    }
                    return Helmgrid.solve(problem(family, 1e-7).apply(moved));
                })
                .toList();
        for (int wave = 0; wave < gradient.solution().problem().incidents().size(); wave++) {
            double largest = 0;
            double error = 0;
            for (int point = 0; point < RECEIVERS.size(); point++) {
                Complex expected = ends.get(0)
                        .field(wave, RECEIVERS)
                        .total(point)
                        .minus(ends.get(1).field(wave, RECEIVERS).total(point))
                        .times(0.5 / step);
                Complex found = Complex.ZERO;
                for (int i = 0; i < 3; i++) {
                    found = found.plus(
                            gradient.field(wave, point, design.names().get(i)).times(direction[i]));
                }
                largest = Math.max(largest, expected.abs());
                error = Math.max(error, found.minus(expected).abs());
            }
            assertThat(error).isLessThan(ACCURACY * largest);
        }
    }

    private static Function<Design, Problem> barrier(
            Function<Design, Outline> outline, UnaryOperator<Problem.Builder> rest) {
        return design -> rest.apply(Problem.builder()
                        .wavenumber(2)
                        .ground(Ground.HARD)
                        .incident(Incident.pointSource(-2, 0.4))
                        .points(RECEIVERS)
                        .scatterer(outline.apply(design), Boundary.hard()))
                .build();
    }

    private static Outline wall(Design design) {
        return Shapes.polyline(0, 0, 0, design.get("h"));
    }

    @Test
    void aFixedMeshConvergesToTheSameGradient() {
        Design design = Design.of("h", 1);
        Complex exact = Helmgrid.gradient(design, barrier(GradientTest::wall, problem -> problem.accuracy(1e-7)))
                .field(0, 0, "h");
        double[] errors = IntStream.of(20, 80)
                .mapToDouble(elements -> Helmgrid.gradient(
                                design,
                                barrier(GradientTest::wall, problem -> problem.mesh(MeshOptions.ofElements(elements))))
                        .field(0, 0, "h")
                        .minus(exact)
                        .abs())
                .toArray();
        assertThat(errors[1]).isLessThan(errors[0] / 3).isLessThan(0.02 * exact.abs());
    }

    @Test
    void aTurnedDiscChangesNothingAndAReceiverInsideHasNoValue() {
        Gradient gradient = Helmgrid.gradient(
                Design.of("turn", 10),
                design -> Problem.builder()
                        .wavenumber(3)
                        .points(List.of(new Point(2, 1), new Point(0, 0)))
                        .scatterer(Shapes.circle(0, 0, 1).map(Affine.rotation(design.get("turn"))), Boundary.hard())
                        .build());
        assertThat(gradient.solution().report().converged()).isTrue();
        assertThat(gradient.field(0, 0, "turn").abs()).isLessThan(1e-8);
        assertThat(gradient.field(0, 1, "turn").re()).isNaN();
    }

    @Test
    void aSceneInMillimetresHasAThousandthOfTheGradient() {
        double[] slopes = DoubleStream.of(1, 1000)
                .map(unit -> unit
                        * Helmgrid.gradient(
                                        Design.of("x", 0),
                                        design -> Problem.builder()
                                                .wavenumber(3 / unit)
                                                .accuracy(1e-7)
                                                .points(List.of(new Point(3 * unit, unit)))
                                                .scatterer(
                                                        Shapes.circle(design.get("x") + 0.3 * unit, 0, unit),
                                                        Boundary.soft())
                                                .build())
                                .level(0, 0, "x"))
                .toArray();
        assertThat(slopes[1]).isCloseTo(slopes[0], withinPercentage(1e-5));
    }

    @Test
    void refusesWhatHasNoDerivative() {
        Design design = Design.of("h", 1);
        Map<String, Function<Design, Problem>> faults = Map.of(
                "lifts the foot",
                        barrier(own -> Shapes.polyline(0, Math.pow(own.get("h") - 1, 2), 0, 2), problem -> problem),
                "does not follow it smoothly",
                        barrier(own -> Shapes.polyline(0, 0, 0, Math.max(1, own.get("h"))), problem -> problem),
                "adds or removes a side",
                        barrier(
                                GradientTest::wall,
                                problem -> problem.scatterer(Shapes.polyline(-1, 1, 1, 1), Boundary.hard())),
                "lies on a surface",
                        barrier(
                                GradientTest::wall,
                                problem -> problem.scatterer(Shapes.circle(3, 2, 1), Boundary.hard())),
                "give output.points", barrier(GradientTest::wall, problem -> problem.points(List.of())),
                "a source or a receiver",
                        own -> barrier(
                                        GradientTest::wall,
                                        problem -> problem.incident(Incident.pointSource(-1, own.get("h"))))
                                .apply(own),
                "changes the kind of a side",
                        own -> barrier(
                                        GradientTest::wall,
                                        problem -> problem.scatterer(
                                                Shapes.polyline(1, 0, 1, 1), Boundary.admittance(own.get("h") - 1, 0)))
                                .apply(own));
        faults.forEach((words, problem) -> assertThatThrownBy(() -> Helmgrid.gradient(design, problem))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words));
    }
}
