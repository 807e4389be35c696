package org.helmgrid.pipeline;

/** What lies along y = 0. */
public enum Ground {
    /** Nothing: free space. */
    NONE,
    /** A plane on which ∂u/∂n = 0. */
    HARD,
    /** A plane on which u = 0. */
    SOFT
}
