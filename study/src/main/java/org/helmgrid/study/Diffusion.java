package org.helmgrid.study;

import org.helmgrid.study.results.DiffusionBands;

/** How evenly a panel spreads sound in one band. Every number lies between 0 and 1, or is NaN if one of the band's frequencies failed. Immutable. */
public final class Diffusion {
    private final DiffusionBands.Coefficients values;

    Diffusion(DiffusionBands.Coefficients values) {
        this.values = values;
    }

    /** The autocorrelation diffusion coefficient of the far field above the panel. */
    public double coefficient() {
        return values.diffusion();
    }

    /** That of a flat, hard panel of the same width. */
    public double flat() {
        return values.flat();
    }

    /** The share of the way from the flat panel's coefficient to 1, or 0 where the panel does worse. */
    public double normalised() {
        return values.normalised();
    }

    /** The share of the energy that does not correlate with the flat panel's field. */
    public double scattering() {
        return values.scattering();
    }

    @Override
    public String toString() {
        return "diffusion " + coefficient() + ", normalised " + normalised() + ", scattering " + scattering();
    }
}
