package org.helmgrid.study.input;

import java.util.List;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.pipeline.Problem;

/**
 * A rectangle of the plane with sides along the axes.
 *
 * @param left the least x
 * @param bottom the least y
 * @param right the greatest x
 * @param top the greatest y
 */
public record Window(double left, double bottom, double right, double top) {
    private static final int SAMPLES_PER_CURVE = 64;

    /** The margin around a room, in units of its extent. */
    private static final double WALLS = 0.04;

    /** The share of a view that lies under an endless surface. */
    private static final double BEDROCK = 0.08;

    /** The smallest window around the bodies, near enough for a picture. */
    public static Window around(List<Body> bodies) {
        Point first = bodies.get(0).sides().get(0).segment().start();
        Window window = new Window(first.x(), first.y(), first.x(), first.y());
        for (Body body : bodies) {
            for (Side side : body.sides()) {
                int steps = side.segment().straight() ? 1 : SAMPLES_PER_CURVE;
                for (int i = 0; i <= steps; i++) {
                    window = window.including(side.segment().at((double) i / steps));
                }
            }
        }
        return window;
    }

    /** The window around a problem's enclosure, or its bodies and strips; without any, around its sources and receivers. It has an extent, and is at least a period wide. */
    public static Window core(Problem problem) {
        if (problem.enclosure().isPresent()) {
            return around(List.of(problem.enclosure().get()));
        }
        List<Point> places =
                problem.scatterers().isEmpty() && problem.groundStrips().isEmpty()
                        ? Stream.concat(IncidentWaves.sources(problem).stream(), problem.points().stream())
                                .toList()
                        : problem.groundStrips().stream()
                                .flatMap(strip -> Stream.of(new Point(strip.from(), 0), new Point(strip.to(), 0)))
                                .toList();
        Point first = places.isEmpty() ? new Point(0, 0) : places.get(0);
        Window window = problem.scatterers().isEmpty()
                ? new Window(first.x(), first.y(), first.x(), first.y())
                : around(problem.scatterers());
        for (Point place : places) {
            window = window.including(place);
        }
        double half = problem.period().orElse(0) / 2;
        double middle = (window.left + window.right) / 2;
        window = window.including(new Point(middle - half, window.top)).including(new Point(middle + half, window.top));
        return window.extent() > 0 ? window : window.padded(1);
    }

    /** Its extent in x. */
    public double width() {
        return right - left;
    }

    /** Its extent in y. */
    public double height() {
        return top - bottom;
    }

    /** The larger of width and height. */
    public double extent() {
        return Math.max(width(), height());
    }

    /** This window, widened to hold the point. */
    public Window including(Point point) {
        return new Window(
                Math.min(left, point.x()),
                Math.min(bottom, point.y()),
                Math.max(right, point.x()),
                Math.max(top, point.y()));
    }

    /** This window with a margin all round, and more where it would be over 2.5 times as long as it is wide. */
    public Window padded(double margin) {
        double least = (extent() + 2 * margin) / 2.5;
        double sideways = Math.max(margin, (least - width()) / 2);
        double upwards = Math.max(margin, (least - height()) / 2);
        return new Window(left - sideways, bottom - upwards, right + sideways, top + upwards);
    }

    /** The view of a scene: its bodies with that margin in units of their extent, the sources and receivers near them, and little outside the medium. A row shows at least three cells. */
    public static Window of(Problem problem, double margin) {
        Window bodies = core(problem);
        if (problem.enclosure().isPresent()) {
            return bodies.padded(WALLS * bodies.extent());
        }
        double beside = problem.period().orElse(0);
        Window scene = new Window(bodies.left - beside, bodies.bottom, bodies.right + beside, bodies.top);
        for (Point point : Stream.concat(IncidentWaves.sources(problem).stream(), problem.points().stream())
                .toList()) {
            // A far one would shrink the bodies to a dot.
            if (bodies.including(point).extent() <= 20 * bodies.extent()) {
                scene = scene.including(point);
            }
        }
        boolean ground = Backdrop.of(problem).halfPlane();
        Window view = (ground ? scene.including(new Point(scene.left, 0)) : scene)
                .padded(Math.max(margin * bodies.extent(), 0.06 * scene.extent()));
        double bottom = ground
                ? 0
                : problem.hasEndlessSurface()
                        ? Math.max(view.bottom, bodies.bottom - BEDROCK * view.height())
                        : view.bottom;
        return bottom == view.bottom ? view : new Window(view.left, bottom, view.right, bottom + view.height());
    }
}
