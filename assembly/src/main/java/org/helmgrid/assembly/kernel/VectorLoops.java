package org.helmgrid.assembly.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.helmgrid.assembly.kernel.VectorChunk.LANES;
import static org.helmgrid.assembly.kernel.VectorChunk.SPECIES;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/** The loops on vector instructions, by the formulas in {@link Expansion}, as passes over a {@link VectorChunk}. */
final class VectorLoops implements Loops {
    private static final double OVER_PI = 1 / Math.PI;
    /** A chunk whose (κr)² all lie below this, but for a few, takes a short series and leaves those few to scalar code. */
    private static final double SHORT_SERIES_END = 0.99;

    private static final double LARGEST_INVERSE = 1 / Math.sqrt(Expansion.ASYMPTOTIC_START);
    private static final VectorPolynomials[] POLYNOMIALS = Expansion.ALL.stream()
            .map(expansion -> new VectorPolynomials(expansion.table, 4))
            .toArray(VectorPolynomials[]::new);

    private final Loops scalar = new ScalarLoops();

    @Override
    public void laplace(int count, double[] squares, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
        if (count < LANES) {
            scalar.laplace(count, squares, re, im, slopeRe, slopeIm);
            return;
        }
        VectorChunk.logarithms(0, count - LANES, squares, -0.25 * OVER_PI, 0, re, count - LANES);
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
        VectorChunk w = VectorChunk.ofThisThread();
        for (int from = 0; from < count; from = w.last + LANES) {
            w.moveTo(from, count);
            double most = k.square() * w.most(squares);
            int outliers = most > SHORT_SERIES_END ? w.outliers(squares, SHORT_SERIES_END / k.square()) : 0;
            if (outliers > 0) {
                most = SHORT_SERIES_END;
            }
            // The tests are written so that a NaN in the chunk takes both branches, and spoils only its own entry.
            double least = most <= Expansion.SERIES_END ? 0 : k.square() * w.least(squares);
            if (!(least >= Expansion.ASYMPTOTIC_START)) {
                Expansion expansion = Expansion.seriesUpTo(most);
                VectorPolynomials polynomials = POLYNOMIALS[expansion.index];
                VectorChunk.logarithms(
                        w.from, w.last, squares, -OVER_PI, -OVER_PI * k.logSquare(), w.log, w.size - LANES);
                w.setVariable(squares, k.square(), expansion.centre);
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
                w.turn(Math.PI / 4);
                polynomials.evaluate(0, w.size, w.variable, w.first, w.second);
                asymptotic(w, 1, 0, re, im);
                if (slopeRe != NO_SLOPES) {
                    polynomials.evaluate(2, w.size, w.variable, w.first, w.second);
                    asymptotic(w, 0, k.square(), slopeIm, slopeRe);
                }
            }
            for (int j = 0; j < outliers; j++) {
                ScalarLoops.one(k, squares, w.outlier[j], re, im, slopeRe, slopeIm);
            }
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

    private static void seriesValues(VectorChunk w, double[] re, double[] im) {
        for (int j = 0; j < w.size; j += LANES) {
            int i = Math.min(w.from + j, w.last);
            DoubleVector a = fromArray(SPECIES, w.first, j);
            a.fma(fromArray(SPECIES, w.log, j), fromArray(SPECIES, w.second, j)).intoArray(re, i);
            a.intoArray(im, i);
        }
    }

    private static void seriesSlopes(VectorChunk w, double[] squares, double kSquared, double[] re, double[] im) {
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

    /** Sets the angle x and the amplitude 1/√x. */
    private static void phases(VectorChunk w, double[] squares, double kSquared) {
        for (int j = 0; j < w.size; j += LANES) {
            DoubleVector x = fromArray(SPECIES, squares, Math.min(w.from + j, w.last))
                    .mul(kSquared)
                    .sqrt();
            DoubleVector inverse = broadcast(SPECIES, 1.0).div(x);
            x.intoArray(w.angle, j);
            inverse.sqrt().intoArray(w.amplitude, j);
            inverse.intoArray(w.inverse, j);
            inverse.mul(inverse).intoArray(w.variable, j);
        }
    }

    /**
     * With z = E·(P + iQ/x), writes (valueFactor + slopeFactor/x)·Re z and (valueFactor − slopeFactor/x)·Im z, but keeps
     * what the series wrote where x is too small.
     */
    private static void asymptotic(
            VectorChunk w, double valueFactor, double slopeFactor, double[] fromRe, double[] fromIm) {
        for (int j = 0; j < w.size; j += LANES) {
            int i = Math.min(w.from + j, w.last);
            DoubleVector inverse = fromArray(SPECIES, w.inverse, j);
            VectorMask<Double> small = inverse.compare(VectorOperators.GT, broadcast(SPECIES, LARGEST_INVERSE));
            DoubleVector cos = fromArray(SPECIES, w.cos, j);
            DoubleVector sin = fromArray(SPECIES, w.sin, j);
            DoubleVector p = fromArray(SPECIES, w.first, j);
            DoubleVector q = fromArray(SPECIES, w.second, j).mul(inverse);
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
