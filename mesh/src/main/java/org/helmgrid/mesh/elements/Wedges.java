package org.helmgrid.mesh.elements;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.internal.Node;
import org.helmgrid.api.physics.Boundary;

/**
 * The field close to a place where sides end. There it is r^λ·f(θ), with f″ + λ²f = 0 in each wedge between two sides. Across a fluid's surface f and f′/ρ are continuous, and at a wall one of them vanishes. Immutable.
 */
public final class Wedges {
    /** Steps in the search for an exponent between 0 and 1. */
    private static final int STEPS = 400;

    private final Contour contour;
    private final List<SideTraits> sides;
    private final double groundSoftness;
    private final Map<Node, List<Arm>> arms;

    private record Wedge(double angle, double density) {}

    /** For sides with those traits, and a ground of that softness if the contour has one. */
    public Wedges(Contour contour, List<SideTraits> sides, double groundSoftness) {
        this.contour = contour;
        this.sides = sides;
        this.groundSoftness = groundSoftness;
        arms = Arm.of(contour);
    }

    /** Anticlockwise. */
    private List<Arm> around(Node node) {
        List<Arm> own = Objects.requireNonNull(arms.get(node));
        return (contour.ground() && node.onAxis() ? Arm.withGround(own, contour) : own)
                .stream().sorted(Comparator.comparingDouble(Arm::angle)).toList();
    }

    private boolean transmits(Arm arm) {
        return arm.side() != Arm.GROUND && sides.get(arm.side()).transmits();
    }

    private boolean isSoft(Arm arm) {
        return Double.isInfinite(
                arm.side() == Arm.GROUND
                        ? groundSoftness
                        : sides.get(arm.side()).softness());
    }

    /** Whether a fluid's surface meets more than one other side there, or the ground. */
    boolean joinsMedia(Node node) {
        List<Arm> around = around(node);
        return around.size() > 2 && around.stream().anyMatch(this::transmits);
    }

    /** Whether two different pressures are given there. */
    public boolean jumps(Node node) {
        List<Boundary> given = around(node).stream()
                .filter(this::isSoft)
                .map(arm -> arm.side() == Arm.GROUND
                        ? Boundary.soft()
                        : contour.sides().get(arm.side()).boundary())
                .distinct()
                .toList();
        return given.size() > 1 && given.stream().anyMatch(Boundary::isDriven);
    }

    /** The least λ above 0 at an end of a side, or 1 if that is less. */
    public double exponent(Node node) {
        List<Arm> around = around(node);
        int count = around.size();
        if (around.stream().allMatch(this::transmits)) {
            return aroundRing(
                    IntStream.range(0, count).mapToObj(i -> after(around, i)).toList());
        }
        double least = 1;
        for (int first = 0; first < count; first++) {
            if (!transmits(around.get(first)) && after(around, first).density() > 0) {
                List<Wedge> fan = new ArrayList<>(List.of(after(around, first)));
                while (transmits(around.get((first + fan.size()) % count))) {
                    fan.add(after(around, (first + fan.size()) % count));
                }
                least = Math.min(
                        least,
                        betweenWalls(fan, isSoft(around.get(first)), isSoft(around.get((first + fan.size()) % count))));
            }
        }
        return least;
    }

    /** The wedge from an arm to the next. */
    private Wedge after(List<Arm> around, int index) {
        Arm arm = around.get(index);
        boolean last = index + 1 == around.size();
        Arm next = around.get(last ? 0 : index + 1);
        double angle = next.angle() - arm.angle() + (last ? 2 * Math.PI : 0);
        if (arm.side() != Arm.GROUND) {
            SideTraits side = sides.get(arm.side());
            return new Wedge(angle, arm.starts() ? side.backDensity() : side.frontDensity());
        }
        if (arm.starts() || next.side() == Arm.GROUND) {
            return new Wedge(angle, 0);
        }
        SideTraits side = sides.get(next.side());
        return new Wedge(angle, next.starts() ? side.frontDensity() : side.backDensity());
    }

    /** f and f′/(λρ) after the wedges, from their values before, as the two coordinates of a point. */
    private static Point across(List<Wedge> wedges, double exponent, Point start) {
        Point state = start;
        for (Wedge wedge : wedges) {
            double cos = Math.cos(exponent * wedge.angle());
            double sin = Math.sin(exponent * wedge.angle());
            state = new Point(
                    cos * state.x() + sin * wedge.density() * state.y(),
                    cos * state.y() - sin / wedge.density() * state.x());
        }
        return state;
    }

    /** The first λ at which f, started as one wall demands, meets the other's demand. */
    private static double betweenWalls(List<Wedge> fan, boolean softStart, boolean softEnd) {
        DoubleUnaryOperator defect = exponent -> {
            Point end = across(fan, exponent, softStart ? new Point(0, 1) : new Point(1, 0));
            return softEnd ? end.x() : end.y();
        };
        double sign = Math.signum(defect.applyAsDouble(0.1 / STEPS));
        return first(exponent -> sign * defect.applyAsDouble(exponent) <= 0);
    }

    /** f is periodic where the trace of a whole turn comes back to 2. By symmetry it may only touch that value. */
    private static double aroundRing(List<Wedge> ring) {
        DoubleUnaryOperator trace =
                exponent -> across(ring, exponent, new Point(1, 0)).x()
                        + across(ring, exponent, new Point(0, 1)).y();
        double halfway = first(exponent -> trace.applyAsDouble(exponent) < 0);
        return first(exponent -> exponent > halfway && trace.applyAsDouble(exponent) > 2 - 1e-4);
    }

    private static double first(DoublePredicate holds) {
        return IntStream.range(1, STEPS)
                .mapToDouble(step -> (double) step / STEPS)
                .filter(holds)
                .findFirst()
                .orElse(1);
    }
}
