package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.List;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;

/**
 * Sides that each start exactly where the one before ends.
 *
 * @param body the index of the body that it belongs to
 * @param closed whether it bounds an area
 */
record Chain(int body, List<Side> sides, boolean closed, List<Strand> strands) {
    static Chain of(int body, List<Side> sides, boolean closed) {
        return new Chain(body, sides, closed, Strand.of(sides));
    }

    static List<Side> reversed(List<Side> sides) {
        List<Side> reversed = new ArrayList<>(sides.size());
        for (int i = sides.size() - 1; i >= 0; i--) {
            reversed.add(
                    new Side(sides.get(i).segment().reversed(), sides.get(i).boundary()));
        }
        return reversed;
    }

    /** Cuts a body's sides wherever one does not start at the end of the last. */
    static List<List<Side>> stretches(List<Side> sides, double tolerance) {
        List<List<Side>> stretches = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= sides.size(); i++) {
            if (i == sides.size()
                    || sides.get(i)
                                    .segment()
                                    .start()
                                    .minus(sides.get(i - 1).segment().end())
                                    .norm()
                            > tolerance) {
                stretches.add(sides.subList(first, i));
                first = i;
            }
        }
        return stretches;
    }

    Chain reversed() {
        return of(body, reversed(sides), closed);
    }

    Point start() {
        return strands.get(0).a();
    }

    Point end() {
        return strands.get(strands.size() - 1).b();
    }

    /** The area swept from the origin, positive counter-clockwise. */
    double area(Point origin) {
        return strands.stream().mapToDouble(strand -> strand.area(origin)).sum();
    }

    /** Its length, a little too small if it is curved. */
    double length() {
        return strands.stream().mapToDouble(strand -> strand.chord().norm()).sum();
    }

    BoundingBox box() {
        BoundingBox box = BoundingBox.EMPTY;
        for (Strand strand : strands) {
            box = strand.extend(box);
        }
        return box;
    }
}
