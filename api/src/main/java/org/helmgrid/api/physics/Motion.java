package org.helmgrid.api.physics;

import java.util.List;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Point;

/** How a surface vibrates. Velocities are peak amplitudes in m/s, and places and axes are the problem's own. Immutable. */
public sealed interface Motion {
    private static void requireFinite(Complex velocity) {
        if (!velocity.isFinite()) {
            throw new InputException("a velocity must be finite, not [" + velocity.re() + ", " + velocity.im() + "]");
        }
    }

    /**
     * Every point moves along its own normal, into the fluid.
     *
     * @param velocity the same everywhere
     */
    record Normal(Complex velocity) implements Motion {
        /** Refuses a value that is not finite. */
        public Normal {
            requireFinite(velocity);
        }
    }

    /**
     * The surface moves as a whole. This is the one form that a screen takes.
     *
     * @param x the velocity along the first axis
     * @param y that along the second
     */
    record Rigid(Complex x, Complex y) implements Motion {
        /** Refuses values that are not finite. */
        public Rigid {
            requireFinite(x);
            requireFinite(y);
        }
    }

    /**
     * The normal velocity is known at points of the surface, and is linear in the arc length between them.
     *
     * @param source what messages call the table
     * @param points in any order
     * @param velocities one for each
     */
    record Table(String source, List<Point> points, List<Complex> velocities) implements Motion {
        /** Copies the lists, and refuses fewer than two rows. */
        public Table {
            points = List.copyOf(points);
            velocities = List.copyOf(velocities);
            if (points.size() < 2
                    || points.size() != velocities.size()
                    || !points.stream().allMatch(Point::isFinite)) {
                throw new InputException(source + " needs at least two rows, each with a finite point and a velocity");
            }
            velocities.forEach(Motion::requireFinite);
        }

        /** Reads no row, since a table is hashed for every side that has it. */
        @Override
        public int hashCode() {
            return 31 * source.hashCode() + points.size();
        }

        @Override
        public boolean equals(Object other) {
            return other == this
                    || (other instanceof Table table
                            && source.equals(table.source)
                            && points.equals(table.points)
                            && velocities.equals(table.velocities));
        }
    }
}
