package org.helmgrid.assembly.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops on vector instructions, by the formulas in {@link Expansion}, as short passes over arrays that stay in cache.
 * No vector crosses a call or is the receiver of an operation after a loop, since the JIT would then allocate it. The
 * last vector of a range overlaps the one before it, which is far cheaper than masked loads.
 */
final class VectorLoops implements Loops {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    /** Values that share one choice of polynomials. The last chunk of a batch may be almost twice as long. */
    private static final int CHUNK = VectorPolynomials.CAPACITY / 2;

    private static final double OVER_PI = 1 / Math.PI;
    private static final double LN_2 = Math.log(2);
    private static final double LARGEST_INVERSE = 1 / Math.sqrt(Expansion.ASYMPTOTIC_START);
    private static final long ROOT_HALF_BITS = Double.doubleToLongBits(Math.sqrt(0.5));
    private static final long ONE_BITS = Double.doubleToLongBits(1);
    private static final long MANTISSA = (1L << 52) - 1;
    /** Added to a small number, it rounds that to an integer and leaves it in the lowest bits. */
    private static final double ROUNDER = 0x1.8p52;

    private static final long ROUNDER_BITS = Double.doubleToLongBits(ROUNDER);

    private static final ThreadLocal<Scratch> SCRATCH = ThreadLocal.withInitial(Scratch::new);
    private static final VectorPolynomials CIRCLE = new VectorPolynomials(Expansion.COSINE_AND_SINC, 2);
    private static final VectorPolynomials[] POLYNOMIALS = Expansion.ALL.stream()
            .map(expansion -> new VectorPolynomials(expansion.table, 4))
            .toArray(VectorPolynomials[]::new);

    private final Loops scalar = new ScalarLoops();

    /** One chunk of a batch, and what is known of it so far. Entry j belongs to entry min(from + j, last) of the batch. */
    private static final class Scratch {
        final double[] variable = new double[2 * CHUNK];
        final double[] log = new double[2 * CHUNK];
        final double[] first = new double[2 * CHUNK];
        final double[] second = new double[2 * CHUNK];
        final double[] inverse = new double[2 * CHUNK];
        final double[] angle = new double[2 * CHUNK];
        final double[] angleSquared = new double[2 * CHUNK];
        final double[] amplitude = new double[2 * CHUNK];
        final double[] cos = new double[2 * CHUNK];
        final double[] sin = new double[2 * CHUNK];
        int from;
        int last;
        int size;
    }

    @Override
    public void laplace(int count, double[] squares, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
        if (count < LANES) {
            scalar.laplace(count, squares, re, im, slopeRe, slopeIm);
            return;
        }
        logarithms(0, count - LANES, squares, -0.25 * OVER_PI, 0, re, count - LANES);
        Arrays.fill(im, 0, count, 0);
        if (slopeRe != NO_SLOPES) {
            poles(count - LANES, squares, slopeRe);
            Arrays.fill(slopeIm, 0, count, 0);
        }
    }

    @Override
    public void helmholtz(
            RealWavenumber k,
            int count,
            double[] squares,
            double[] re,
            double[] im,
            double[] slopeRe,
            double[] slopeIm) {
        if (count < LANES) {
            scalar.helmholtz(k, count, squares, re, im, slopeRe, slopeIm);
            return;
        }
        Scratch w = SCRATCH.get();
        for (w.from = 0; w.from < count; w.from = w.last + LANES) {
            w.last = (count - w.from < 2 * CHUNK ? count : w.from + CHUNK) - LANES;
            w.size = (w.last - w.from + 2 * LANES - 1) / LANES * LANES;
            double most = k.square() * most(w, squares);
            // The tests are written so that a NaN in the chunk takes both branches, and spoils only its own entry.
            double least = most <= Expansion.SERIES_END ? 0 : k.square() * least(w, squares);
            if (!(least >= Expansion.ASYMPTOTIC_START)) {
                Expansion expansion = Expansion.seriesUpTo(most);
                VectorPolynomials polynomials = POLYNOMIALS[expansion.index];
                logarithms(w.from, w.last, squares, -OVER_PI, -OVER_PI * k.logSquare(), w.log, w.size - LANES);
                seriesVariable(w, squares, k.square(), expansion.centre);
                polynomials.evaluate(0, w.size, w.variable, w.first, w.second);
                seriesValues(w, re, im);
                if (slopeRe != NO_SLOPES) {
                    polynomials.evaluate(2, w.size, w.variable, w.first, w.second);
                    seriesSlopes(w, squares, k.square(), slopeRe, slopeIm);
                }
            }
            if (!(most <= Expansion.SERIES_END)) {
                VectorPolynomials polynomials = POLYNOMIALS[Expansion.ASYMPTOTIC.index];
                phases(w, squares, k.square());
                CIRCLE.evaluate(0, w.size, w.angleSquared, w.cos, w.sin);
                polynomials.evaluate(0, w.size, w.variable, w.first, w.second);
                asymptotic(w, 1, 0, re, im);
                if (slopeRe != NO_SLOPES) {
                    polynomials.evaluate(2, w.size, w.variable, w.first, w.second);
                    asymptotic(w, 0, k.square(), slopeIm, slopeRe);
                }
            }
        }
    }

    private static double least(Scratch w, double[] values) {
        DoubleVector least = fromArray(SPECIES, values, w.from);
        for (int i = w.from + LANES; i < w.last; i += LANES) {
            least = fromArray(SPECIES, values, i).min(least);
        }
        return fromArray(SPECIES, values, w.last).min(least).reduceLanes(VectorOperators.MIN);
    }

    private static double most(Scratch w, double[] values) {
        DoubleVector most = fromArray(SPECIES, values, w.from);
        for (int i = w.from + LANES; i < w.last; i += LANES) {
            most = fromArray(SPECIES, values, i).max(most);
        }
        return fromArray(SPECIES, values, w.last).max(most).reduceLanes(VectorOperators.MAX);
    }

    /** out = factor·ln(x) + offset, from x = m·2^e with m in [√½, √2) and ln m = 2·atanh((m − 1)/(m + 1)). */
    private static void logarithms(
            int from, int last, double[] values, double factor, double offset, double[] out, int outLast) {
        for (int j = 0; j < outLast + LANES; j += LANES) {
            DoubleVector x = fromArray(SPECIES, values, Math.min(from + j, last));
            LongVector bits = x.reinterpretAsLongs().add(ONE_BITS - ROOT_HALF_BITS);
            DoubleVector exponent = bits.lanewise(VectorOperators.LSHR, 52)
                    .add(ROUNDER_BITS)
                    .reinterpretAsDoubles()
                    .sub(ROUNDER + 1023);
            DoubleVector m = bits.and(MANTISSA).add(ROOT_HALF_BITS).reinterpretAsDoubles();
            DoubleVector f = m.sub(1).div(m.add(1));
            DoubleVector z = f.mul(f);
            DoubleVector sum = z.fma(broadcast(SPECIES, 0.14616576421644387), broadcast(SPECIES, 0.15331711346672997))
                    .fma(z, broadcast(SPECIES, 0.18182889433757515))
                    .fma(z, broadcast(SPECIES, 0.22222211130560726))
                    .fma(z, broadcast(SPECIES, 0.28571428626001427))
                    .fma(z, broadcast(SPECIES, 0.3999999999989945))
                    .fma(z, broadcast(SPECIES, 0.666666666666667))
                    .fma(z, broadcast(SPECIES, 2.0));
            // x·0 carries a NaN through, which the bits alone would turn into a number.
            DoubleVector log = sum.fma(f, exponent.fma(broadcast(SPECIES, LN_2), x.mul(0.0)));
            log.fma(broadcast(SPECIES, factor), broadcast(SPECIES, offset)).intoArray(out, Math.min(j, outLast));
        }
    }

    private static void poles(int last, double[] squares, double[] out) {
        for (int j = 0; j < last + LANES; j += LANES) {
            int i = Math.min(j, last);
            broadcast(SPECIES, -0.5 * OVER_PI)
                    .div(fromArray(SPECIES, squares, i))
                    .intoArray(out, i);
        }
    }

    private static void seriesVariable(Scratch w, double[] squares, double kSquared, double centre) {
        for (int j = 0; j < w.size; j += LANES) {
            fromArray(SPECIES, squares, Math.min(w.from + j, w.last))
                    .fma(broadcast(SPECIES, kSquared), broadcast(SPECIES, -centre))
                    .intoArray(w.variable, j);
        }
    }

    private static void seriesValues(Scratch w, double[] re, double[] im) {
        for (int j = 0; j < w.size; j += LANES) {
            int i = Math.min(w.from + j, w.last);
            DoubleVector a = fromArray(SPECIES, w.first, j);
            a.fma(fromArray(SPECIES, w.log, j), fromArray(SPECIES, w.second, j)).intoArray(re, i);
            a.intoArray(im, i);
        }
    }

    private static void seriesSlopes(Scratch w, double[] squares, double kSquared, double[] re, double[] im) {
        for (int j = 0; j < w.size; j += LANES) {
            int i = Math.min(w.from + j, w.last);
            DoubleVector c = fromArray(SPECIES, w.first, j);
            DoubleVector pole = broadcast(SPECIES, -0.5 * OVER_PI).div(fromArray(SPECIES, squares, i));
            c.fma(fromArray(SPECIES, w.log, j), fromArray(SPECIES, w.second, j))
                    .fma(broadcast(SPECIES, kSquared), pole)
                    .intoArray(re, i);
            c.mul(kSquared).intoArray(im, i);
        }
    }

    /** Writes exp(i(x + π/4))/√x as amplitude·exp(2i·angle), with |angle| ≤ π/4 and an amplitude of either sign. */
    private static void phases(Scratch w, double[] squares, double kSquared) {
        for (int j = 0; j < w.size; j += LANES) {
            DoubleVector x = fromArray(SPECIES, squares, Math.min(w.from + j, w.last))
                    .mul(kSquared)
                    .sqrt();
            DoubleVector inverse = broadcast(SPECIES, 1.0).div(x);
            DoubleVector halfTurns =
                    x.fma(broadcast(SPECIES, OVER_PI), broadcast(SPECIES, 0.25)).add(ROUNDER);
            DoubleVector angle = halfTurns
                    .sub(ROUNDER)
                    .fma(broadcast(SPECIES, -Math.PI), x)
                    .fma(broadcast(SPECIES, 0.5), broadcast(SPECIES, Math.PI / 8));
            halfTurns
                    .reinterpretAsLongs()
                    .lanewise(VectorOperators.LSHL, 63)
                    .add(ONE_BITS)
                    .reinterpretAsDoubles()
                    .mul(inverse.sqrt())
                    .intoArray(w.amplitude, j);
            inverse.intoArray(w.inverse, j);
            inverse.mul(inverse).intoArray(w.variable, j);
            angle.intoArray(w.angle, j);
            angle.mul(angle).intoArray(w.angleSquared, j);
        }
    }

    /**
     * With z = E·(P + iQ/x), writes (valueFactor + slopeFactor/x)·Re z and (valueFactor − slopeFactor/x)·Im z, but keeps
     * what the series wrote where x is too small.
     */
    private static void asymptotic(
            Scratch w, double valueFactor, double slopeFactor, double[] fromRe, double[] fromIm) {
        for (int j = 0; j < w.size; j += LANES) {
            int i = Math.min(w.from + j, w.last);
            DoubleVector inverse = fromArray(SPECIES, w.inverse, j);
            VectorMask<Double> small = inverse.compare(VectorOperators.GT, broadcast(SPECIES, LARGEST_INVERSE));
            DoubleVector amplitude = fromArray(SPECIES, w.amplitude, j);
            DoubleVector halfSin = fromArray(SPECIES, w.sin, j).mul(fromArray(SPECIES, w.angle, j));
            DoubleVector twice = halfSin.add(halfSin);
            DoubleVector cos = broadcast(SPECIES, 1.0).sub(twice.mul(halfSin));
            DoubleVector sin = twice.mul(fromArray(SPECIES, w.cos, j));
            DoubleVector p = fromArray(SPECIES, w.first, j).mul(amplitude);
            DoubleVector q = fromArray(SPECIES, w.second, j).mul(amplitude).mul(inverse);
            cos.mul(p)
                    .sub(sin.mul(q))
                    .mul(inverse.fma(broadcast(SPECIES, slopeFactor), broadcast(SPECIES, valueFactor)))
                    .blend(fromArray(SPECIES, fromRe, i), small)
                    .intoArray(fromRe, i);
            sin.fma(p, cos.mul(q))
                    .mul(inverse.fma(broadcast(SPECIES, -slopeFactor), broadcast(SPECIES, valueFactor)))
                    .blend(fromArray(SPECIES, fromIm, i), small)
                    .intoArray(fromIm, i);
        }
    }
}
