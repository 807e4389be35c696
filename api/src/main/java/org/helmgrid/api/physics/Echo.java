package org.helmgrid.api.physics;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.Complex;

/**
 * What a {@link Background} adds to the field of a source and to a plane wave. With the free function g, the Green's
 * function is G(x, y) = g(|x − y|) plus a term for each image, plus the waves. Must be thread-safe.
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

    /** The further terms of G. Each must be smooth in any disc about a point of the site that holds neither the source nor a copy of it. */
    List<Image> images();

    /** The plane waves that join one of amplitude 1 that travels at that angle, in radians. By reciprocity they also give far fields. */
    List<Ray> reflections(double direction);

    /** Whether G(x, y) = G(y, x). Only half of a symmetric matrix is computed and kept. */
    default boolean reciprocal() {
        return true;
    }

    /** On a site with a period: the field of the copies of a source that are not among the images. */
    default Optional<Waves> waves() {
        return Optional.empty();
    }

    /**
     * The same G, written so that it holds between any two points that are at most the width apart along the first axis, and
     * at most the height away from it. Only on a site with a period do the images and waves hold no further.
     */
    default Echo within(double width, double height) {
        return this;
    }

    /**
     * The sum of weight·W(x₁, x₂)·W(−y₁, y₂) over standing waves W. Neighbours in the list that share γ or ±α are read faster.
     *
     * @param shapes the waves
     * @param weights one for each
     * @param clearance how far the sum stays smooth beyond where it holds
     * @param tolerance its error
     */
    record Waves(List<StandingWave> shapes, List<Complex> weights, double clearance, double tolerance) {}

    /**
     * The term phase·weight·g(|d|) + remainder(d), with d = x − y′.
     *
     * @param mirrored whether y′ is y mirrored in the first axis
     * @param weight of the free function
     * @param remainder what is no multiple of it; an image with a shift has none
     * @param shift how far y′ lies from y along the first axis: a whole number of periods
     * @param phase the period's factor for that shift
     */
    record Image(boolean mirrored, double weight, Optional<Remainder> remainder, double shift, Complex phase) {
        /** The free function itself. */
        public static final Image DIRECT = new Image(false, 1, Optional.empty());

        /** Refuses a remainder with a shift. */
        public Image {
            if (shift != 0 && remainder.isPresent()) {
                throw new IllegalArgumentException("an image with a shift cannot have a remainder");
            }
        }

        /** Without a shift. */
        public Image(boolean mirrored, double weight, Optional<Remainder> remainder) {
            this(mirrored, weight, remainder, 0, Complex.ONE);
        }

        /** phase·weight. */
        public Complex factor() {
            return phase.times(weight);
        }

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
