package org.helmgrid.study.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.study.input.ConditionNotation;
import org.helmgrid.study.input.Window;

/** The copies of a row's bodies that a window shows. Without a period, they are the bodies themselves. */
public final class RowCopies {
    /** More cells than this are not drawn, since each would be a pixel or two wide. */
    private static final int MOST_CELLS = 500;

    /** Ends that come within this share of the period meet. */
    private static final double MEETING = 1e-6;

    private RowCopies() {}

    /** Each solid is one body with all its copies, and its chains are closed outside the window, so that it can be filled. */
    public static List<Body> of(List<Body> bodies, OptionalDouble period, Window window) {
        if (period.isEmpty()) {
            return bodies;
        }
        List<Body> all = new ArrayList<>();
        for (Body body : bodies) {
            List<List<Side>> copies = copies(body, period.getAsDouble(), window);
            if (ConditionNotation.impenetrable(body)) {
                all.add(new Body(body.name(), closed(copies, period.getAsDouble(), window), true));
            } else {
                copies.forEach(sides -> all.add(new Body(body.name(), sides, body.closed())));
            }
        }
        return all;
    }

    private static List<List<Side>> copies(Body body, double period, Window window) {
        Window own = Window.around(List.of(body));
        double first = Math.floor((window.left() - own.right()) / period) - 1;
        int count = (int) Math.min(MOST_CELLS, Math.ceil((window.width() + own.width()) / period) + 4);
        return IntStream.range(0, count)
                .mapToObj(cell -> Affine.translation((first + cell) * period, 0))
                .map(shift -> body.sides().stream()
                        .map(side -> new Side(side.segment().map(shift), side.boundary()))
                        .toList())
                .toList();
    }

    /** Joins the stretches of all copies end to end. Chains that stay open are closed below the window, which fills what lies under or between them. */
    private static List<Side> closed(List<List<Side>> copies, double period, Window window) {
        List<List<Side>> stretches = new ArrayList<>();
        for (Side side : copies.stream().flatMap(List::stream).toList()) {
            if (stretches.isEmpty()
                    || !end(stretches.get(stretches.size() - 1))
                            .equals(side.segment().start())) {
                stretches.add(new ArrayList<>());
            }
            stretches.get(stretches.size() - 1).add(side);
        }
        double tolerance = MEETING * period;
        List<Side> sides = new ArrayList<>();
        while (!stretches.isEmpty()) {
            List<Side> chain = stretches.remove(0);
            for (int i = 0; i < stretches.size() && end(chain).distance(start(chain)) > tolerance; i++) {
                List<Side> other = stretches.get(i);
                boolean follows = end(chain).distance(start(other)) <= tolerance;
                if (follows || end(other).distance(start(chain)) <= tolerance) {
                    stretches.remove(i);
                    chain = follows ? joined(chain, other) : joined(other, chain);
                    i = -1;
                }
            }
            sides.addAll(
                    end(chain).distance(start(chain)) <= tolerance
                            ? chain
                            : closedBelow(chain, window.bottom() - window.height()));
        }
        return sides;
    }

    private static Point start(List<Side> chain) {
        return chain.get(0).segment().start();
    }

    private static Point end(List<Side> chain) {
        return chain.get(chain.size() - 1).segment().end();
    }

    private static List<Side> joined(List<Side> first, List<Side> second) {
        first.add(
                new Side(Segment.line(end(first), start(second)), second.get(0).boundary()));
        first.addAll(second);
        return first;
    }

    private static List<Side> closedBelow(List<Side> chain, double depth) {
        for (Point corner :
                List.of(new Point(end(chain).x(), depth), new Point(start(chain).x(), depth), start(chain))) {
            chain.add(new Side(Segment.line(end(chain), corner), chain.get(0).boundary()));
        }
        return chain;
    }
}
