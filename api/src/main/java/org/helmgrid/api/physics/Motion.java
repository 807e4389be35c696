package org.helmgrid.api.physics;

import java.util.List;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;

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
     * @param rows in any order
     */
    record Table(String source, List<TableRow> rows) implements Motion {
        /** Copies the list, and refuses fewer than two rows. */
        public Table {
            rows = List.copyOf(rows);
            if (rows.size() < 2
                    || !rows.stream().allMatch(row -> Double.isFinite(row.x()) && Double.isFinite(row.y()))) {
                throw new InputException(source + " needs at least two rows, each with a finite point and a velocity");
            }
            rows.forEach(row -> requireFinite(row.velocity()));
        }

        /** Reads no row, since a table is hashed for every side that has it. */
        @Override
        public int hashCode() {
            return 31 * source.hashCode() + rows.size();
        }

        @Override
        public boolean equals(Object other) {
            return other == this
                    || (other instanceof Table table && source.equals(table.source) && rows.equals(table.rows));
        }
    }

    /**
     * One row of a {@link Table}.
     *
     * @param x of a point of the surface
     * @param y of that point
     * @param velocity along the normal there
     */
    record TableRow(double x, double y, Complex velocity) {}
}
