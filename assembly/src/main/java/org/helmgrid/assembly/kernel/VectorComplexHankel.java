package org.helmgrid.assembly.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.helmgrid.assembly.kernel.VectorChunk.LANES;
import static org.helmgrid.assembly.kernel.VectorChunk.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import org.helmgrid.api.bessel.ComplexExpansion;
import org.helmgrid.api.bessel.ComplexHankel;
import org.helmgrid.api.bessel.Polynomials;
import org.helmgrid.api.bessel.RadialLoop;

/** {@link ComplexHankel} on vector instructions, as passes over a {@link VectorChunk}. */
final class VectorComplexHankel implements RadialLoop {
    /** cosh f and sinh(f)/f in f², for |f| ≤ ln(2)/2. */
    private static final VectorPolynomials HYPERBOLIC =
            new VectorPolynomials(new Polynomials(0, 2, reciprocalFactorials(7)));
    /** A power of two for this decay has the exponent bits of zero, and one for {@link #MOST_GROWTH} those of infinity. */
    private static final double MOST_DECAY = 1023 * VectorChunk.LN_2;

    private static final double MOST_GROWTH = 1024 * VectorChunk.LN_2;

    private final ComplexExpansion k;
    private final RadialLoop scalar;
    private final VectorTables tables;
    /** |κ|² as a power of two and the rest, so that ln r² and ln |κ|² cancel without error. */
    private final int exponent;

    private final double logMantissa;

    private VectorComplexHankel(ComplexExpansion k) {
        this.k = k;
        scalar = new ComplexHankel(k);
        exponent = Math.getExponent(k.square);
        logMantissa = Math.log(Math.scalb(k.square, -exponent));
        double far = Double.POSITIVE_INFINITY;
        tables = new VectorTables(k.seriesUpTo(0), k.seriesUpTo(far), k.asymptoticFrom(0), k.asymptoticFrom(far));
    }

    static RadialLoop of(ComplexExpansion k) {
        return new VectorComplexHankel(k);
    }

    @Override
    public void evaluate(int count, double[] squares, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
        if (count < LANES) {
            scalar.evaluate(count, squares, re, im, slopeRe, slopeIm);
            return;
        }
        VectorChunk w = VectorChunk.ofThisThread();
        boolean slopes = slopeRe != NO_SLOPES;
        for (int from = 0; from < count; from = w.last + LANES) {
            w.moveTo(from, count);
            double least = k.square * w.least(squares);
            double most = k.square * w.most(squares);
            if (!(least > k.seriesEnd)) {
                VectorPolynomials polynomials = tables.of(k.seriesUpTo(most));
                VectorChunk.logarithms(w.from, w.last, squares, exponent, 1, logMantissa, w.log, w.size - LANES);
                w.setVariable(squares, k.square, 0);
                for (int column = 0; column < (slopes ? 8 : 4); column += 4) {
                    polynomials.evaluate(column, w.size, w.variable, w.first, w.second);
                    polynomials.evaluate(column + 2, w.size, w.variable, w.third, w.fourth);
                    series(
                            w,
                            squares,
                            column == 0 ? 0 : -0.5 / Math.PI,
                            column == 0 ? re : slopeRe,
                            column == 0 ? im : slopeIm);
                }
            }
            if (!(most <= k.seriesEnd)) {
                VectorPolynomials table = tables.of(k.asymptoticFrom(least));
                distances(w, squares, k, table.centre);
                halvings(w);
                HYPERBOLIC.evaluate(0, w.size, w.fourth, w.first, w.second);
                decay(w);
                w.turn(0);
                table.evaluate(0, w.size, w.variable, w.first, w.second);
                double largest = least > k.seriesEnd ? 1 : 1 / Math.sqrt(k.seriesEnd);
                asymptotic(w, largest, 1, 0, re, im);
                if (slopes) {
                    table.evaluate(2, w.size, w.variable, w.first, w.second);
                    asymptotic(w, largest, 0, 1, slopeRe, slopeIm);
                }
            }
        }
    }

    /** The Taylor coefficients of cosh f and sinh(f)/f side by side, the highest power first. */
    private static double[] reciprocalFactorials(int rows) {
        double[] table = new double[2 * rows];
        double factorial = 1;
        for (int n = 0; n < table.length; n++) {
            table[2 * (rows - 1 - n / 2) + n % 2] = 1 / factorial;
            factorial *= n + 1;
        }
        return table;
    }

    private static void series(VectorChunk w, double[] squares, double residue, double[] re, double[] im) {
        for (int j = 0; j < w.size; j += LANES) {
            int i = Math.min(w.from + j, w.last);
            DoubleVector log = fromArray(SPECIES, w.log, j);
            DoubleVector pole = broadcast(SPECIES, residue).div(fromArray(SPECIES, squares, i));
            log.fma(fromArray(SPECIES, w.first, j), fromArray(SPECIES, w.third, j))
                    .add(pole)
                    .intoArray(re, i);
            log.fma(fromArray(SPECIES, w.second, j), fromArray(SPECIES, w.fourth, j))
                    .intoArray(im, i);
        }
    }

    /** Leaves Im κ·r in third. */
    private static void distances(VectorChunk w, double[] squares, ComplexExpansion k, double centre) {
        for (int j = 0; j < w.size; j += LANES) {
            DoubleVector r =
                    fromArray(SPECIES, squares, Math.min(w.from + j, w.last)).sqrt();
            DoubleVector inverse = broadcast(SPECIES, 1 / k.modulus).div(r);
            inverse.intoArray(w.inverse, j);
            inverse.sub(centre).intoArray(w.variable, j);
            inverse.sqrt().intoArray(w.amplitude, j);
            r.mul(k.wavenumber.re()).intoArray(w.angle, j);
            r.mul(k.wavenumber.im()).intoArray(w.third, j);
        }
    }

    /** Writes the decay as n·ln 2 − f, scales the amplitude by 2^−n, and leaves f in third and f² in fourth. */
    private static void halvings(VectorChunk w) {
        for (int j = 0; j < w.size; j += LANES) {
            DoubleVector decay = fromArray(SPECIES, w.third, j).min(MOST_DECAY).max(-MOST_GROWTH);
            DoubleVector n = decay.mul(-1 / VectorChunk.LN_2).add(VectorChunk.ROUNDER);
            DoubleVector f = n.sub(VectorChunk.ROUNDER)
                    .fma(broadcast(SPECIES, VectorChunk.LN_2), decay)
                    .neg();
            DoubleVector power = n.reinterpretAsLongs()
                    .lanewise(VectorOperators.LSHL, 52)
                    .add(VectorChunk.ONE_BITS)
                    .reinterpretAsDoubles();
            power.mul(fromArray(SPECIES, w.amplitude, j)).intoArray(w.amplitude, j);
            f.intoArray(w.third, j);
            f.mul(f).intoArray(w.fourth, j);
        }
    }

    private static void decay(VectorChunk w) {
        for (int j = 0; j < w.size; j += LANES) {
            fromArray(SPECIES, w.second, j)
                    .fma(fromArray(SPECIES, w.third, j), fromArray(SPECIES, w.first, j))
                    .mul(fromArray(SPECIES, w.amplitude, j))
                    .intoArray(w.amplitude, j);
        }
    }

    /** Writes (valueFactor + slopeFactor/ρ)·E·P, but keeps what the series wrote where 1/ρ is above the largest. */
    private static void asymptotic(
            VectorChunk w, double largest, double valueFactor, double slopeFactor, double[] re, double[] im) {
        for (int j = 0; j < w.size; j += LANES) {
            int i = Math.min(w.from + j, w.last);
            DoubleVector inverse = fromArray(SPECIES, w.inverse, j);
            DoubleVector factor = inverse.fma(broadcast(SPECIES, slopeFactor), broadcast(SPECIES, valueFactor));
            DoubleVector a = fromArray(SPECIES, w.first, j).mul(factor);
            DoubleVector b = fromArray(SPECIES, w.second, j).mul(factor);
            DoubleVector cos = fromArray(SPECIES, w.cos, j);
            DoubleVector sin = fromArray(SPECIES, w.sin, j);
            VectorMask<Double> near = inverse.compare(VectorOperators.GT, broadcast(SPECIES, largest));
            a.mul(cos).sub(b.mul(sin)).blend(fromArray(SPECIES, re, i), near).intoArray(re, i);
            a.fma(sin, b.mul(cos)).blend(fromArray(SPECIES, im, i), near).intoArray(im, i);
        }
    }
}
