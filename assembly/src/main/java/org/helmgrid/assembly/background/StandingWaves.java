package org.helmgrid.assembly.background;

import java.util.List;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.StandingWave;

/** Reads many standing waves at one point after another. One thread's work space. */
public final class StandingWaves {
    /** What was read of each wave: the real parts, and then the imaginary ones. */
    public final double[] values;

    private final StandingWave[] waves;

    /** For each wave, 1 or −1 if its α is that multiple of the one before, and otherwise 0. */
    private final int[] sameAlong;

    private final boolean[] sameAcross;
    private final Complex[] inverseAcross;

    /** For those waves. */
    public StandingWaves(List<StandingWave> list) {
        waves = list.toArray(StandingWave[]::new);
        values = new double[2 * waves.length];
        sameAlong = new int[waves.length];
        sameAcross = new boolean[waves.length];
        inverseAcross =
                list.stream().map(wave -> Complex.ONE.over(wave.across())).toArray(Complex[]::new);
        for (int j = 1; j < waves.length; j++) {
            Complex before = waves[j - 1].along();
            sameAlong[j] = waves[j].along().minus(before).isZero()
                    ? 1
                    : waves[j].along().plus(before).isZero() ? -1 : 0;
            sameAcross[j] = waves[j].across().minus(waves[j - 1].across()).isZero();
        }
    }

    /** The value of one wave at a point. */
    public static Complex at(StandingWave wave, Point point) {
        StandingWaves one = new StandingWaves(List.of(wave));
        one.read(point.x(), point.y(), 0, 0, Layers.of(1, 0));
        return new Complex(one.values[0], one.values[1]);
    }

    /** Overwrites the {@link #values} with what the layers read at a point with that normal. */
    public void read(double x, double y, double nx, double ny, Layers layers) {
        double valueRe = layers.value().re();
        double valueIm = layers.value().im();
        double fluxRe = layers.flux().re();
        double fluxIm = layers.flux().im();
        // e = exp(iαx), c = cos(γy), and s = sin(γy)/γ.
        double eRe = 0;
        double eIm = 0;
        double cRe = 0;
        double cIm = 0;
        double sRe = 0;
        double sIm = 0;
        for (int j = 0; j < waves.length; j++) {
            Complex along = waves[j].along();
            Complex across = waves[j].across();
            if (sameAlong[j] == 0) {
                double size = Math.exp(-along.im() * x);
                eRe = size * Math.cos(along.re() * x);
                eIm = size * Math.sin(along.re() * x);
            } else if (sameAlong[j] < 0) {
                double inverse = 1 / (eRe * eRe + eIm * eIm);
                eRe *= inverse;
                eIm *= -inverse;
            }
            if (!sameAcross[j]) {
                double cos = Math.cos(across.re() * y);
                double sin = Math.sin(across.re() * y);
                double sinh = Math.sinh(across.im() * y);
                double cosh = Math.sqrt(1 + sinh * sinh);
                Complex inverse = inverseAcross[j];
                cRe = cos * cosh;
                cIm = -sin * sinh;
                sRe = across.isZero() ? y : sin * cosh * inverse.re() - cos * sinh * inverse.im();
                sIm = across.isZero() ? 0 : sin * cosh * inverse.im() + cos * sinh * inverse.re();
            }
            // The profile p is s or c, and its derivative d is c or −γ²s.
            boolean odd = waves[j].odd();
            double squareRe = across.re() * across.re() - across.im() * across.im();
            double squareIm = 2 * across.re() * across.im();
            double pRe = odd ? sRe : cRe;
            double pIm = odd ? sIm : cIm;
            double dRe = odd ? cRe : squareIm * sIm - squareRe * sRe;
            double dIm = odd ? cIm : -squareRe * sIm - squareIm * sRe;
            double normalRe = ny * dRe - nx * (along.im() * pRe + along.re() * pIm);
            double normalIm = ny * dIm + nx * (along.re() * pRe - along.im() * pIm);
            double re = valueRe * pRe - valueIm * pIm + fluxRe * normalRe - fluxIm * normalIm;
            double im = valueRe * pIm + valueIm * pRe + fluxRe * normalIm + fluxIm * normalRe;
            values[j] = eRe * re - eIm * im;
            values[waves.length + j] = eRe * im + eIm * re;
        }
    }
}
