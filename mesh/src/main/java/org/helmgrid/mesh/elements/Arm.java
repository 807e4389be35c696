package org.helmgrid.mesh.elements;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.internal.Node;

/**
 * A side as it leaves one of its ends.
 *
 * @param side its number, or {@link #GROUND}
 * @param starts whether it starts there, so that its front lies clockwise
 * @param angle the direction in which it leaves
 * @param curvature there, to the left
 */
record Arm(int side, boolean starts, double angle, double curvature) {
    /** Stands for the ground among the numbers of sides. */
    static final int GROUND = -1;

    /** Those at each end of a contour's sides. In a row, a node has those of its copies too. */
    static Map<Node, List<Arm>> of(Contour contour) {
        Map<Node, List<Arm>> atHome = new HashMap<>();
        Map<Node, List<Arm>> arms = new LinkedHashMap<>();
        for (int side = 0; side < contour.sides().size(); side++) {
            Segment segment = contour.sides().get(side).segment();
            for (Arm arm : List.of(of(side, true, segment), of(side, false, segment.reversed()))) {
                List<Arm> there = atHome.computeIfAbsent(contour.home(arm.node(contour)), key -> new ArrayList<>(2));
                there.add(arm);
                arms.put(arm.node(contour), there);
            }
        }
        return arms;
    }

    /** The end of its side from which it leaves. */
    Node node(Contour contour) {
        Segment segment = contour.sides().get(side).segment();
        return Node.at(starts ? segment.start() : segment.end());
    }

    private static Arm of(int side, boolean starts, Segment outwards) {
        Point tangent = outwards.derivative(0);
        if (tangent.norm() < 1e-9 * outwards.length()) {
            tangent = outwards.derivative(1e-9);
        }
        double step = 1e-7;
        Point next = outwards.derivative(step);
        double curvature = outwards.straight() ? 0 : tangent.cross(next) / (step * Math.pow(next.norm(), 3));
        return new Arm(side, starts, Math.atan2(tangent.y() + 0.0, tangent.x()), curvature);
    }

    /** The arms at a foot, with the ground in each direction in which no strip lies. */
    static List<Arm> withGround(List<Arm> arms, Contour contour) {
        List<Arm> all = new ArrayList<>(arms);
        for (double angle : new double[] {0, Math.PI}) {
            if (arms.stream().noneMatch(arm -> contour.isStrip(arm.side()) && Math.cos(arm.angle() - angle) > 0)) {
                all.add(new Arm(GROUND, angle > 0, angle, 0));
            }
        }
        return all;
    }

    /** Its image in the ground. */
    Arm mirrored() {
        return new Arm(side, !starts, -angle, -curvature);
    }
}
