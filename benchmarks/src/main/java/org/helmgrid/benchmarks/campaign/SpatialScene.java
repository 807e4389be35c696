package org.helmgrid.benchmarks.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.pipeline.Air;

/**
 * A random problem with a source in three dimensions, of a kind whose answer is known.
 *
 * @param line whether the source is an incoherent line, and not a spherical one
 * @param disc the condition on the unit disc at the origin, or on its upper half over a ground
 * @param ground if any; one with an admittance bears no disc
 * @param air if it absorbs
 * @param frequencies in Hz
 * @param source its place
 * @param receivers their places in the plane
 * @param offsets their z
 * @param accuracy that is asked for
 */
record SpatialScene(
        boolean line,
        Optional<Boundary> disc,
        Optional<Boundary> ground,
        Optional<Air> air,
        List<Double> frequencies,
        Point source,
        List<Point> receivers,
        List<Double> offsets,
        double accuracy) {
    static final List<String> FAMILIES = List.of(
            "sphere and disc",
            "sphere and a disc that guides",
            "sphere and half disc",
            "sphere over an admittance",
            "line and disc",
            "line and half disc");

    static final double SOUND_SPEED = 343;

    static SpatialScene draw(long seed) {
        Dice dice = new Dice(seed);
        String family = family(seed);
        boolean line = family.startsWith("line");
        boolean guides = family.contains("guides");
        boolean empty = family.contains("admittance");
        Optional<Boundary> ground = empty
                ? Optional.of(absorbing(dice, 0.05))
                : family.contains("half")
                        ? Optional.of(dice.chance(0.7) ? Boundary.hard() : Boundary.soft())
                        : Optional.empty();
        Boundary wall = guides
                ? (dice.chance(0.6) ? Boundary.fluid(dice.magnitude(0.5, 2), dice.magnitude(0.3, 3)) : dice.reactive(2))
                : dice.chance(0.6) ? dice.oneOf(List.of(Boundary.hard(), Boundary.soft())) : absorbing(dice, 0.03);
        double highest = dice.magnitude(20, guides ? 250 : 700);
        List<Double> frequencies = IntStream.range(0, dice.oneOf(guides ? List.of(1, 2) : List.of(1, 2, 9)))
                .mapToObj(i -> highest * Math.pow(0.8, i))
                .toList();
        Point source = place(dice, ground.isPresent());
        List<Point> receivers = Stream.generate(() -> place(dice, ground.isPresent()))
                .limit(1 + dice.below(3))
                .collect(Collectors.toCollection(ArrayList::new));
        List<Double> offsets = new ArrayList<>(receivers.stream()
                .map(at -> line || dice.chance(0.4) ? 0 : dice.magnitude(0.3, 60))
                .toList());
        if (dice.chance(0.25)) {
            receivers.add(
                    line || dice.chance(0.5) ? new Point(source.x() + dice.magnitude(1e-3, 0.1), source.y()) : source);
            offsets.add(line ? 0 : dice.magnitude(0.3, 20));
        }
        Optional<Air> air =
                dice.chance(0.35) ? Optional.of(new Air(dice.between(0, 30), dice.between(15, 90))) : Optional.empty();
        return new SpatialScene(
                line,
                empty ? Optional.empty() : Optional.of(wall),
                ground,
                air,
                frequencies,
                source,
                receivers,
                offsets,
                dice.magnitude(1e-7, 1e-2));
    }

    static String family(long seed) {
        return FAMILIES.get(Math.floorMod(seed, FAMILIES.size()));
    }

    private static Boundary absorbing(Dice dice, double least) {
        return Boundary.admittance(Complex.polar(dice.magnitude(least, 2), dice.between(-1.3, 1)));
    }

    private static Point place(Dice dice, boolean above) {
        Point point = dice.around(dice.magnitude(1.4, 15));
        return above ? new Point(point.x(), Math.abs(point.y()) + 0.1) : point;
    }

    /** The strength of a source's image in a ground that is hard or soft. */
    int mirror() {
        return ground.map(floor -> floor.equals(Boundary.soft()) ? -1 : 1).orElse(0);
    }

    /** κ with the air's absorption. */
    Complex wavenumber(double frequency) {
        return new Complex(
                2 * Math.PI * frequency / SOUND_SPEED,
                air.map(one -> one.attenuation(frequency)).orElse(0.0));
    }

    String problemFile() {
        String shape = ground.isPresent() ? "curve: {x: cos(t), y: sin(t), t: [0, pi]}" : "circle: {radius: 1}";
        return String.join(
                "\n",
                "frequency: " + frequencies,
                "accuracy: " + accuracy,
                "ground: " + ground.map(SpatialScene::notation).orElse("none"),
                air.map(one -> "air: {temperature: " + one.temperature() + ", humidity: " + one.humidity() + "}")
                        .orElse(""),
                "scatterers: ["
                        + disc.map(wall -> "{" + shape + ", boundary: " + notation(wall) + "}")
                                .orElse("") + "]",
                "incident: {" + (line ? "incoherent_line" : "spherical_source") + ": {at: "
                        + List.of(source.x(), source.y()) + "}}",
                "output: {plots: false, points: "
                        + IntStream.range(0, receivers.size())
                                .mapToObj(i -> List.of(
                                        receivers.get(i).x(), receivers.get(i).y(), offsets.get(i)))
                                .toList()
                        + "}");
    }

    private static String notation(Boundary boundary) {
        if (boundary instanceof Boundary.Fluid fluid) {
            return "{fluid: {sound_speed_ratio: " + fluid.soundSpeedRatio().re() + ", density_ratio: "
                    + fluid.densityRatio() + "}}";
        }
        if (boundary instanceof Boundary.Admittance wall) {
            return "{admittance: " + List.of(wall.value().re(), wall.value().im()) + "}";
        }
        return boundary.equals(Boundary.hard()) ? "hard" : "soft";
    }
}
