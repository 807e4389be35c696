package org.helmgrid.pipeline;

/**
 * What a scene takes from a plane wave: power over the wave's intensity, which in two dimensions is a length. Immutable.
 *
 * @param scattering ∫|F|²dθ
 * @param extinction −√(8π/κ)·Re(exp(iπ/4)·F) in the direction of travel; for a weak scatterer, where that would cancel, the scattered and the absorbed power added
 */
public record CrossSections(double scattering, double extinction) {
    /** What is taken and not scattered. */
    public double absorption() {
        return extinction - scattering;
    }
}
