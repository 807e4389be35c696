package org.helmgrid.pipeline.field;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.internal.Node;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.elements.Contour;
import org.helmgrid.mesh.elements.Wedges;
import org.helmgrid.pipeline.model.Drive;
import org.helmgrid.pipeline.model.Model;
import org.helmgrid.pipeline.model.Region;
import org.helmgrid.pipeline.model.Tone;
import org.helmgrid.pipeline.model.Traits;

/**
 * What the driven surfaces give to the fluid, in the user's units.
 *
 * @param power ½·Re ∫u·v̄ ds
 * @param efficiency that over ½ρc·∫|v|² ds
 * @param exchanged what the power would be if nothing in it cancelled. Errors of the matrix are relative to this
 * @param parts the sides of each body that share a condition
 */
public record Emission(double power, double efficiency, double exchanged, List<Part> parts) {
    /** Where the surfaces exchange so many times the power that they radiate, it is read from the far field if it all goes there. */
    private static final double DROWNED = 30;

    /** At a corner with a smaller exponent than this, ∫|v|² converges too slowly to be of use, or not at all. */
    private static final double LEAST_EXPONENT = 0.9;

    /**
     * One driven part.
     *
     * @param name what results call it
     * @param work ∫u·v̄ ds
     * @param motion ∫|v|² ds, or NaN where v has no bound
     */
    public record Part(String name, Complex work, double motion) {
        /** Their ratio. */
        public Complex impedance() {
            return work.times(1 / motion);
        }
    }

    static Emission of(Model model, Fields fields, int column) {
        Map<Integer, List<FaceValues>> faces = FaceValues.of(model, fields, column);
        Set<Integer> unbounded = unbounded(model);
        Set<Integer> jumping = unbounded.isEmpty() ? Set.of() : jumping(model, unbounded);
        Tone tone = model.setup().tone();
        double size = model.frame().size();
        List<Part> parts = new ArrayList<>();
        parts(model).forEach((name, sides) -> {
            Complex work = Complex.of(sides.stream().anyMatch(jumping::contains) ? Double.NaN : 0);
            double motion = sides.stream().anyMatch(unbounded::contains) ? Double.NaN : 0;
            for (int side : sides) {
                Region front = model.partition()
                        .regions()
                        .get(model.partition().faces().get(side).front());
                Complex slopePerVelocity =
                        tone.slopePerVelocity().times(front.medium().density()).times(size);
                for (FaceValues face : Objects.requireNonNull(faces.get(side))) {
                    Complex velocity = face.slope().over(slopePerVelocity);
                    work = work.plus(face.value().times(velocity.conjugate()).times(face.length() * size));
                    motion += velocity.abs() * velocity.abs() * face.length() * size;
                }
            }
            parts.add(new Part(name, work, motion));
        });
        double power = parts.stream().mapToDouble(part -> part.work().re() / 2).sum();
        double exchanged =
                parts.stream().mapToDouble(part -> part.work().abs() / 2).sum();
        if (!(exchanged < DROWNED * power)
                && model.partition().isLossless()
                && model.setup().drives().get(column).equals(Drive.NONE)
                && tone.nominal().equals(tone.inPlane())) {
            power = model.isEnclosed() ? 0 : fields.scattering(column) / (2 * tone.impedance());
            exchanged = power;
        }
        double motion = parts.stream().mapToDouble(Part::motion).sum();
        return new Emission(power, power / (tone.impedance() * motion / 2), exchanged, parts);
    }

    /** The sides of each part, by its name. */
    private static Map<String, List<Integer>> parts(Model model) {
        Map<String, Map<Boundary, List<Integer>>> bodies = new LinkedHashMap<>();
        Contour contour = model.contour();
        IntStream.range(0, contour.sides().size())
                .filter(model.given()::drives)
                .forEach(side -> bodies.computeIfAbsent(
                                contour.bodies().get(contour.bodyOf(side)).name(), name -> new LinkedHashMap<>())
                        .computeIfAbsent(contour.sides().get(side).boundary(), boundary -> new ArrayList<>())
                        .add(side));
        Map<String, List<Integer>> parts = new LinkedHashMap<>();
        bodies.forEach((name, own) -> {
            int number = 1;
            for (List<Integer> sides : own.values()) {
                parts.put(own.size() == 1 ? name : name + ", part " + number++, sides);
            }
        });
        return parts;
    }

    /** The sides with a given pressure that end where the velocity has no bound, or on which the densities do not give it. */
    private static Set<Integer> unbounded(Model model) {
        List<Integer> pressed = IntStream.range(0, model.contour().sides().size())
                .filter(side -> model.given().drives(side)
                        && model.partition().faces().get(side).condition().fixesValue())
                .boxed()
                .toList();
        if (pressed.isEmpty()) {
            return Set.of();
        }
        Wedges wedges = wedges(model);
        return pressed.stream()
                .filter(side -> !model.equationsAt(side).givesTraces()
                        || !model.equationsAt(side).obstacle().closed()
                        || ends(model, side)
                                .anyMatch(end -> wedges.jumps(end) || wedges.exponent(end) < LEAST_EXPONENT))
                .collect(Collectors.toSet());
    }

    /** Those of them that meet one with another pressure. The flow between the two is infinite, and its work has no limit. */
    private static Set<Integer> jumping(Model model, Set<Integer> unbounded) {
        Map<Node, Set<Complex>> pressures = new HashMap<>();
        unbounded.forEach(side -> ends(model, side)
                .forEach(end -> pressures
                        .computeIfAbsent(end, node -> new HashSet<>())
                        .add(model.given().pressure(side))));
        return unbounded.stream()
                .filter(side -> ends(model, side)
                        .anyMatch(end ->
                                Objects.requireNonNull(pressures.get(end)).size() > 1))
                .collect(Collectors.toSet());
    }

    /** Whether a given pressure meets another, or a soft side. */
    public static boolean pressureJumps(Model model) {
        Set<Integer> sides = unbounded(model);
        return !sides.isEmpty()
                && sides.stream().flatMap(side -> ends(model, side)).anyMatch(wedges(model)::jumps);
    }

    private static Wedges wedges(Model model) {
        return new Wedges(model.contour(), Traits.of(model), Traits.ofFloor(model));
    }

    private static Stream<Node> ends(Model model, int side) {
        Segment segment = model.contour().sides().get(side).segment();
        return Stream.of(segment.start(), segment.end()).map(Node::at);
    }

    /** Which of its figures a model leaves without a value. */
    public static List<String> warnings(Model model) {
        return unbounded(model).stream()
                .sorted()
                .map(side -> model.contour()
                        .bodies()
                        .get(model.contour().bodyOf(side))
                        .name())
                .distinct()
                .map(
                        name -> name
                                + " has a given pressure, and the velocity there has no bound at an edge or is not known, so its impedance and the efficiency are NaN, and the power too if two pressures meet and anything absorbs or is incident; give it a velocity if you need them")
                .toList();
    }
}
