package org.helmgrid.api.bessel;

/** g(r) = (i/4)·H₀⁽¹⁾(κr) for a complex κ in plain Java, by the formulas in {@link ComplexExpansion}. */
public final class ComplexHankel implements RadialLoop {
    private final ComplexExpansion k;

    /** The loop for the κ of those polynomials. */
    public ComplexHankel(ComplexExpansion k) {
        this.k = k;
    }

    @Override
    public void evaluate(int count, double[] squares, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
        for (int i = 0; i < count; i++) {
            double square = squares[i];
            double s = k.square * square;
            if (s <= k.seriesEnd) {
                double[] table = k.seriesUpTo(s).table;
                double log = s >= Double.MIN_NORMAL ? Math.log(s) : Math.log(square) + k.logSquare;
                series(table, 0, s, log, i, re, im);
                if (slopeRe != NO_SLOPES) {
                    series(table, 4, s, log, i, slopeRe, slopeIm);
                    slopeRe[i] -= 0.5 / Math.PI / square;
                }
            } else {
                asymptotic(square, i, re, im, slopeRe, slopeIm);
            }
        }
    }

    private static void series(double[] table, int column, double s, double log, int i, double[] re, double[] im) {
        double sumRe = 0;
        double sumIm = 0;
        for (int j = column; j < table.length; j += 8) {
            sumRe = sumRe * s + (table[j] * log + table[j + 2]);
            sumIm = sumIm * s + (table[j + 1] * log + table[j + 3]);
        }
        re[i] = sumRe;
        im[i] = sumIm;
    }

    private void asymptotic(double square, int i, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
        double r = Math.sqrt(square);
        double inverse = 1 / (k.modulus * r);
        Polynomials form = k.asymptoticFrom(k.square * square);
        double t = inverse - form.centre;
        double valueRe = 0;
        double valueIm = 0;
        double derivativeRe = 0;
        double derivativeIm = 0;
        for (int j = 0; j < form.table.length; j += 4) {
            valueRe = valueRe * t + form.table[j];
            valueIm = valueIm * t + form.table[j + 1];
            derivativeRe = derivativeRe * t + form.table[j + 2];
            derivativeIm = derivativeIm * t + form.table[j + 3];
        }
        double amplitude = Math.exp(-k.wavenumber.im() * r) * Math.sqrt(inverse);
        double cos = amplitude * Math.cos(k.wavenumber.re() * r);
        double sin = amplitude * Math.sin(k.wavenumber.re() * r);
        re[i] = cos * valueRe - sin * valueIm;
        im[i] = sin * valueRe + cos * valueIm;
        if (slopeRe != NO_SLOPES) {
            slopeRe[i] = (cos * derivativeRe - sin * derivativeIm) * inverse;
            slopeIm[i] = (sin * derivativeRe + cos * derivativeIm) * inverse;
        }
    }
}
