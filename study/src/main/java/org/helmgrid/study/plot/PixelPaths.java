package org.helmgrid.study.plot;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.List;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.study.input.Window;

/** Turns sides into paths on a screen, whose y runs downwards from the window's upper left corner. */
public final class PixelPaths {
    /** The width of the window in the paths of {@link #svg}. */
    private static final int SVG_WIDTH = 1000;

    private static final double PIXELS_PER_CHORD = 2;
    private static final double LEAST_STEP = 0.25;
    private static final double FRAME = 10;

    private PixelPaths() {}

    /** SVG path data for the bodies, with the window 1000 wide. If one is an enclosure, it fills all beyond its walls. */
    public static String svg(List<Body> bodies, Window window, boolean enclosed) {
        Path2D path = path(
                bodies.stream().flatMap(body -> body.sides().stream()).toList(), window, SVG_WIDTH / window.width());
        if (enclosed) {
            surround(path, window, SVG_WIDTH / window.width());
        }
        StringBuilder data = new StringBuilder();
        double[] point = new double[6];
        for (PathIterator steps = path.getPathIterator(null); !steps.isDone(); steps.next()) {
            data.append(steps.currentSegment(point) == PathIterator.SEG_MOVETO ? 'M' : 'L')
                    .append(Math.rint(10 * point[0]) / 10)
                    .append(' ')
                    .append(Math.rint(10 * point[1]) / 10);
        }
        return data.toString();
    }

    /** The sides at that many pixels per unit of length, without the steps that are too small to see. */
    static Path2D path(List<Side> sides, Window window, double scale) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        Point drawn = new Point(Double.NaN, Double.NaN);
        Point joint = drawn;
        for (Side side : sides) {
            Segment segment = side.segment();
            int chords = segment.straight() ? 1 : (int) Math.min(4000, 4 + segment.length() * scale / PIXELS_PER_CHORD);
            for (int i = segment.start().equals(joint) ? 1 : 0; i <= chords; i++) {
                Point pixel = pixel(segment.at((double) i / chords), window, scale);
                if (i == 0) {
                    path.moveTo(pixel.x(), pixel.y());
                    drawn = pixel;
                } else if (pixel.distance(drawn) >= LEAST_STEP) {
                    path.lineTo(pixel.x(), pixel.y());
                    drawn = pixel;
                }
            }
            joint = segment.end();
        }
        return path;
    }

    /** Adds a frame just outside the window, which turns what the path fills inside out. */
    static void surround(Path2D path, Window window, double scale) {
        double right = scale * window.width() + FRAME;
        double bottom = scale * window.height() + FRAME;
        path.moveTo(-FRAME, -FRAME);
        path.lineTo(right, -FRAME);
        path.lineTo(right, bottom);
        path.lineTo(-FRAME, bottom);
        path.lineTo(-FRAME, -FRAME);
    }

    static Point pixel(Point point, Window window, double scale) {
        return new Point((point.x() - window.left()) * scale, (window.top() - point.y()) * scale);
    }
}
