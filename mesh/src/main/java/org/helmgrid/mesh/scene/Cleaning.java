package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.List;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;

/** Repairs each body on its own: repeated points, ends that miss by round-off, cusps and orientation. */
final class Cleaning {
    /** The round-off of single precision, in which many files were computed. */
    private static final double CLOSING_GAP = 2e-7;

    private static final double NEARLY_CLOSED = 0.01;

    private final SceneSetting setting;

    Cleaning(SceneSetting setting) {
        this.setting = setting;
    }

    /** The body's chains, the closed ones counter-clockwise. */
    List<Chain> chains(int index) {
        Body body = setting.bodies().get(index);
        double size = BoundingBox.roughly(body.sides()).size();
        double gap = Math.max(setting.tolerance(), CLOSING_GAP * size);
        List<Chain> chains = new ArrayList<>();
        for (List<Side> stretch : Chain.stretches(body.sides(), 2 * setting.tolerance())) {
            List<Side> sides = tidy(body, stretch);
            if (sides.isEmpty()) {
                throw new InputException(body.name() + " has no " + (body.closed() ? "area" : "length") + " at "
                        + Words.place(stretch.get(0).segment().start())
                        + ": its points coincide to within round-off; remove it or enlarge it");
            }
            boolean meets = close(sides, gap);
            Chain chain = Chain.of(index, sides, meets);
            if (body.closed() && !meets) {
                throw new InputException(
                        body.name() + " is a solid, but its outline starts at " + Words.place(chain.start())
                                + " and stops at " + Words.place(chain.end()) + "; close it, or make it a screen");
            }
            double area = chain.area(chain.start());
            if (!body.closed() && meets) {
                if (Math.abs(area) > setting.tolerance() * chain.length()) {
                    setting.notes()
                            .add("curves are closed", body.name() + " ends where it starts, and is taken as a solid");
                } else {
                    chain = new Chain(index, sides, false, chain.strands());
                }
            } else if (!meets
                    && chain.start().distance(chain.end()) < NEARLY_CLOSED * chain.length()
                    && chain.start().distance(chain.end()) < 5 * NEARLY_CLOSED * size) {
                setting.warnings()
                        .add(
                                "curves nearly close",
                                "the ends of " + body.name() + " nearly meet, "
                                        + Words.number(chain.start().distance(chain.end()), 3) + " apart at "
                                        + Words.place(chain.start())
                                        + ", but it is open and so a thin screen; make them meet if it is a solid");
            }
            chains.add(chain.closed() && area < 0 ? chain.reversed() : chain);
        }
        return chains;
    }

    private List<Side> tidy(Body body, List<Side> given) {
        List<Side> sides = new ArrayList<>(given.size());
        Point last = setting.settle(given.get(0).segment().start());
        Point repeated = null;
        int repeats = 0;
        for (int i = 0; i < given.size(); i++) {
            Side side = given.get(i);
            for (Segment piece : betweenCusps(side.segment())) {
                Point end = setting.settle(piece.end());
                if (end.minus(last).norm() > 4 * setting.tolerance()
                        || (!piece.straight() && piece.length() > 8 * setting.tolerance())) {
                    boolean moved = !piece.start().equals(last) || !piece.end().equals(end);
                    sides.add(
                            !moved && piece.equals(side.segment())
                                    ? side
                                    : new Side(moved ? piece.withEnds(last, end) : piece, side.boundary()));
                    last = end;
                } else if (i + 1 < given.size() || !body.closed()) {
                    // To repeat the first point at the end is a convention, and not worth a note.
                    repeated = repeated == null ? last : repeated;
                    repeats++;
                }
            }
        }
        if (repeated != null) {
            setting.notes()
                    .add(
                            "bodies had repeated points",
                            body.name() + ": dropped " + Words.count(repeats, "repeated point") + ", the first at "
                                    + Words.place(repeated));
        }
        return sides;
    }

    /** Makes the ends equal if they miss by no more than the gap, and says whether they now are. */
    private boolean close(List<Side> sides, double gap) {
        Segment first = sides.get(0).segment();
        int count = sides.size();
        Segment last = sides.get(count - 1).segment();
        double miss = last.end().distance(first.start());
        if (miss > gap || (count == 1 && last.straight())) {
            return false;
        }
        // A polygon's closing side is such a miss, if it is also out of all scale with its neighbours.
        if (count > 3
                && last.straight()
                && last.length() <= gap
                && last.length()
                        < 1e-3
                                * Math.min(
                                        first.length(),
                                        sides.get(count - 2).segment().length())) {
            miss = last.length();
            sides.remove(--count);
        }
        if (miss > 0) {
            Side closing = sides.get(count - 1);
            sides.set(
                    count - 1,
                    new Side(closing.segment().withEnds(closing.segment().start(), first.start()), closing.boundary()));
        }
        if (miss > 4 * setting.tolerance()) {
            setting.notes()
                    .add(
                            "gaps were closed",
                            "closed a gap of " + Words.number(miss, 2) + " at " + Words.place(first.start()));
        }
        return true;
    }

    /** Cuts a curve where it stops and turns back, as an astroid does, since a mesh must see those corners. */
    private static List<Segment> betweenCusps(Segment segment) {
        if (segment.straight()) {
            return List.of(segment);
        }
        List<Strand> strands = Strand.of(List.of(new Side(segment, Boundary.soft())));
        List<Segment> pieces = new ArrayList<>();
        double last = 0;
        for (int i = 0; i + 1 < strands.size(); i++) {
            double low = (strands.get(i).from() + strands.get(i).to()) / 2;
            double high = (strands.get(i + 1).from() + strands.get(i + 1).to()) / 2;
            Point heading = segment.derivative(low);
            if (heading.dot(segment.derivative(high)) < 0) {
                double cusp = Strand.root(t -> segment.derivative(t).dot(heading), low, high);
                if (cusp - last > 1e-5 && cusp < 1 - 1e-5) {
                    pieces.add(segment.part(last, cusp));
                    last = cusp;
                }
            }
        }
        pieces.add(last == 0 ? segment : segment.part(last, 1));
        return pieces;
    }
}
