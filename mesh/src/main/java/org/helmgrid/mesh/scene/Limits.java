package org.helmgrid.mesh.scene;

import org.helmgrid.api.LimitException;

/** The limits on the size of a geometry. They are checked as it grows, before it can fill the heap. */
public final class Limits {
    /** The most vertices in a scene, and the most points in a list. */
    public static final int MAX_VERTICES = 10_000_000;

    /** The deepest nesting of groups, blocks and collections in a file. */
    public static final int MAX_NESTING = 100;

    private static final int HEAP_PER_VERTEX = 400;
    private static final long FITTING =
            Math.min(MAX_VERTICES, Runtime.getRuntime().maxMemory() / HEAP_PER_VERTEX);

    private Limits() {}

    /** Refuses more vertices than the limit, or than the heap can validate. */
    public static void requireVertices(String what, long count) {
        if (count > FITTING) {
            throw new LimitException(what + " would take more than the " + FITTING + " vertices that "
                    + (FITTING < MAX_VERTICES
                            ? "fit in memory; give Java a larger heap with -Xmx, or "
                            : "are the limit; ")
                    + "simplify the geometry");
        }
    }

    /** Refuses nesting past the limit. */
    public static void requireNesting(String source, int depth) {
        if (depth > MAX_NESTING) {
            throw new LimitException(
                    source + " is nested deeper than the limit of " + MAX_NESTING + " levels; ungroup or flatten it");
        }
    }
}
