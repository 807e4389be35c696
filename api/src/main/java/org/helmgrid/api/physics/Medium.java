package org.helmgrid.api.physics;

import org.helmgrid.api.Complex;

/**
 * What fills a region. Immutable.
 *
 * @param equation what the field solves there
 * @param density ρ, over that of the problem's own medium. Between two media, u and (1/ρ)∂u/∂n are continuous
 */
public record Medium(Equation equation, Complex density) {
    /** The equation's wavenumber. */
    public Complex wavenumber() {
        return equation.wavenumber();
    }
}
