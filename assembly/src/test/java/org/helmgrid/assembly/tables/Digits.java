package org.helmgrid.assembly.tables;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;

/** The arithmetic that the generators of tables need, to a fixed number of decimal digits. */
final class Digits {
    static final BigDecimal TWO = BigDecimal.valueOf(2);

    final MathContext context;
    private final BigDecimal negligible;
    private final BigDecimal ln2;

    Digits(int digits) {
        context = new MathContext(digits);
        negligible = ONE.movePointLeft(digits);
        ln2 = oddSeries(over(ONE, 3), 1).multiply(TWO);
    }

    boolean isNegligible(BigDecimal x) {
        return x.abs().compareTo(negligible) < 0;
    }

    BigDecimal times(BigDecimal a, BigDecimal b) {
        return a.multiply(b, context);
    }

    BigDecimal over(BigDecimal a, BigDecimal b) {
        return a.divide(b, context);
    }

    BigDecimal over(BigDecimal a, long b) {
        return over(a, BigDecimal.valueOf(b));
    }

    /** Σ signⁿ·x²ⁿ⁺¹/(2n + 1) for |x| &lt; 1: atanh x for the sign 1, and atan x for −1. */
    BigDecimal oddSeries(BigDecimal x, int sign) {
        BigDecimal ratio = times(x, x).multiply(BigDecimal.valueOf(sign));
        BigDecimal sum = ZERO;
        BigDecimal power = x;
        for (int n = 1; !isNegligible(power); n += 2) {
            sum = sum.add(over(power, n), context);
            power = times(power, ratio);
        }
        return sum;
    }

    /** π = 4·(atan ½ + atan ⅓). */
    BigDecimal pi() {
        return oddSeries(over(ONE, 2), -1).add(oddSeries(over(ONE, 3), -1)).multiply(BigDecimal.valueOf(4));
    }

    BigDecimal ln(BigDecimal x) {
        int exponent = (int) Math.round(Math.log(x.doubleValue()) / Math.log(2));
        BigDecimal rest = times(x, TWO.pow(-exponent, context));
        return oddSeries(over(rest.subtract(ONE), rest.add(ONE)), 1)
                .multiply(TWO)
                .add(ln2.multiply(BigDecimal.valueOf(exponent)), context);
    }

    /** By its Taylor series, which loses |x|/2 digits or less. */
    BigDecimal cos(BigDecimal x) {
        BigDecimal sum = ZERO;
        BigDecimal term = ONE;
        for (long n = 2; !isNegligible(term); n += 2) {
            sum = sum.add(term, context);
            term = over(times(term, times(x, x)), -n * (n - 1));
        }
        return sum;
    }

    /** Euler's γ as (Σ Hₘ·tₘ)/(Σ tₘ) − ln n with tₘ = (nᵐ/m!)², which errs by about exp(−4n). */
    BigDecimal euler() {
        long n = context.getPrecision();
        BigDecimal term = ONE;
        BigDecimal harmonic = ZERO;
        BigDecimal plain = ONE;
        BigDecimal weighted = ZERO;
        for (long m = 1; !isNegligible(term); m++) {
            term = over(term.multiply(BigDecimal.valueOf(n * n)), m * m);
            harmonic = harmonic.add(over(ONE, m), context);
            plain = plain.add(term, context);
            weighted = weighted.add(times(term, harmonic), context);
        }
        return over(weighted, plain).subtract(ln(BigDecimal.valueOf(n)), context);
    }

    /** Gaussian elimination with partial pivoting. Each row ends with its right-hand side, and is overwritten. */
    BigDecimal[] solve(BigDecimal[][] rows) {
        int size = rows.length;
        for (int k = 0; k < size; k++) {
            for (int i = k + 1; i < size; i++) {
                if (rows[i][k].abs().compareTo(rows[k][k].abs()) > 0) {
                    BigDecimal[] better = rows[i];
                    rows[i] = rows[k];
                    rows[k] = better;
                }
            }
            for (int i = k + 1; i < size; i++) {
                BigDecimal factor = over(rows[i][k], rows[k][k]);
                for (int j = k + 1; j <= size; j++) {
                    rows[i][j] = rows[i][j].subtract(factor.multiply(rows[k][j]), context);
                }
            }
        }
        BigDecimal[] x = new BigDecimal[size];
        for (int k = size - 1; k >= 0; k--) {
            BigDecimal rest = rows[k][size];
            for (int j = k + 1; j < size; j++) {
                rest = rest.subtract(rows[k][j].multiply(x[j]), context);
            }
            x[k] = over(rest, rows[k][k]);
        }
        return x;
    }
}
