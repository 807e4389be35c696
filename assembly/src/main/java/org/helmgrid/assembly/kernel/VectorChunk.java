package org.helmgrid.assembly.kernel;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.helmgrid.api.bessel.FittedTables;

/**
 * The part of a batch that shares one choice of polynomials, with what is known of it so far. It is worked in short passes
 * over arrays that stay in cache. No vector crosses a call or receives an operation after a loop, since the JIT would then
 * allocate it. Entry j belongs to entry min(from + j, last) of the batch: the last vector overlaps the one before it,
 * which is far cheaper than masked loads. For one thread.
 */
final class VectorChunk {
    static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    static final int LANES = SPECIES.length();
    static final double LN_2 = Math.log(2);
    private static final long ROOT_HALF_BITS = Double.doubleToLongBits(Math.sqrt(0.5));
    static final long ONE_BITS = Double.doubleToLongBits(1);
    private static final long MANTISSA = (1L << 52) - 1;
    /** Added to a small number, it rounds that to an integer and leaves it in the lowest bits. */
    static final double ROUNDER = 0x1.8p52;

    private static final long ROUNDER_BITS = Double.doubleToLongBits(ROUNDER);

    /** Beyond one in so many, scalar code for the outliers would cost more than the longer polynomials for all. */
    private static final int ENTRIES_PER_OUTLIER = 16;

    private static final int CAPACITY = VectorPolynomials.CAPACITY;
    private static final ThreadLocal<VectorChunk> OF_THREAD = ThreadLocal.withInitial(VectorChunk::new);
    private static final VectorPolynomials CIRCLE = new VectorPolynomials(FittedTables.COSINE_AND_SINC);

    final double[] variable = new double[CAPACITY];
    final double[] log = new double[CAPACITY];
    final double[] first = new double[CAPACITY];
    final double[] second = new double[CAPACITY];
    final double[] third = new double[CAPACITY];
    final double[] fourth = new double[CAPACITY];
    final double[] inverse = new double[CAPACITY];
    final double[] angle = new double[CAPACITY];
    final double[] amplitude = new double[CAPACITY];
    final double[] cos = new double[CAPACITY];
    final double[] sin = new double[CAPACITY];
    final int[] outlier = new int[CAPACITY / ENTRIES_PER_OUTLIER];
    int from;
    int last;
    int size;

    static VectorChunk ofThisThread() {
        return OF_THREAD.get();
    }

    /** Takes the entries from start on, of which there must be at least one vector, and leaves none or as many. */
    void moveTo(int start, int count) {
        from = start;
        last = (count - start <= CAPACITY ? count : start + CAPACITY / 2) - LANES;
        size = (last - from + 2 * LANES - 1) / LANES * LANES;
    }

    /** Lists the entries that are not below the limit and returns their number, or 0 if they are more than a few. */
    int outliers(double[] values, double limit) {
        int most = size / ENTRIES_PER_OUTLIER;
        int count = 0;
        for (int i = from; i < last + LANES; i++) {
            if (!(values[i] < limit)) {
                if (count == most) {
                    return 0;
                }
                outlier[count++] = i;
            }
        }
        return count;
    }

    double least(double[] values) {
        DoubleVector least = fromArray(SPECIES, values, from);
        for (int i = from + LANES; i < last; i += LANES) {
            least = fromArray(SPECIES, values, i).min(least);
        }
        return fromArray(SPECIES, values, last).min(least).reduceLanes(VectorOperators.MIN);
    }

    double most(double[] values) {
        DoubleVector most = fromArray(SPECIES, values, from);
        for (int i = from + LANES; i < last; i += LANES) {
            most = fromArray(SPECIES, values, i).max(most);
        }
        return fromArray(SPECIES, values, last).max(most).reduceLanes(VectorOperators.MAX);
    }

    /** out = factor·ln(x·2^shift) + offset, from x = m·2^e with m in [√½, √2) and ln m = 2·atanh((m − 1)/(m + 1)). */
    static void logarithms(
            int from, int last, double[] values, int shift, double factor, double offset, double[] out, int outLast) {
        double[] c = FittedTables.TWICE_ATANH.table;
        DoubleVector c0 = broadcast(SPECIES, c[0]);
        DoubleVector c1 = broadcast(SPECIES, c[1]);
        DoubleVector c2 = broadcast(SPECIES, c[2]);
        DoubleVector c3 = broadcast(SPECIES, c[3]);
        DoubleVector c4 = broadcast(SPECIES, c[4]);
        DoubleVector c5 = broadcast(SPECIES, c[5]);
        DoubleVector c6 = broadcast(SPECIES, c[6]);
        DoubleVector c7 = broadcast(SPECIES, c[7]);
        for (int j = 0; j < outLast + LANES; j += LANES) {
            DoubleVector x = fromArray(SPECIES, values, Math.min(from + j, last));
            LongVector bits = x.reinterpretAsLongs().add(ONE_BITS - ROOT_HALF_BITS);
            DoubleVector exponent = bits.lanewise(VectorOperators.LSHR, 52)
                    .add(ROUNDER_BITS)
                    .reinterpretAsDoubles()
                    .sub(ROUNDER + 1023 - shift);
            DoubleVector m = bits.and(MANTISSA).add(ROOT_HALF_BITS).reinterpretAsDoubles();
            DoubleVector f = m.sub(1).div(m.add(1));
            DoubleVector z = f.mul(f);
            DoubleVector sum = z.fma(c0, c1)
                    .fma(z, c2)
                    .fma(z, c3)
                    .fma(z, c4)
                    .fma(z, c5)
                    .fma(z, c6)
                    .fma(z, c7);
            // x·0 carries a NaN through, which the bits alone would turn into a number.
            DoubleVector log = sum.fma(f, exponent.fma(broadcast(SPECIES, LN_2), x.mul(0.0)));
            log.fma(broadcast(SPECIES, factor), broadcast(SPECIES, offset)).intoArray(out, Math.min(j, outLast));
        }
    }

    /** variable = κ²r² − centre. */
    void setVariable(double[] squares, double kSquared, double centre) {
        for (int j = 0; j < size; j += LANES) {
            fromArray(SPECIES, squares, Math.min(from + j, last))
                    .fma(broadcast(SPECIES, kSquared), broadcast(SPECIES, -centre))
                    .intoArray(variable, j);
        }
    }

    /** cos + i·sin = amplitude·exp(i(angle + offset)), by way of half of what is left after whole half turns. */
    void turn(double offset) {
        reduce(offset);
        CIRCLE.evaluate(0, size, first, cos, sin);
        doubleAngles();
    }

    private void reduce(double offset) {
        for (int j = 0; j < size; j += LANES) {
            DoubleVector x = fromArray(SPECIES, angle, j);
            DoubleVector halfTurns = x.fma(broadcast(SPECIES, 1 / Math.PI), broadcast(SPECIES, offset / Math.PI))
                    .add(ROUNDER);
            DoubleVector half = halfTurns
                    .sub(ROUNDER)
                    .fma(broadcast(SPECIES, -Math.PI), x)
                    .fma(broadcast(SPECIES, 0.5), broadcast(SPECIES, offset / 2));
            DoubleVector sign = halfTurns
                    .reinterpretAsLongs()
                    .lanewise(VectorOperators.LSHL, 63)
                    .add(ONE_BITS)
                    .reinterpretAsDoubles();
            sign.mul(fromArray(SPECIES, amplitude, j)).intoArray(amplitude, j);
            half.intoArray(angle, j);
            half.mul(half).intoArray(first, j);
        }
    }

    private void doubleAngles() {
        for (int j = 0; j < size; j += LANES) {
            DoubleVector factor = fromArray(SPECIES, amplitude, j);
            DoubleVector halfSin = fromArray(SPECIES, sin, j).mul(fromArray(SPECIES, angle, j));
            DoubleVector twice = halfSin.add(halfSin).mul(factor);
            twice.mul(fromArray(SPECIES, cos, j)).intoArray(sin, j);
            factor.sub(twice.mul(halfSin)).intoArray(cos, j);
        }
    }
}
