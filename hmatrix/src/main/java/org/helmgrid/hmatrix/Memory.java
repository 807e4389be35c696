package org.helmgrid.hmatrix;

import java.util.Locale;
import org.helmgrid.api.LimitException;

/** Refuses dense parts that cannot fit, before they are allocated. */
final class Memory {
    /** The rest is for the mesh, the vectors and the garbage collector. */
    private static final double MOST_HEAP_SHARE = 0.8;

    private Memory() {}

    /** Throws {@link LimitException} if so many bytes, for a dense part of that size, leave too little of the heap. */
    static void require(long bytes, int size) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > MOST_HEAP_SHARE * heap) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "compression leaves a dense part of %d unknowns, which needs %.1f GB of a heap of %.1f GB;"
                            + " lower the wavenumber or the accuracy, or raise the heap with -Xmx",
                    size,
                    bytes / 1e9,
                    heap / 1e9));
        }
    }
}
