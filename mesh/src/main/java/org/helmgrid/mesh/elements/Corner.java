package org.helmgrid.mesh.elements;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.internal.Node;
import org.helmgrid.api.physics.Boundary;

/**
 * A place where sides end, and how rough the field is there: about strength·r^exponent, plus kink·r² where only the
 * curvature jumps.
 *
 * @param node where it is
 * @param exponent π over the widest angle between its sides
 * @param strength from 0 where they continue straight to 1
 * @param kink the jump of the curvature
 * @param reach the length beyond which other features shape the field
 */
record Corner(Node node, double exponent, double strength, double kink, double reach) {
    private record Arm(int side, double angle, double curvature) {}

    /** The root of the field's rough energy within that radius, where all of it within {@code scale} has energy 1. */
    double amplitude(double radius, double scale) {
        double local = Math.min(reach, scale);
        double near = Math.min(1, radius / local);
        return local / scale * (strength * Math.pow(near, exponent) + 0.3 * Math.min(1, kink * local) * near * near);
    }

    /** The corners of a contour, by their nodes. Smooth joints are left out. */
    static Map<Node, Corner> of(Contour contour) {
        Map<Node, List<Arm>> arms = new LinkedHashMap<>();
        for (int side = 0; side < contour.sides().size(); side++) {
            Segment segment = contour.sides().get(side).segment();
            for (Segment outwards : List.of(segment, segment.reversed())) {
                Node node = Node.at(outwards.start());
                Arm arm = arm(side, outwards);
                List<Arm> there = arms.computeIfAbsent(node, key -> new ArrayList<>(2));
                there.add(arm);
                if (contour.ground() && node.onAxis()) {
                    there.add(new Arm(side, -arm.angle(), -arm.curvature()));
                }
            }
        }
        Map<Node, Corner> corners = new LinkedHashMap<>();
        arms.forEach((node, there) -> {
            Corner corner = of(node, there, contour);
            if (corner.strength() > 1e-9 || corner.kink() * corner.reach() > 1e-4) {
                corners.put(node, corner);
            }
        });
        return corners;
    }

    private static Arm arm(int side, Segment outwards) {
        Point tangent = outwards.derivative(0);
        if (tangent.norm() < 1e-9 * outwards.length()) {
            tangent = outwards.derivative(1e-9);
        }
        double step = 1e-7;
        Point next = outwards.derivative(step);
        double curvature = outwards.straight() ? 0 : tangent.cross(next) / (step * Math.pow(next.norm(), 3));
        return new Arm(side, Math.atan2(tangent.y(), tangent.x()), curvature);
    }

    private static Corner of(Node node, List<Arm> arms, Contour contour) {
        arms.sort(Comparator.comparingDouble(Arm::angle));
        double widest =
                2 * Math.PI + arms.get(0).angle() - arms.get(arms.size() - 1).angle();
        double reach = 0;
        boolean changes = false;
        boolean turnsSoft = false;
        Boundary first = contour.sides().get(arms.get(0).side()).boundary();
        for (int i = 0; i < arms.size(); i++) {
            widest = i == 0
                    ? widest
                    : Math.max(widest, arms.get(i).angle() - arms.get(i - 1).angle());
            Side side = contour.sides().get(arms.get(i).side());
            reach = Math.max(reach, 4 * side.segment().length());
            changes |= !side.boundary().equals(first);
            turnsSoft |= (side.boundary() instanceof Boundary.Soft) != (first instanceof Boundary.Soft);
        }
        double exponent = Math.min(1, Math.PI / widest / (turnsSoft ? 2 : 1));
        double strength = Math.max(Math.min(1, 3 * (1 - exponent)), changes || arms.size() > 2 ? 0.5 : 0);
        double kink = arms.size() == 2
                ? Math.abs(arms.get(0).curvature() + arms.get(1).curvature())
                : 0;
        return new Corner(node, exponent, strength, kink, reach);
    }
}
