package org.helmgrid.pipeline;

import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Point;

/** The rules that single values of a problem must meet. Names are those of the problem file. */
final class Checks {
    private Checks() {}

    static void require(boolean holds, String rule, Object value) {
        if (!holds) {
            throw new InputException(rule + ", not " + value);
        }
    }

    static double finite(String name, double value) {
        require(Double.isFinite(value), name + " must be a finite number", value);
        return value;
    }

    static Point finite(String name, Point point) {
        if (!Double.isFinite(point.x()) || !Double.isFinite(point.y())) {
            throw new InputException(
                    name + " must have finite coordinates, not (" + point.x() + ", " + point.y() + ")");
        }
        return point;
    }

    static double positive(String name, double value) {
        require(value > 0 && Double.isFinite(value), name + " must be a positive number", value);
        return value;
    }

    static double fraction(String name, double value) {
        require(value > 0 && value < 1, name + " must lie between 0 and 1", value);
        return value;
    }

    static int atLeast(String name, int least, int value) {
        require(value >= least, name + " must be at least " + least, value);
        return value;
    }
}
