package org.helmgrid.mesh.elements;

import java.util.List;
import org.helmgrid.api.Complex;

/**
 * All that the choice of a mesh needs to know of the physics on one side.
 *
 * @param wavenumber the largest |κ| of the media on its two faces; 0 where nothing oscillates
 * @param surfaceWave the ξ, with Re ξ &gt; 0 and Im ξ ≥ 0, of a wave exp(iξs) that clings to it; zero if there is none
 * @param softness |∂u/∂n| over |u|, as its condition has it: 0 if hard and infinite if soft. Over lengths above the
 *     inverse the side acts as a soft one, and below as a hard one
 * @param frontDensity |ρ| of the medium on its right
 * @param backDensity that on its left, or 0 for a solid
 * @param transmits whether the field continues across it
 * @param kinks the arc lengths at which its given values are not smooth, ascending. Elements end there
 */
public record SideTraits(
        double wavenumber,
        Complex surfaceWave,
        double softness,
        double frontDensity,
        double backDensity,
        boolean transmits,
        List<Double> kinks) {
    /** The wavenumber of the shortest wave along it. */
    public double slowestWave() {
        return Math.max(wavenumber, surfaceWave.re());
    }

    /** Whether it has kinks, beside which each degree gains little. */
    public boolean kinked() {
        return !kinks.isEmpty();
    }
}
