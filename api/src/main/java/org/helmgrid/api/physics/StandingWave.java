package org.helmgrid.api.physics;

import org.helmgrid.api.Complex;

/**
 * The wave exp(iαx)·cos(γy), or if it is odd exp(iαx)·sin(γy)/γ. The two stay distinct as γ vanishes. Immutable.
 *
 * @param along α
 * @param across γ
 * @param odd whether it has the sine
 */
public record StandingWave(Complex along, Complex across, boolean odd) {}
