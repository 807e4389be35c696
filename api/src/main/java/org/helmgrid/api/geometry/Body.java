package org.helmgrid.api.geometry;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.physics.Boundary;

/**
 * A scatterer. Immutable.
 *
 * @param name what messages and results call it
 * @param sides its surface, in order
 * @param closed true for a solid, false for a thin screen
 */
public record Body(String name, List<Side> sides, boolean closed) {
    /** Copies the list. */
    public Body {
        sides = List.copyOf(sides);
    }

    /** A body with one condition all over. */
    public static Body of(String name, Outline outline, Boundary boundary) {
        return of(name, outline, Collections.nCopies(outline.segments().size(), boundary));
    }

    /** A body with one condition for each segment of its outline, in the same order. */
    public static Body of(String name, Outline outline, List<Boundary> boundaries) {
        List<Segment> segments = outline.segments();
        if (boundaries.size() != segments.size()) {
            throw new InputException(name + " has " + segments.size() + " sides but " + boundaries.size()
                    + " conditions; give one for each side");
        }
        return new Body(
                name,
                IntStream.range(0, segments.size())
                        .mapToObj(i -> new Side(segments.get(i), boundaries.get(i)))
                        .toList(),
                outline.closed());
    }

    /** The length of its surface, counting one face of a screen. */
    public double length() {
        return sides.stream().mapToDouble(side -> side.segment().length()).sum();
    }
}
