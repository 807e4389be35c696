package org.helmgrid.assembly.background;

import java.util.ArrayList;
import java.util.List;
import org.helmgrid.api.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The sum Q of an {@link ImpedanceRemainder} at the distance r and the angle θ from the vertical, by Sommerfeld's integral
 * Q = (i/4π)∫ 2cos t/(cos t + β)·exp(ikr·cos(t − θ)) dt with β = b/k. Without the fraction the same integral is g.
 *
 * <p>On the path sin((t − θ)/2) = v·exp(−iπ/4 − i·arg k/2) the exponential is exp(ikr) times a Gaussian in v. The trapezium
 * rule in u, where v = σ·sinh u, then converges exponentially at any kr. The error that a pole of the fraction causes in that
 * rule is known in closed form. Adding it serves a pole on the path, as at grazing angles, and one that the path has crossed,
 * which is the surface wave.
 */
final class SteepestDescent implements PolarTable.Source {
    /** Half the width of the strip in u where Gaussian and path are tame. The true limit is π/4. */
    private static final double STRIP = 0.62;

    /** The largest σ that keeps the path's branch points, and the double pole of β = 1, outside that strip. */
    private static final double WIDEST = 0.2;

    /** The rule may be shifted by so many fractions of a step. One of three clears any two poles. */
    private static final int SHIFTS = 3;

    private final Complex wavenumber;
    private final Complex admittance;
    private final Complex turn;
    private final double digits;
    private final double step;
    private final Complex atOrigin;
    private final List<Pole> poles = new ArrayList<>();

    /**
     * A zero t of cos t + β.
     *
     * @param side 1 if it lies above the path of real horizontal wavenumbers, −1 if below
     */
    private record Pole(double realPart, Complex halfSine, Complex halfCosine, Complex sine, int side) {
        static Pole at(Complex t, int side) {
            Complex up = t.times(new Complex(0, 0.5)).exp();
            Complex down = Complex.ONE.over(up);
            Complex halfSine = up.minus(down).times(new Complex(0, -0.5));
            Complex halfCosine = up.plus(down).times(0.5);
            return new Pole(
                    t.re(), halfSine, halfCosine, halfSine.times(halfCosine).times(2), side);
        }
    }

    /** To that relative tolerance, or to round-off for 0. */
    SteepestDescent(Complex wavenumber, Complex b, double tolerance) {
        this.wavenumber = wavenumber;
        admittance = b.over(wavenumber);
        turn = Complex.polar(1, -Math.PI / 4 - wavenumber.arg() / 2);
        digits = 2 - Math.log(Math.max(tolerance, 1e-15));
        step = 2 * Math.PI * STRIP / digits;
        // On the negative axis, β is the limit from below: that of a ground which absorbs ever less.
        double below = b.im() < 0 && admittance.re() < 0 && admittance.im() >= 0 ? -Double.MIN_NORMAL : admittance.im();
        Complex first = arccos(new Complex(-admittance.re(), -below));
        for (Complex t : List.of(first, Complex.of(2 * Math.PI).minus(first))) {
            poles.add(Pole.at(t, 1));
            poles.add(Pole.at(t.times(-1), -1));
        }
        Complex angle = arccos(new Complex(admittance.re(), below));
        Complex sine =
                new Complex(1 - admittance.re(), -below).sqrt().times(new Complex(1 + admittance.re(), below).sqrt());
        Complex ratio = sine.abs() < 1e-4 && admittance.re() > 0
                ? Complex.ONE.plus(sine.times(sine).times(1.0 / 6))
                : angle.over(sine);
        atOrigin = admittance.times(ratio).times(-1 / Math.PI);
    }

    /** The limit of Q − 2g at r = 0, which is −β·arccos β/(π·√(1 − β²)). */
    Complex atOrigin() {
        return atOrigin;
    }

    /** The principal value, in Kahan's form, which keeps the side of each cut. */
    private static Complex arccos(Complex z) {
        Complex minus = new Complex(1 - z.re(), -z.im()).sqrt();
        Complex plus = new Complex(1 + z.re(), z.im()).sqrt();
        double sine = plus.re() * minus.im() - plus.im() * minus.re();
        return new Complex(
                2 * Math.atan2(minus.re(), plus.re()), arsinh(Complex.of(sine)).re());
    }

    private static Complex arsinh(Complex z) {
        return z.re() < 0
                ? arsinh(z.times(-1)).times(-1)
                : z.plus(z.times(z).plus(Complex.ONE).sqrt()).log();
    }

    @Override
    public PolarTable.Arc around(double distance) {
        return new Paths(distance);
    }

    /** The paths of one distance, which all angles share. Not thread-safe. */
    private final class Paths implements PolarTable.Arc {
        private final double distance;
        private final double sharpness;
        private final double scale;
        private final @Nullable Nodes[] rules = new Nodes[SHIFTS];

        Paths(double distance) {
            this.distance = distance;
            sharpness = 2 * wavenumber.abs() * distance;
            scale = Math.min(WIDEST, 0.5 / Math.sqrt(sharpness));
        }

        /** Writes Q/g and (∂Q/∂x)/g′. */
        @Override
        public void at(double halfTangent, double[] out) {
            double halfCosine = 1 / Math.sqrt(1 + halfTangent * halfTangent);
            double halfSine = halfTangent * halfCosine;
            List<Crossing> near = crossings(halfSine, halfCosine);
            int shift = clearestShift(near);
            Nodes nodes = rules[shift];
            if (nodes == null) {
                nodes = new Nodes(sharpness, scale, (double) shift / SHIFTS);
                rules[shift] = nodes;
            }
            nodes.sum(2 * halfSine * halfCosine, (halfCosine - halfSine) * (halfCosine + halfSine), out);
            Complex value = new Complex(out[0], out[1]);
            Complex across = new Complex(out[2], out[3]);
            for (Crossing crossing : near) {
                Complex correction = correction(crossing, shift);
                value = value.plus(correction.over(crossing.pole().sine()));
                across = across.plus(correction);
            }
            value = value.over(nodes.free);
            across = across.over(nodes.freeSlope);
            out[0] = value.re();
            out[1] = value.im();
            out[2] = across.re();
            out[3] = across.im();
        }

        /** The poles that lie near the path of an angle, or beyond it. */
        private List<Crossing> crossings(double halfSine, double halfCosine) {
            double angle = 2 * Math.asin(halfSine);
            List<Crossing> near = new ArrayList<>(2);
            for (Pole pole : poles) {
                if (Math.abs(pole.realPart() - angle) < Math.PI) {
                    Complex sine = pole.halfSine()
                            .times(halfCosine)
                            .minus(pole.halfCosine().times(halfSine));
                    Complex u = arsinh(sine.over(turn).times(1 / scale));
                    if (pole.side() * u.im() < STRIP) {
                        near.add(new Crossing(pole, sine, u.times(1 / step)));
                    }
                }
            }
            return near;
        }

        /** 2πi·q/(q − 1) times the residue of sin t times the integrand, where q = exp(±2πi·(the pole's place in steps)). */
        private Complex correction(Crossing crossing, int shift) {
            int side = crossing.pole().side();
            Complex place = crossing.steps().minus(Complex.of((double) shift / SHIFTS));
            Complex inverse = place.times(new Complex(0, -2 * Math.PI * side)).exp();
            Complex gaussian = crossing.halfSine()
                    .times(crossing.halfSine())
                    .times(wavenumber)
                    .times(new Complex(0, -2 * distance))
                    .exp();
            return gaussian.times(admittance)
                    .times(new Complex(0, 4 * Math.PI * side))
                    .over(Complex.ONE.minus(inverse));
        }
    }

    /** A pole as one angle sees it: sin((t − θ)/2) there, and its u in steps. */
    private record Crossing(Pole pole, Complex halfSine, Complex steps) {}

    /** A node beside a pole would be large, and cancel against the pole's correction. */
    private static int clearestShift(List<Crossing> near) {
        int best = 0;
        double widest = 0;
        for (int shift = 0; shift < SHIFTS && widest < 0.2; shift++) {
            double gap = 1;
            for (Crossing crossing : near) {
                double along = crossing.steps().re() - (double) shift / SHIFTS;
                gap = Math.min(
                        gap,
                        Math.abs(along - Math.rint(along))
                                + Math.abs(crossing.steps().im()));
            }
            best = gap > widest ? shift : best;
            widest = Math.max(widest, gap);
        }
        return best;
    }

    /** The trapezium rule in τ = t − θ, with the Gaussian in its weights. */
    private final class Nodes {
        private static final int PARTS = 6;

        /** Real and imaginary parts of cos τ, sin τ and the weight, node by node. */
        private final double[] table;

        /** The integrals that give g and g′. */
        final Complex free;

        final Complex freeSlope;

        Nodes(double sharpness, double scale, double shift) {
            int last = (int) Math.ceil(Math.log(1 + 2 * Math.sqrt(digits / sharpness) / scale) / step);
            table = new double[PARTS * (2 * last + 1)];
            Complex sum = Complex.ZERO;
            Complex slope = Complex.ZERO;
            double ratio = Math.exp(step);
            double growth = Math.exp((shift - last) * step);
            for (int i = 0; i < table.length; i += PARTS, growth *= ratio) {
                double v = scale * (growth - 1 / growth) / 2;
                Complex halfSine = turn.times(v);
                Complex square = halfSine.times(halfSine);
                Complex halfCosine = Complex.ONE.minus(square).sqrt();
                Complex cosine = Complex.ONE.minus(square.times(2));
                Complex sine = halfSine.times(halfCosine).times(2);
                Complex weight = turn.over(halfCosine)
                        .times(step * scale * (growth + 1 / growth) * Math.exp(-sharpness * v * v));
                sum = sum.plus(weight);
                slope = slope.plus(weight.times(cosine));
                table[i] = cosine.re();
                table[i + 1] = cosine.im();
                table[i + 2] = sine.re();
                table[i + 3] = sine.im();
                table[i + 4] = weight.re();
                table[i + 5] = weight.im();
            }
            free = sum;
            freeSlope = slope;
        }

        /** Writes the sums of 2cos t/(cos t + β), and of sin t times that, for the angle with that sine and cosine. */
        void sum(double angleSine, double angleCosine, double[] out) {
            double valueRe = 0;
            double valueIm = 0;
            double acrossRe = 0;
            double acrossIm = 0;
            for (int i = 0; i < table.length; i += PARTS) {
                double cosRe = angleCosine * table[i] - angleSine * table[i + 2];
                double cosIm = angleCosine * table[i + 1] - angleSine * table[i + 3];
                double sinRe = angleSine * table[i] + angleCosine * table[i + 2];
                double sinIm = angleSine * table[i + 1] + angleCosine * table[i + 3];
                double belowRe = cosRe + admittance.re();
                double belowIm = cosIm + admittance.im();
                double inverse = 2 / (belowRe * belowRe + belowIm * belowIm);
                double fractionRe = (cosRe * belowRe + cosIm * belowIm) * inverse;
                double fractionIm = (cosIm * belowRe - cosRe * belowIm) * inverse;
                double re = fractionRe * table[i + 4] - fractionIm * table[i + 5];
                double im = fractionRe * table[i + 5] + fractionIm * table[i + 4];
                valueRe += re;
                valueIm += im;
                acrossRe += re * sinRe - im * sinIm;
                acrossIm += re * sinIm + im * sinRe;
            }
            out[0] = valueRe;
            out[1] = valueIm;
            out[2] = acrossRe;
            out[3] = acrossIm;
        }
    }
}
