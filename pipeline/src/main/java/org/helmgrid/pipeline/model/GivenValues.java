package org.helmgrid.pipeline.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.api.physics.Motion;
import org.helmgrid.assembly.quadrature.Demand;
import org.helmgrid.assembly.quadrature.Rule;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.mesh.elements.Contour;

/** The g of a·u + b·∂u/∂n = g on each driven side, in the frame's unit. Immutable. */
public final class GivenValues {
    /** Gauss points beyond those for two polynomials of the element's degree. */
    private static final int SPARE_POINTS = 3;

    /** A crowded rule has twice the points and so many more. */
    private static final int CROWDING_POINTS = 16;

    private static final Demand EXACT = Demand.of(1e-15, 0);

    private final Contour contour;
    private final BitSet uniform = new BitSet();
    private final Map<Integer, Profile> profiles = new HashMap<>();

    /** The values along one side, which are smooth between its kinks. */
    record Profile(Values values, List<Double> kinks) {}

    /** A function of the arc length from a side's start, and of the unit normal there. */
    interface Values {
        Complex at(double arc, Point normal);
    }

    /**
     * A point of a quadrature rule on an element.
     *
     * @param s its parameter
     * @param weight for integrals over the parameter
     * @param speed the arc length for each unit of that
     * @param value g there
     */
    public record Sample(double s, double weight, double speed, Complex value) {}

    GivenValues(Geometry geometry, Frame frame, Contour contour, Partition partition, Tone tone) {
        this.contour = contour;
        for (int index = 0; index < contour.bodies().size(); index++) {
            List<Side> sides = contour.bodies().get(index).sides();
            boolean earthed = partition.site().isEarthed()
                    && sides.stream().anyMatch(side -> side.segment().start().y() == 0);
            uniform.set(
                    index,
                    !earthed
                            && sides.stream()
                                    .allMatch(side ->
                                            side.boundary().equals(sides.get(0).boundary())));
        }
        VelocityTables tables = new VelocityTables(frame, contour);
        for (int side = 0; side < contour.sides().size(); side++) {
            Boundary boundary = contour.sides().get(side).boundary();
            Optional<Motion> motion = Materials.motion(boundary);
            if (motion.isPresent()) {
                int index = contour.bodyOf(side);
                Body body = contour.bodies().get(index);
                if (!body.closed() && !geometry.isStrip(index) && !(motion.get() instanceof Motion.Rigid)) {
                    throw new InputException(
                            body.name()
                                    + " is a thin screen, whose two faces have opposite normals; give its velocity as {x: ..., y: ...}, or give it some thickness");
                }
                Profile velocity = velocity(motion.get(), side, tables);
                Complex factor = tone.slopePerVelocity()
                        .times(partition
                                .regions()
                                .get(partition.faces().get(side).front())
                                .medium()
                                .density());
                profiles.put(
                        side,
                        new Profile(
                                (arc, normal) ->
                                        velocity.values().at(arc, normal).times(factor),
                                velocity.kinks()));
            } else if (boundary.isDriven()) {
                profiles.put(side, new Profile((arc, normal) -> Materials.pressure(boundary), List.of()));
            }
        }
    }

    private static Profile velocity(Motion motion, int side, VelocityTables tables) {
        if (motion instanceof Motion.Normal own) {
            return new Profile((arc, normal) -> own.velocity(), List.of());
        }
        if (motion instanceof Motion.Rigid own) {
            return new Profile(
                    (arc, normal) -> own.x().times(normal.x()).plus(own.y().times(normal.y())), List.of());
        }
        return tables.on(side, (Motion.Table) motion);
    }

    /** Whether any side is driven. */
    public boolean any() {
        return !profiles.isEmpty();
    }

    /** Whether that side is. */
    public boolean drives(int side) {
        return profiles.containsKey(side);
    }

    /** The arc lengths at which what is given on that side is not smooth, ascending. */
    public List<Double> kinks(int side) {
        return Optional.ofNullable(profiles.get(side)).stream()
                .flatMap(profile -> profile.kinks().stream())
                .sorted()
                .toList();
    }

    /** Whether a body has one condition all around, with no foot on an earthed floor. */
    public boolean isUniform(int body) {
        return uniform.get(body);
    }

    /** The pressure that is given on a side, or zero. */
    public Complex pressure(int side) {
        return Materials.pressure(contour.sides().get(side).boundary());
    }

    /** For each element of a space, a rule that integrates g times two of its polynomials. It is empty where nothing is given. */
    public List<List<Sample>> on(Space space) {
        return on(space, side -> false);
    }

    /** The same, but on some sides the points crowd towards each element's ends, to integrate a field that is rough there. */
    public List<List<Sample>> on(Space space, IntPredicate crowded) {
        List<List<Sample>> rules = new ArrayList<>();
        List<Element> elements = space.elements();
        double arc = 0;
        for (int e = 0; e < elements.size(); e++) {
            Element element = elements.get(e);
            arc = e > 0 && elements.get(e - 1).side() == element.side()
                    ? arc + elements.get(e - 1).length()
                    : 0;
            Profile profile = profiles.get(element.side());
            rules.add(
                    profile == null
                            ? List.of()
                            : rule(element, space.elementDegree(e), arc, profile, crowded.test(element.side())));
        }
        return rules;
    }

    private static List<Sample> rule(Element element, int degree, double start, Profile profile, boolean crowded) {
        double[] cuts = DoubleStream.concat(
                        DoubleStream.of(0, 1),
                        profile.kinks().stream()
                                .mapToDouble(kink -> kink - start)
                                .filter(arc -> arc > 0 && arc < element.length())
                                .map(arc -> parameter(element, arc)))
                .sorted()
                .toArray();
        int points = EXACT.points(2 * degree, element.smoothness(), 0) + SPARE_POINTS;
        Rule gauss = Rule.gauss(crowded ? Math.min(Rule.MAX_GAUSS, 2 * points + CROWDING_POINTS) : points);
        List<Sample> samples = new ArrayList<>();
        for (int piece = 1; piece < cuts.length; piece++) {
            double width = cuts[piece] - cuts[piece - 1];
            for (int i = 0; i < gauss.size(); i++) {
                double t = gauss.nodes()[i];
                // This substitution turns s·ln s into t⁵·ln t.
                double s = cuts[piece - 1] + width * (crowded ? t * t * t * (10 - 15 * t + 6 * t * t) : t);
                double stretch = crowded ? 30 * Math.pow(t * (1 - t), 2) : 1;
                Point tangent = element.derivative(s);
                Point normal = new Point(tangent.y(), -tangent.x()).times(1 / tangent.norm());
                double arc = start + (profile.kinks().isEmpty() ? 0 : arcLength(element, s));
                samples.add(new Sample(
                        s,
                        width * stretch * gauss.weights()[i],
                        tangent.norm(),
                        profile.values().at(arc, normal)));
            }
        }
        return samples;
    }

    /** The length of an element up to a parameter. */
    public static double arcLength(Element element, double s) {
        Rule rule = Rule.gauss(EXACT.points(0, element.smoothness(), 0));
        double arc = 0;
        for (int i = 0; i < rule.size(); i++) {
            arc += s
                    * rule.weights()[i]
                    * element.derivative(s * rule.nodes()[i]).norm();
        }
        return arc;
    }

    /** Its inverse, by Newton's method. */
    private static double parameter(Element element, double arc) {
        double s = arc / element.length();
        for (int step = 0; step < 6 && !element.isStraight(); step++) {
            s = Math.max(
                    1e-9,
                    Math.min(
                            1 - 1e-9,
                            s
                                    - (arcLength(element, s) - arc)
                                            / element.derivative(s).norm()));
        }
        return s;
    }
}
