package org.helmgrid.study.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.helmgrid.api.geometry.Point;

/**
 * The entries of {@code output.points}.
 *
 * @param points in the plane
 * @param offsets the z of each
 */
record ReceiverList(List<Point> points, List<Double> offsets) {
    static final ReceiverList NONE = new ReceiverList(List.of(), List.of());

    private static final int MAX_POINTS = 10_000_000;

    /** Reads a list, or the file that it names. Only a source in three dimensions gives a z any meaning. */
    static ReceiverList read(KeyValue field, Attachments attachments, boolean spatial) {
        if (field.isMapping()) {
            throw field.expected("a list of points, as in [[0, 0], [1, 0]]");
        }
        List<Point> points = new ArrayList<>(field.isList() ? List.of() : attachments.points(field));
        List<Double> offsets = new ArrayList<>(Collections.nCopies(points.size(), 0.0));
        for (KeyValue entry : field.isList() ? field.itemsOrNone() : List.<KeyValue>of()) {
            List<KeyValue> numbers = entry.isList() ? entry.items() : List.of();
            if (numbers.size() == 3 && !spatial) {
                throw entry.error(
                        "must be a point [x, y], and has a z, which means nothing to two-dimensional sources; remove it, or use a spherical_source. Also write decimals with a point, as a comma separates numbers");
            }
            points.add(
                    numbers.size() == 3
                            ? new Point(numbers.get(0).number(), numbers.get(1).number())
                            : entry.point());
            offsets.add(numbers.size() == 3 ? numbers.get(2).number() : 0);
        }
        if (points.size() > MAX_POINTS) {
            throw field.pastLimit(points.size() + " points", MAX_POINTS);
        }
        return new ReceiverList(points, offsets);
    }
}
