package org.helmgrid.assembly.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.helmgrid.assembly.kernel.VectorChunk.LANES;
import static org.helmgrid.assembly.kernel.VectorChunk.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import org.helmgrid.api.bessel.FittedTables;
import org.helmgrid.api.bessel.RadialLoop;
import org.helmgrid.api.bessel.RealExpansion;
import org.helmgrid.api.bessel.RealHankel;

/** {@link RealHankel} on vector instructions, as passes over a {@link VectorChunk}. */
final class VectorRealHankel implements RadialLoop {
    private static final double OVER_PI = 1 / Math.PI;
    /** A chunk whose (κr)² all lie below this, but for a few, takes a short series and leaves those few to scalar code. */
    private static final double SHORT_SERIES_END = 0.99;

    private static final double LARGEST_INVERSE = 1 / Math.sqrt(RealExpansion.ASYMPTOTIC_START);
    private static final VectorTables TABLES = new VectorTables(
            FittedTables.UP_TO_HUNDREDTH,
            FittedTables.UP_TO_1,
            FittedTables.UP_TO_32,
            FittedTables.UP_TO_169,
            FittedTables.FROM_121);

    private final RealHankel scalar;

    private VectorRealHankel(RealHankel scalar) {
        this.scalar = scalar;
    }

    static RadialLoop of(RealHankel scalar) {
        return new VectorRealHankel(scalar);
    }

    @Override
    public void evaluate(int count, double[] squares, double[] re, double[] im, double[] slopeRe, double[] slopeIm) {
        if (count < LANES) {
            scalar.evaluate(count, squares, re, im, slopeRe, slopeIm);
            return;
        }
        double kSquared = scalar.kSquared;
        VectorChunk w = VectorChunk.ofThisThread();
        for (int from = 0; from < count; from = w.last + LANES) {
            w.moveTo(from, count);
            double most = kSquared * w.most(squares);
            int outliers = most > SHORT_SERIES_END ? w.outliers(squares, SHORT_SERIES_END / kSquared) : 0;
            if (outliers > 0) {
                most = SHORT_SERIES_END;
            }
            // The tests are written so that a NaN in the chunk takes both branches, and spoils only its own entry.
            double least = most <= RealExpansion.SERIES_END ? 0 : kSquared * w.least(squares);
            if (!(least >= RealExpansion.ASYMPTOTIC_START)) {
                VectorPolynomials polynomials = TABLES.of(RealExpansion.seriesUpTo(most));
                VectorChunk.logarithms(
                        w.from, w.last, squares, 0, -OVER_PI, -OVER_PI * scalar.logKSquared, w.log, w.size - LANES);
                w.setVariable(squares, kSquared, polynomials.centre);
                polynomials.evaluate(0, w.size, w.variable, w.first, w.second);
                seriesValues(w, re, im);
                if (slopeRe != NO_SLOPES) {
                    polynomials.evaluate(2, w.size, w.variable, w.first, w.second);
                    seriesSlopes(w, squares, kSquared, slopeRe, slopeIm);
                }
            }
            if (!(most <= RealExpansion.SERIES_END)) {
                VectorPolynomials polynomials = TABLES.of(RealExpansion.ASYMPTOTIC);
                phases(w, squares, kSquared);
                w.turn(Math.PI / 4);
                polynomials.evaluate(0, w.size, w.variable, w.first, w.second);
                asymptotic(w, 1, 0, re, im);
                if (slopeRe != NO_SLOPES) {
                    polynomials.evaluate(2, w.size, w.variable, w.first, w.second);
                    asymptotic(w, 0, kSquared, slopeIm, slopeRe);
                }
            }
            for (int j = 0; j < outliers; j++) {
                scalar.one(squares, w.outlier[j], re, im, slopeRe, slopeIm);
            }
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
