package org.helmgrid.pipeline;

/**
 * The answer to Laplace's equation, with permittivity 1. In free space the potential is bounded, so the charges add up to
 * zero. Bodies are counted as in {@link Solution#bodies}. Immutable. Only Helmgrid implements it.
 */
public interface Electrostatics {
    /** The charge per unit depth on a body, at the given potentials. */
    double charge(int body);

    /** The charge on the first body when the second is at potential 1 and all others at 0. */
    double capacitance(int body, int charged);

    /** The potential far away. */
    double potentialAtInfinity();

    /** The logarithmic capacity of all bodies together: the radius of the disc that looks the same from afar. */
    double logarithmicCapacity();
}
