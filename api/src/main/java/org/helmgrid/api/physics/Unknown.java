package org.helmgrid.api.physics;

import org.helmgrid.api.Complex;

/**
 * One density on one side of a body, with the equation that belongs to it. The equation, tested with the density's own
 * basis, is
 *
 * <pre>
 * test(incident + fields of all sources) + innerTest(fields of the body's inner sources) + local·φ = 0,
 * </pre>
 *
 * where the first trace is taken on the given face, and the second as the mean of both faces. Where source and test both
 * have a flux, the order must be 1 and those weights the same all over the body. Immutable.
 *
 * @param order of the leading operator: −1 or 0 for a discontinuous density, 1 for a continuous one
 * @param source what it radiates in the surrounding medium
 * @param test what its equation reads there
 * @param face 1 to read on the outside, −1 on the inside, 0 for the mean
 * @param innerSource what it radiates in the medium of a penetrable body
 * @param innerTest what its equation reads there
 * @param local the weight of the density itself
 */
public record Unknown(
        int order, Layers source, Layers test, int face, Layers innerSource, Layers innerTest, Complex local) {
    /** An unknown that acts in the surrounding medium alone, with no local term. */
    public static Unknown of(int order, Layers source, Layers test, int face) {
        return new Unknown(order, source, test, face, Layers.NONE, Layers.NONE, Complex.ZERO);
    }
}
