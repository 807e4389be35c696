package org.helmgrid.benchmarks.campaign;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.helmgrid.pipeline.Ground;
import org.helmgrid.pipeline.ModeWindow;
import org.helmgrid.pipeline.Problem;

/**
 * A random scene whose resonances are known.
 *
 * @param problem with its window and accuracy
 * @param equations those of each harmonic
 */
record ModeScene(Problem problem, List<Characteristic> equations) {
    private static final List<String> FAMILIES = List.of(
            "round room",
            "disc",
            "fluid disc",
            "half disc on the ground",
            "box with an absorbing wall",
            "box with a partition",
            "box with a layer of fluid");

    /** More than can resonate in any window here. */
    private static final int HARMONICS = 30;

    private static final double SOUND_SPEED = 343;

    static String family(long seed) {
        return FAMILIES.get(Math.floorMod(seed, FAMILIES.size()));
    }

    static ModeScene draw(long seed) {
        Dice dice = new Dice(seed);
        Problem.Builder problem = Problem.builder().accuracy(dice.oneOf(List.of(1e-2, 1e-4, 1e-6, 1e-8, 1e-10)));
        double from = dice.chance(0.3) ? dice.magnitude(0.05, 1) : dice.between(1, 6);
        ModeWindow window = ModeWindow.wavenumbers(from, from + dice.between(2, 5));
        int family = Math.floorMod(seed, FAMILIES.size());
        boolean open = family >= 1 && family <= 3;
        problem.modes(
                open || dice.chance(0.3)
                        ? window.imaginary(
                                -(open ? dice.between(0.8, 3) : dice.between(0.3, 1.5)), dice.chance(0.3) ? 0.5 : 0)
                        : window);
        List<Characteristic> equations = switch (family) {
            case 0 -> roundRoom(dice, problem);
            case 1 -> disc(dice, problem, wall(dice));
            case 2 -> disc(dice, problem, Boundary.fluid(dice.magnitude(0.4, 3), dice.magnitude(0.01, 100)));
            case 3 -> halfDisc(dice, problem);
            case 4 -> absorbingBox(dice, problem);
            case 5 -> partitionedBox(dice, problem);
            default -> layeredBox(dice, problem);
        };
        return new ModeScene(problem.build(), equations);
    }

    private static Boundary wall(Dice dice) {
        return dice.oneOf(List.of(
                Boundary.soft(),
                Boundary.hard(),
                Boundary.admittance(Complex.polar(dice.magnitude(0.01, 0.6), dice.between(-1.5, 1.5)))));
    }

    /** What a wall's condition reads of a radial function, where the normal is that multiple of the radius. */
    private static Complex reads(Boundary wall, Characteristic.Cylinder radial, int normal) {
        Complex admittance = wall instanceof Boundary.Admittance own ? own.value() : Complex.ZERO;
        return wall.equals(Boundary.soft())
                ? radial.value()
                : radial.slope().times(normal).plus(Complex.I.times(admittance).times(radial.value()));
    }

    private static List<Characteristic> harmonics(
            IntFunction<UnaryOperator<Complex>> function, IntUnaryOperator multiplicity) {
        return IntStream.range(0, HARMONICS)
                .mapToObj(n -> new Characteristic(function.apply(n), multiplicity.applyAsInt(n)))
                .toList();
    }

    private static List<Characteristic> roundRoom(Dice dice, Problem.Builder problem) {
        Boundary wall = wall(dice);
        problem.enclosure(Shapes.circle(dice.between(-3, 3), dice.between(-3, 3), 1), wall);
        return harmonics(n -> k -> reads(wall, Characteristic.bessel(n, k), -1), n -> n == 0 ? 1 : 2);
    }

    private static List<Characteristic> disc(Dice dice, Problem.Builder problem, Boundary surface) {
        problem.scatterer(Shapes.circle(dice.between(-3, 3), dice.between(-3, 3), 1), surface);
        return harmonics(n -> k -> outside(surface, n, k), n -> n == 0 ? 1 : 2);
    }

    private static Complex outside(Boundary surface, int order, Complex wavenumber) {
        Characteristic.Cylinder outgoing = Characteristic.hankel(order, wavenumber);
        if (surface instanceof Boundary.Fluid fluid) {
            Characteristic.Cylinder inner = Characteristic.bessel(order, wavenumber.over(fluid.soundSpeedRatio()));
            return inner.slope()
                    .times(outgoing.value())
                    .over(fluid.soundSpeedRatio().times(fluid.densityRatio()))
                    .minus(inner.value().times(outgoing.slope()));
        }
        return reads(surface, outgoing, 1);
    }

    /** A hard ground keeps the disc's even fields, and a soft one the odd. */
    private static List<Characteristic> halfDisc(Dice dice, Problem.Builder problem) {
        Boundary surface = wall(dice);
        boolean hard = dice.chance(0.7);
        Point right = new Point(1, 0);
        Point left = new Point(-1, 0);
        problem.ground(hard ? Ground.HARD : Ground.SOFT)
                .scatterer(new Body(
                        "half disc",
                        List.of(
                                new Side(Segment.arc(right, left, Math.PI), surface),
                                new Side(Segment.line(left, right), surface)),
                        true));
        return harmonics(n -> k -> outside(surface, n, k), n -> n == 0 && !hard ? 0 : 1);
    }

    /** A hard box from the origin, but for its right wall. */
    private static Body box(double width, double height, Boundary right) {
        List<Point> corners =
                List.of(new Point(0, 0), new Point(width, 0), new Point(width, height), new Point(0, height));
        return new Body(
                "box",
                IntStream.range(0, 4)
                        .mapToObj(i -> new Side(
                                Segment.line(corners.get(i), corners.get((i + 1) % 4)),
                                i == 1 ? right : Boundary.hard()))
                        .toList(),
                true);
    }

    /** cos(qx) and minus its derivative at x, where q² = κ² − (nπ/height)². Both are analytic in κ. */
    private static Characteristic.Cylinder standing(Complex wavenumber, int order, double height, double x) {
        Complex across = wavenumber
                .times(wavenumber)
                .minus(Complex.of(Math.pow(order * Math.PI / height, 2)))
                .sqrt();
        Complex forth = across.times(new Complex(0, x)).exp();
        Complex back = across.times(new Complex(0, -x)).exp();
        return new Characteristic.Cylinder(
                forth.plus(back).times(0.5),
                forth.minus(back).times(new Complex(0, -0.5)).times(across));
    }

    private static List<Characteristic> absorbingBox(Dice dice, Problem.Builder problem) {
        double width = dice.between(1, 2);
        double height = dice.between(0.5, 1.5);
        Complex constant = Complex.polar(dice.magnitude(0.01, 0.6), dice.between(-1.5, 1.5));
        double resistivity = dice.magnitude(5e3, 5e4);
        double thickness = dice.between(0.01, 0.04);
        boolean porous = dice.chance(0.4);
        problem.enclosure(box(
                width, height, porous ? Boundary.porousLayer(resistivity, thickness) : Boundary.admittance(constant)));
        return harmonics(
                n -> k -> {
                    Characteristic.Cylinder wave = standing(k, n, height, width);
                    return wave.slope()
                            .plus(Complex.I
                                    .times(k)
                                    .times(porous ? miki(k, resistivity, thickness) : constant)
                                    .times(wave.value()));
                },
                n -> 1);
    }

    /** β = −i·tan(kd)/z at a complex frequency. */
    private static Complex miki(Complex wavenumber, double resistivity, double thickness) {
        Complex logarithm =
                wavenumber.times(SOUND_SPEED / (2 * Math.PI * resistivity)).log();
        Complex impedance = Complex.ONE.plus(
                new Complex(0.070, 0.107).times(logarithm.times(-0.632).exp()));
        Complex inner = Complex.ONE
                .plus(new Complex(0.109, 0.160).times(logarithm.times(-0.618).exp()))
                .times(wavenumber);
        Characteristic.Cylinder layer = standing(inner, 0, 1, thickness);
        return layer.slope()
                .times(new Complex(0, -1))
                .over(layer.value().times(inner).times(impedance));
    }

    /** The two rooms share every mode that is constant across the partition, and all if they are alike. */
    private static List<Characteristic> partitionedBox(Dice dice, Problem.Builder problem) {
        double height = dice.between(0.5, 1.5);
        double first = dice.magnitude(0.1, 1.2);
        double second = dice.chance(0.4) ? first : dice.between(0.5, 1.2);
        boolean soft = dice.chance(0.4);
        problem.enclosure(box(first + second, height, Boundary.hard()))
                .scatterer(Shapes.polyline(first, 0, first, height), soft ? Boundary.soft() : Boundary.hard());
        return Stream.of(first, second)
                .flatMap(width -> harmonics(
                        n -> k -> soft
                                ? standing(k, n, height, width).value()
                                : standing(k, n, height, width).slope(),
                        n -> 1)
                        .stream())
                .toList();
    }

    private static List<Characteristic> layeredBox(Dice dice, Problem.Builder problem) {
        double height = dice.between(0.5, 1.2);
        double free = dice.between(0.5, 1.2);
        double filled = dice.between(0.2, 0.8);
        double speed = dice.magnitude(0.5, 3);
        double density = dice.magnitude(0.01, 100);
        problem.enclosure(box(free + filled, height, Boundary.hard()))
                .scatterer(
                        Shapes.polygon(free, 0, free + filled, 0, free + filled, height, free, height),
                        Boundary.fluid(speed, density));
        return harmonics(
                n -> k -> {
                    Characteristic.Cylinder left = standing(k, n, height, free);
                    Characteristic.Cylinder right = standing(k.times(1 / speed), n, height, filled);
                    return left.slope()
                            .times(right.value())
                            .plus(right.slope().times(left.value()).times(1 / density));
                },
                n -> 1);
    }
}
