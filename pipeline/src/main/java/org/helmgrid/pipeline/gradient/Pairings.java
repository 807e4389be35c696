package org.helmgrid.pipeline.gradient;

import java.util.List;
import java.util.Optional;
import org.helmgrid.assembly.potential.Density;

/**
 * Pairs of a solution and an adjoint one. Each pair gives the field of one incident wave at one receiver.
 *
 * @param solutions the unknown densities, a column each
 * @param known the layers that belong to them beforehand, with a column for each incident wave. They repeat, as the waves do
 * @param adjoints the densities of a point source at each receiver, times the density of the medium there
 * @param pairs which go together
 */
public record Pairings(Density solutions, Optional<Density> known, Density adjoints, List<Pair> pairs) {
    /** A column of the solutions with one of the adjoints, and the indices of the wave and the receiver that they belong to. */
    public record Pair(int solution, int adjoint, int incident, int receiver) {}
}
