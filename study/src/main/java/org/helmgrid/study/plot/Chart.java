package org.helmgrid.study.plot;

import java.util.Comparator;
import java.util.List;
import org.helmgrid.api.geometry.Point;

/**
 * Curves on one pair of axes.
 *
 * @param title above the plot
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param curves in the order of the legend
 */
public record Chart(String title, Axis x, Axis y, List<Trace> curves) {
    /** How values are spaced and labelled along an axis. */
    public enum Scale {
        /** Evenly. */
        LINEAR,
        /** Evenly, with whole numbers as labels. */
        WHOLE,
        /** By logarithm, with powers of ten as labels. */
        DECADES,
        /** By logarithm, with the names of octave bands as labels. */
        OCTAVES;

        double position(double value) {
            return this == DECADES ? Math.log10(value) : this == OCTAVES ? 10 * Math.log10(value / 1000) : value;
        }
    }

    /**
     * An axis.
     *
     * @param label with the unit
     * @param scale its spacing
     */
    public record Axis(String label, Scale scale) {}

    /**
     * A curve.
     *
     * @param label in the legend
     * @param points in any order; they are joined from left to right
     */
    public record Trace(String label, List<Point> points) {}

    /** What the legend says of a curve, which includes why nothing of it is to be seen. */
    public String legend(Trace curve) {
        return curve.label() + (drawable(curve).isEmpty() ? " (no value)" : "");
    }

    /** Those points of a curve that have a place on these axes, from left to right. */
    public List<Point> drawable(Trace curve) {
        return curve.points().stream()
                .filter(point -> Double.isFinite(
                        x.scale().position(point.x()) + y.scale().position(point.y())))
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
    }
}
