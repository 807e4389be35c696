package org.helmgrid.api.physics;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.Complex;

/**
 * What a {@link Background} adds to the field of a source and to a plane wave. With the free function g, the Green's
 * function is G(x, y) = g(|x − y|) plus a term for each image. Must be thread-safe.
 */
public interface Echo {
    /** That of the open plane. */
    Echo NONE = new Echo() {
        @Override
        public List<Image> images() {
            return List.of();
        }

        @Override
        public List<Ray> reflections(double direction) {
            return List.of();
        }
    };

    /** The further terms of G. Each must be smooth in any disc about a point of the site that does not hold the source. */
    List<Image> images();

    /** The plane waves that join one of amplitude 1 that travels at that angle, in radians. By reciprocity they also give far fields. */
    List<Ray> reflections(double direction);

    /** Whether G(x, y) = G(y, x). Only half of a symmetric matrix is computed and kept. */
    default boolean reciprocal() {
        return true;
    }

    /**
     * The term weight·g(|d|) + remainder(d), with d = x − y′.
     *
     * @param mirrored whether y′ is y mirrored in the first axis, and not y itself
     * @param weight of the free function
     * @param remainder what is no multiple of it
     */
    record Image(boolean mirrored, double weight, Optional<Remainder> remainder) {
        /** The free function itself. */
        public static final Image DIRECT = new Image(false, 1, Optional.empty());

        /** The height of the image of a point of that height. */
        public double y(double y) {
            return mirrored ? -y : y;
        }
    }

    /**
     * The plane wave amplitude·exp(ik(x cos a + y sin a)).
     *
     * @param direction a, in radians
     * @param amplitude its value at the origin
     */
    record Ray(double direction, Complex amplitude) {}
}
