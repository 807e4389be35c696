package org.helmgrid.mesh.elements;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.internal.Node;

/**
 * A place where sides end, and how rough the field is there: about strength·r^exponent, plus kink·r² where only the
 * curvature jumps. Over distances at which one side acts as soft and another as hard, the exponent is halved.
 *
 * @param node where it is
 * @param widest the widest angle between its sides
 * @param strength from 0 where they continue straight to 1
 * @param kink the jump of the curvature
 * @param reach the length beyond which other features shape the field
 * @param mixedFrom the distance from which one of its sides acts as soft
 * @param mixedTo the distance from which all do
 */
record Corner(Node node, double widest, double strength, double kink, double reach, double mixedFrom, double mixedTo) {

    /** The strength of a change of condition or a junction, however straight. */
    private static final double CHANGE = 0.5;
    /** The amplitude of a jump in curvature by one over the length, beside that of a full corner. */
    private static final double KINK = 0.3;

    /** The power of r in the field, at that distance. */
    double exponent(double radius) {
        return Math.min(1, Math.PI / widest / (mixedFrom < radius && radius <= mixedTo ? 2 : 1));
    }

    /** The root of the field's rough energy within that radius, where all of it within {@code scale} has energy 1. */
    double amplitude(double radius, double scale) {
        double local = Math.min(reach, scale);
        double near = Math.min(1, radius / local);
        // The ratio of the least to the largest of the mixed distances between radius and local.
        double mixed = mixedFrom < mixedTo ? Math.min(1, Math.max(radius, mixedFrom) / Math.min(local, mixedTo)) : 1;
        double rough = Math.pow(near / mixed, Math.min(1, Math.PI / widest))
                * Math.pow(mixed, Math.min(1, Math.PI / widest / 2));
        return local / scale * ((mixed < 1 ? 1 : strength) * rough + KINK * Math.min(1, kink * local) * near * near);
    }

    /** The corners of a contour, by their nodes, given each side's {@link SideTraits#softness}. Smooth joints are left out. */
    static Map<Node, Corner> of(Contour contour, IntToDoubleFunction softness) {
        Map<Node, Corner> corners = new LinkedHashMap<>();
        Arm.of(contour).forEach((node, there) -> {
            Corner corner = contour.ground() && node.onAxis()
                    ? ofFoot(node, there, contour, softness)
                    : of(node, there, contour, softness);
            if (corner.strength() > 1e-9 || corner.kink() * corner.reach() > 1e-4) {
                corners.put(node, corner);
            }
        });
        return corners;
    }

    /** Where a strip ends, the ground is one more side. Any other foot is a corner between its sides and their images. */
    private static Corner ofFoot(Node node, List<Arm> arms, Contour contour, IntToDoubleFunction softness) {
        if (arms.stream().anyMatch(arm -> contour.isStrip(arm.side()))) {
            return of(node, Arm.withGround(arms, contour), contour, softness);
        }
        List<Arm> all = new ArrayList<>(arms);
        arms.forEach(arm -> all.add(arm.mirrored()));
        Corner mirrored = of(node, all, contour, softness);
        // An admittance makes the mirror imperfect, in the second derivatives of the field.
        double imperfection =
                Double.isFinite(softness.applyAsDouble(Arm.GROUND)) ? softness.applyAsDouble(Arm.GROUND) : 0;
        return new Corner(
                node,
                mirrored.widest,
                mirrored.strength,
                mirrored.kink + imperfection,
                mirrored.reach,
                mirrored.mixedFrom,
                mirrored.mixedTo);
    }

    /** Its copy that far along the first axis. */
    Corner shifted(double shift) {
        return new Corner(node.shifted(shift), widest, strength, kink, reach, mixedFrom, mixedTo);
    }

    /** This corner, with what its angles alone do not tell. */
    Corner sharpened(Wedges wedges) {
        if (wedges.jumps(node)) {
            // The outputs' error then falls as it does where soft meets hard.
            return new Corner(node, widest, 1, kink, reach, 0, Double.POSITIVE_INFINITY);
        }
        if (!wedges.joinsMedia(node)) {
            return this;
        }
        double exponent = wedges.exponent(node);
        double angle = Math.PI / exponent / (mixedFrom == 0 && mixedTo > 0 ? 2 : 1);
        return new Corner(
                node,
                Math.max(widest, angle),
                Math.max(strength, Math.min(1, 3 * (1 - exponent))),
                kink,
                reach,
                mixedFrom,
                mixedTo);
    }

    private static Corner of(Node node, List<Arm> arms, Contour contour, IntToDoubleFunction softness) {
        arms.sort(Comparator.comparingDouble(Arm::angle));
        double widest =
                2 * Math.PI + arms.get(0).angle() - arms.get(arms.size() - 1).angle();
        for (int i = 1; i < arms.size(); i++) {
            widest = Math.max(widest, arms.get(i).angle() - arms.get(i - 1).angle());
        }
        List<Side> sides = arms.stream()
                .filter(arm -> arm.side() != Arm.GROUND)
                .map(arm -> contour.sides().get(arm.side()))
                .toList();
        boolean changes = arms.size() > 2
                || sides.size() < arms.size()
                || sides.stream().map(Side::boundary).distinct().count() > 1;
        double reach = 4
                * sides.stream()
                        .mapToDouble(side -> side.segment().length())
                        .max()
                        .orElseThrow();
        double softest = 0;
        double hardest = Double.POSITIVE_INFINITY;
        for (Arm arm : arms) {

            softest = Math.max(softest, softness.applyAsDouble(arm.side()));
            hardest = Math.min(hardest, softness.applyAsDouble(arm.side()));
        }
        // It grows with the bend, and is full from a right angle on.
        double strength = Math.max(Math.min(1, 3 * (1 - Math.PI / widest)), changes ? CHANGE : 0);
        double kink = arms.size() == 2
                ? Math.abs(arms.get(0).curvature() + arms.get(1).curvature())
                : 0;
        return new Corner(node, widest, strength, kink, reach, 1 / softest, 1 / hardest);
    }
}
