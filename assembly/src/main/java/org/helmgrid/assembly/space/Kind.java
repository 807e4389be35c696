package org.helmgrid.assembly.space;

import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Unknown;

/**
 * What an unknown does, as far as assembly can tell.
 *
 * @param unknown its layers and its equation
 * @param front the number of the region into which its side's normal points
 * @param back the number of the region behind its side, in which its inner layers act, or {@link #NOWHERE}
 * @param weight the magnitude of the factor by which its equation was scaled
 * @param uniform whether it is a known double layer with one value all around its body. Its derivative along the body is then zero, so that any equation can read its flux, though only from all of it at once
 */
public record Kind(Unknown unknown, int front, int back, double weight, boolean uniform) {
    /** Stands for a region where there is no field. */
    public static final int NOWHERE = -1;

    /** With the equation as it stands. */
    public Kind(Unknown unknown, int front, int back) {
        this(unknown, front, back, 1, false);
    }

    /** The same, as {@link #uniform}. */
    public Kind asUniform() {
        return new Kind(unknown, front, back, weight, true);
    }

    /** With the equation times a factor. */
    public Kind scaled(Complex factor) {
        Unknown own = unknown;
        return new Kind(
                new Unknown(
                        own.order(),
                        own.source(),
                        own.test().times(factor),
                        own.face(),
                        own.innerSource(),
                        own.innerTest().times(factor),
                        own.local().times(factor)),
                front,
                back,
                weight * factor.abs(),
                uniform);
    }

    /** A density that radiates as this one does, but has no equation. */
    public Kind asKnown() {
        return new Kind(
                new Unknown(
                        unknown.order(),
                        unknown.source(),
                        Layers.NONE,
                        0,
                        unknown.innerSource(),
                        Layers.NONE,
                        Complex.ZERO),
                front,
                back);
    }

    /** This equation, with a density that radiates nothing. */
    public Kind asSilent() {
        return new Kind(
                new Unknown(
                        unknown.order(),
                        Layers.NONE,
                        unknown.test(),
                        unknown.face(),
                        Layers.NONE,
                        unknown.innerTest(),
                        unknown.local()),
                front,
                back,
                weight,
                uniform);
    }

    /** Whether it has no equation. */
    public boolean isKnown() {
        return unknown.test().isZero()
                && unknown.innerTest().isZero()
                && unknown.local().isZero();
    }

    /** Whether its density is continuous. */
    public boolean continuous() {
        return unknown.order() > 0;
    }

    /** The regions in which it acts. */
    public int[] regions() {
        return back == NOWHERE ? new int[] {front} : new int[] {front, back};
    }

    /** What it radiates in a region. */
    public Layers source(int region) {
        return region == front ? unknown.source() : region == back ? unknown.innerSource() : Layers.NONE;
    }

    /** What its equation reads in a region. */
    public Layers test(int region) {
        return region == front ? unknown.test() : region == back ? unknown.innerTest() : Layers.NONE;
    }
}
