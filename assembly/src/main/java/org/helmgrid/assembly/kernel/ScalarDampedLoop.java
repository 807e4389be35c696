package org.helmgrid.assembly.kernel;

/** The formulas of {@link DampedHankel} in plain Java. */
final class ScalarDampedLoop implements DampedLoop {
    @Override
    public void evaluate(
            DampedHankel k, int count, double[] squares, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
        for (int i = 0; i < count; i++) {
            double square = squares[i];
            double s = k.square * square;
            if (s <= DampedHankel.SERIES_END) {
                double[] table = k.seriesUpTo(s).entries;
                double log = Math.log(square) + k.logSquare;
                series(table, 0, s, log, i, re, im);
                if (slopeRe != Loops.NO_SLOPES) {
                    series(table, 4, s, log, i, slopeRe, slopeIm);
                    slopeRe[i] -= 0.5 / Math.PI / square;
                }
            } else {
                asymptotic(k, square, i, re, im, slopeRe, slopeIm);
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

    private static void asymptotic(
            DampedHankel k, double square, int i, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
        double r = Math.sqrt(square);
        double inverse = 1 / (k.modulus * r);
        DampedHankel.Table table = k.asymptoticFrom(k.square * square);
        double t = inverse - table.centre;
        double valueRe = 0;
        double valueIm = 0;
        double derivativeRe = 0;
        double derivativeIm = 0;
        for (int j = 0; j < table.entries.length; j += 4) {
            valueRe = valueRe * t + table.entries[j];
            valueIm = valueIm * t + table.entries[j + 1];
            derivativeRe = derivativeRe * t + table.entries[j + 2];
            derivativeIm = derivativeIm * t + table.entries[j + 3];
        }
        double amplitude = Math.exp(-k.wavenumber.im() * r) * Math.sqrt(inverse);
        double cos = amplitude * Math.cos(k.wavenumber.re() * r);
        double sin = amplitude * Math.sin(k.wavenumber.re() * r);
        re[i] = cos * valueRe - sin * valueIm;
        im[i] = sin * valueRe + cos * valueIm;
        if (slopeRe != Loops.NO_SLOPES) {
            slopeRe[i] = (cos * derivativeRe - sin * derivativeIm) * inverse;
            slopeIm[i] = (sin * derivativeRe + cos * derivativeIm) * inverse;
        }
    }
}
