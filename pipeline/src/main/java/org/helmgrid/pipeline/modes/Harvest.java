package org.helmgrid.pipeline.modes;

import java.util.List;
import java.util.Optional;

/**
 * What a search found.
 *
 * @param resonances those in the window, by rising real part
 * @param recount the number of their fields by the contour integrals
 * @param territory what was searched
 * @param fineness that of the last pass
 * @param solves those of all passes
 * @param shortfall why the list or its errors cannot be trusted, if so
 * @param warnings what else a user should know
 */
public record Harvest(
        List<Resonance> resonances,
        int recount,
        Territory territory,
        Fineness fineness,
        int solves,
        Optional<String> shortfall,
        List<String> warnings) {}
