package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;

/**
 * One cell of a row with as many copies around it as can touch it, ready for the usual {@link Repair}.
 *
 * @param setting of all those bodies
 * @param centre the first coordinate of the cell's middle
 * @param width of the bodies of one cell, about that middle
 * @param copies on either side
 * @param bedrock the height below which all is solid, under an endless surface
 */
record Tiling(SceneSetting setting, double period, double centre, double width, int copies, double bedrock) {
    /** The most periods that the bodies of one cell may span. Each costs two more images of every entry. */
    private static final int WIDEST = 32;

    /** Copies that are this share of the period apart need no repair, and no warning. */
    private static final double CLEAR = 1e-5;

    static Tiling of(List<Body> given, double period, boolean ground) {
        SceneSetting plain = SceneSetting.of(given, Optional.empty(), ground);
        List<Body> surfaces =
                given.stream().filter(body -> EndlessSurface.is(body, period)).toList();
        if (surfaces.size() > 1) {
            throw new InputException(
                    surfaces.get(0).name() + " and " + surfaces.get(1).name()
                            + " both span the period, but all is solid under an endless surface; remove the lower one, or draw a layer as a polygon that is one period wide");
        }
        List<BoundingBox> boxes = given.stream().map(Tiling::box).toList();
        BoundingBox all = boxes.stream().reduce(BoundingBox::union).orElse(new BoundingBox(0, 0, 0, 0));
        double centre = surfaces.isEmpty() ? middle(all) : EndlessSurface.middle(surfaces.get(0));
        List<Body> cell = new ArrayList<>();
        double width = 0;
        for (int i = 0; i < given.size(); i++) {
            BoundingBox box = boxes.get(i);
            double shift = surfaces.contains(given.get(i)) ? 0 : period * Math.rint((centre - middle(box)) / period);
            width = Math.max(width, 2 * Math.max(box.right() + shift - centre, centre - box.left() - shift));
            if (box.right() - box.left() > WIDEST * period) {
                throw new LimitException(given.get(i).name() + " is "
                        + Words.number((box.right() - box.left()) / period, 3) + " periods wide, and at most " + WIDEST
                        + " are allowed; check that the period and the drawing have the same unit");
            }
            if (!surfaces.contains(given.get(i)) || box.right() - box.left() > (1 + CLEAR) * period) {
                requireClearOfCopies(given.get(i), box, period);
            }
            cell.add(shifted(given.get(i), shift));
        }
        // A body that is cut short at the row's end must be too wide to be taken for a whole one.
        int copies = width < (1 - CLEAR) * period ? 0 : (int) (1.5 * width / period + 0.501);
        double bottom = all.bottom() - 2 * period;
        List<Body> bodies = new ArrayList<>();
        for (Body body : cell) {
            bodies.addAll(
                    surfaces.contains(body)
                            ? List.of(EndlessSurface.solid(body, period, copies, bottom))
                            : turns(copies)
                                    .mapToObj(turns -> shifted(body, turns * period))
                                    .toList());
        }
        SceneSetting setting = bodies.equals(given) ? plain : SceneSetting.of(bodies, Optional.empty(), ground);
        given.forEach(body -> EndlessSurface.warnIfNearly(body, period, setting.warnings()));
        return new Tiling(
                setting,
                period,
                centre,
                width,
                copies,
                surfaces.isEmpty() ? Double.NEGATIVE_INFINITY : bottom + period);
    }

    /** 0, 1, −1, 2 and so on. */
    static IntStream turns(int most) {
        return IntStream.rangeClosed(0, 2 * most).map(i -> i % 2 == 1 ? (i + 1) / 2 : -i / 2);
    }

    static BoundingBox box(Body body) {
        return Chain.of(0, body.sides(), body.closed()).box();
    }

    static double middle(BoundingBox box) {
        return (box.left() + box.right()) / 2;
    }

    static List<Side> shifted(List<Side> sides, double shift) {
        return sides.stream()
                .map(side -> new Side(side.segment().map(Affine.translation(shift, 0)), side.boundary()))
                .toList();
    }

    private static Body shifted(Body body, double shift) {
        return shift == 0 ? body : new Body(body.name(), shifted(body.sides(), shift), body.closed());
    }

    /** A body may touch its copies. One that overlaps them most likely has the wrong period. */
    private static void requireClearOfCopies(Body body, BoundingBox box, double period) {
        double width = box.right() - box.left();
        for (int turns = 1; turns * period < width - box.tolerance(); turns++) {
            SceneSetting pair = SceneSetting.of(List.of(body, shifted(body, turns * period)), Optional.empty(), false);
            Cleaning cleaning = new Cleaning(pair);
            List<Chain> chains = Stream.of(0, 1)
                    .flatMap(index -> cleaning.chains(index).stream())
                    .toList();
            StrandTree tree = new StrandTree(chains);
            List<ChainRun> runs = Junctions.runs(pair, chains, tree);
            Optional<Point> overlap = chains.get(0).closed()
                    ? Flanks.of(pair, chains, tree, runs).stream()
                            .filter(flanks ->
                                    flanks.left().size() == 2 || flanks.right().size() == 2)
                            .map(flanks -> flanks.run().middle())
                            .findFirst()
                    : crossing(runs);
            if (overlap.isPresent()) {
                throw new InputException(body.name() + " overlaps its own copy at " + Words.place(overlap.get())
                        + ": it is " + Words.number(width, 6) + " wide, and the period is " + Words.number(period, 6)
                        + "; raise the period, or draw only one cell of it");
            }
        }
    }

    /** Where the first of two screens is cut, if both are. */
    private static Optional<Point> crossing(List<ChainRun> runs) {
        List<ChainRun> cutOff = IntStream.range(1, runs.size())
                .filter(i -> runs.get(i).source() == runs.get(i - 1).source())
                .mapToObj(runs::get)
                .toList();
        return cutOff.stream().map(ChainRun::body).distinct().count() == 2
                ? Optional.of(cutOff.get(0).start())
                : Optional.empty();
    }
}
