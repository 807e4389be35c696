package org.helmgrid.api.physics;

import org.helmgrid.api.Complex;

/**
 * A combination of the two traces of a wave. As a source it is the field value·Sφ + flux·Dφ of the single and the double
 * layer potential of a density φ. As a test it reads value·u + flux·∂u/∂n. Immutable.
 *
 * @param value the weight of the single layer, or of the field
 * @param flux the weight of the double layer, or of the normal derivative
 */
public record Layers(Complex value, Complex flux) {
    /** Nothing. */
    public static final Layers NONE = of(0, 0);

    /** With real weights. */
    public static Layers of(double value, double flux) {
        return new Layers(Complex.of(value), Complex.of(flux));
    }

    /** Whether both weights are zero. */
    public boolean isZero() {
        return value.isZero() && flux.isZero();
    }

    /** Both weights times the factor. */
    public Layers times(Complex factor) {
        return new Layers(value.times(factor), flux.times(factor));
    }

    /** Both weights times the factor. */
    public Layers times(double factor) {
        return new Layers(value.times(factor), flux.times(factor));
    }
}
