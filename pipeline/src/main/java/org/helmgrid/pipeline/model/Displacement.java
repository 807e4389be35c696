package org.helmgrid.pipeline.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Motion;

/** How fast each point of a model's contour moves with one parameter, in the frame's unit. Immutable. */
public final class Displacement {
    private static final double[] ENDS = {0, 1};

    /** Uneven, so that no wave along a curve vanishes at all of them. */
    private static final double[] ALONG = {0, 0.083, 0.227, 0.389, 0.541, 0.709, 0.877, 1};

    /** A smooth motion's second difference is far below this share of its step, and a kink's is as large as the step. */
    private static final double KINK = 1e-3;

    private final Model model;
    private final Stencil stencil;
    private final List<Segment> base;

    /** The repaired sides in each term of the stencil. */
    private final List<List<Segment>> moved = new ArrayList<>();

    private final BitSet moving = new BitSet();
    private double largest;

    /** Refuses a parameter under which the sides do not stay joined as they are. */
    public Displacement(Model model, Stencil stencil) {
        this.model = model;
        this.stencil = stencil;
        base = segments(model.geometry());
        for (Stencil.Term term : stencil.terms()) {
            moved.add(segments(repaired(term.setup())));
            requireSameJoints(moved.get(moved.size() - 1));
        }
        IntStream.range(0, base.size()).forEach(this::survey);
        moving.stream().filter(model.given()::drives).forEach(this::requirePortableDrive);
    }

    /** What is given on a side that moves must be a known layer that does not depend on where the side lies. */
    private void requirePortableDrive(int side) {
        Equations equations = model.equationsAt(side);
        if (Materials.motion(model.contour().sides().get(side).boundary())
                        .filter(motion -> !(motion instanceof Motion.Normal))
                        .isPresent()
                || !equations.forcing(side).orElseThrow().loads().stream().allMatch(Complex::isZero)) {
            throw new InputException(
                    "the parameter " + stencil.name() + " moves a driven side of "
                            + equations.obstacle().name()
                            + ", and a gradient covers that only for one normal velocity or pressure on a solid; hold that side still");
        }
    }

    /** The parameters at which to look whether a segment has moved. */
    static double[] probes(Segment segment) {
        return segment.straight() ? ENDS : ALONG;
    }

    private static List<Segment> segments(Geometry geometry) {
        return geometry.bodies().stream()
                .flatMap(body -> body.sides().stream())
                .map(Side::segment)
                .toList();
    }

    private Geometry repaired(Setup setup) {
        Geometry other;
        try {
            other = new Geometry(setup, new HashSet<>());
        } catch (InputException e) {
            throw stencil.refusal("the least change of it makes the scene invalid (" + e.getMessage() + ")");
        }
        if (!outline(other).equals(outline(model.geometry()))) {
            throw stencil.refusal("the least change of it adds or removes a side, as when bodies part or merge");
        }
        return other;
    }

    /** The number of each body's sides, which is negative for an open one. */
    private static List<Integer> outline(Geometry geometry) {
        return geometry.bodies().stream()
                .map(body -> body.closed() ? body.sides().size() : -body.sides().size())
                .toList();
    }

    private void requireSameJoints(List<Segment> other) {
        Map<Point, Point> images = new HashMap<>();
        for (int side = 0; side < base.size(); side++) {
            for (double t : ENDS) {
                Point from = base.get(side).at(t);
                Point to = other.get(side).at(t);
                if (!to.equals(images.computeIfAbsent(from, first -> to))) {
                    throw stencil.refusal("it parts sides that meet at " + Placement.place(from));
                }
                if (model.site().hasFloor() && (from.y() == 0) != (to.y() == 0)) {
                    throw stencil.refusal("it lifts the foot at " + Placement.place(from) + " off the ground");
                }
            }
        }
    }

    private void survey(int side) {
        double size = model.frame().size();
        // The three values are 1, −1 and 0 steps away, or 1, 2 and 0.
        int middle = stencil.terms().get(0).steps() == -stencil.terms().get(1).steps() ? 0 : 1;
        for (double t : base.get(side).straight() && moved.get(0).get(side).straight() ? ENDS : ALONG) {
            Point near = moved.get(0).get(side).at(t).minus(base.get(side).at(t));
            Point far = moved.get(1).get(side).at(t).minus(base.get(side).at(t));
            double bend = near.times(middle == 0 ? 1 : -2).plus(far).norm();
            if (bend
                    > KINK * (near.norm() + stencil.step())
                            + 1e3 * model.frame().resolution() * size) {
                throw stencil.refusal(
                        "the point " + Placement.place(base.get(side).at(t)) + " does not follow it smoothly");
            }
            if (near.norm() > 0 || far.norm() > 0) {
                moving.set(side);
                largest = Math.max(largest, at(side, t).norm());
            }
        }
    }

    /** Whether a side moves at all. */
    public boolean moves(int side) {
        return moving.get(side);
    }

    /** Whether a side is straight and stays so. */
    public boolean isLinear(int side) {
        return base.get(side).straight()
                && moved.stream().allMatch(sides -> sides.get(side).straight());
    }

    /** About the highest speed. */
    public double largest() {
        return largest;
    }

    /** The velocity of a side's point at t. */
    public Point at(int side, double t) {
        return difference(side, segment -> segment.at(t));
    }

    /** Its derivative by t. */
    public Point slope(int side, double t) {
        return difference(side, segment -> segment.derivative(t));
    }

    private Point difference(int side, Function<Segment, Point> reading) {
        Point own = reading.apply(base.get(side));
        Point sum = new Point(0, 0);
        for (int i = 0; i < moved.size(); i++) {
            sum = sum.plus(reading.apply(moved.get(i).get(side))
                    .minus(own)
                    .times(stencil.terms().get(i).weight()));
        }
        return sum.times(1 / model.frame().size());
    }
}
