package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;

/** An open outline that spans a whole period. With its copies it is the surface of a solid that lies below it. */
final class EndlessSurface {
    /** The round-off of single precision, in which many files were computed. */
    private static final double CLOSING_GAP = 2e-7;

    /** Ends that miss a period by less than this share of it were probably meant to span it. */
    private static final double NEARLY = 0.01;

    /** Points on each side in the search for the lowest. */
    private static final int SAMPLES = 64;

    private EndlessSurface() {}

    /** How far a body's ends are from lying one period apart, as a share of it. */
    private static double miss(Body body, double period) {
        if (body.closed() || body.sides().isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        Point span = end(body).minus(start(body));
        return Math.hypot(Math.abs(span.x()) - period, span.y()) / period;
    }

    static boolean is(Body body, double period) {
        return miss(body, period) <= CLOSING_GAP;
    }

    static void warnIfNearly(Body body, double period, Remarks warnings) {
        if (!is(body, period) && miss(body, period) < NEARLY) {
            warnings.add(
                    "curves nearly span the period",
                    "the ends of " + body.name() + " miss being one period apart by "
                            + Words.number(miss(body, period) * period, 3)
                            + ", so it is a row of thin screens with slits; make it span the period exactly if it is an endless surface");
        }
    }

    private static Point start(Body body) {
        return body.sides().get(0).segment().start();
    }

    private static Point end(Body body) {
        return body.sides().get(body.sides().size() - 1).segment().end();
    }

    /** The first coordinate halfway between its ends. */
    static double middle(Body surface) {
        return (start(surface).x() + end(surface).x()) / 2;
    }

    /** The solid under so many copies on either side, down to that height. Its walls start at the lowest point, where nothing is in their way. */
    static Body solid(Body surface, double period, int copies, double bottom) {
        if (SceneSetting.fluidOf(surface).isPresent()) {
            throw new InputException(
                    surface.name()
                            + " spans the period, and an endless surface cannot be a fluid's; draw a layer as a polygon that is one period wide");
        }
        List<Side> cell = new ArrayList<>(
                start(surface).x() < end(surface).x() ? surface.sides() : Chain.reversed(surface.sides()));
        Side last = cell.get(cell.size() - 1);
        Point seam = cell.get(0).segment().start().plus(new Point(period, 0));
        cell.set(
                cell.size() - 1, new Side(last.segment().withEnds(last.segment().start(), seam), last.boundary()));

        int lowest = IntStream.range(0, SAMPLES * cell.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> cell.get(i / SAMPLES)
                        .segment()
                        .at((double) (i % SAMPLES) / SAMPLES)
                        .y()))
                .orElseThrow();
        List<Side> row = new ArrayList<>();
        IntStream.rangeClosed(-copies - 1, copies + 1)
                .forEach(turns -> row.addAll(Tiling.shifted(cell, turns * period)));
        List<Side> sides =
                new ArrayList<>(row.subList(lowest / SAMPLES, row.size() - cell.size() + lowest / SAMPLES + 1));
        double cut = (double) (lowest % SAMPLES) / SAMPLES;
        Side closing = sides.remove(sides.size() - 1);
        if (cut > 0) {
            sides.set(
                    0,
                    new Side(sides.get(0).segment().part(cut, 1), sides.get(0).boundary()));
            sides.add(new Side(closing.segment().part(0, cut), closing.boundary()));
        }
        Point left = sides.get(0).segment().start();
        Point right = sides.get(sides.size() - 1).segment().end();
        BasicOutlines.chain(List.of(right, new Point(right.x(), bottom), new Point(left.x(), bottom), left), false)
                .segments()
                .forEach(wall -> sides.add(new Side(wall, Boundary.hard())));
        return new Body(surface.name(), sides, true);
    }
}
