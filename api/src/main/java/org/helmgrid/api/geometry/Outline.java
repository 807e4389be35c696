package org.helmgrid.api.geometry;

import java.util.List;

/**
 * A chain of segments, each starting where the one before it ends. Immutable.
 *
 * @param segments in order, in either orientation
 * @param closed true for the rim of a solid, false for a thin screen
 */
public record Outline(List<Segment> segments, boolean closed) {
    /** Copies the list. */
    public Outline {
        segments = List.copyOf(segments);
    }

    /** Its image under the map. */
    public Outline map(Affine map) {
        return new Outline(segments.stream().map(segment -> segment.map(map)).toList(), closed);
    }
}
