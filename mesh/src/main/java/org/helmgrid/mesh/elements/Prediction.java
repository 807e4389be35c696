package org.helmgrid.mesh.elements;

import java.util.List;

/**
 * How well polynomials approach the solution on one element. Galerkin's method squares that error in the far field, and at a
 * receiver multiplies it by the error of the receiver's own kernel. Rates are those of {@code Resolution}.
 *
 * @param accuracy what the outputs may be off by
 * @param halfPhase of the shortest wave, over half the element
 * @param singularities those off the element
 * @param start what lies at its start
 * @param end what lies at its end
 * @param receiverRate that of the nearest receiver; infinite if there is none
 * @param kinked whether the given values on its side have kinks
 */
record Prediction(
        double accuracy,
        double halfPhase,
        List<Singularity> singularities,
        Tip start,
        Tip end,
        double receiverRate,
        boolean kinked) {
    /** The share of the accuracy that a predicted error may use. It is set so that most first meshes suffice. */
    private static final double SHARE = 0.3;
    /** A density holds waves of all wavenumbers up to the largest, and only about this much of the shortest. */
    private static final double WAVE_AMPLITUDE = 0.4;
    /** Below this rate one more degree gains under 40%, so that the check degree would hide the error. */
    private static final double SLOWEST = 0.5;
    /** The factor on an amplitude whose error the check degree cannot show. */
    static final double UNSEEN_MARGIN = 3;

    /** The Legendre coefficient of degree n is about amplitude·exp(−rate·n). */
    record Singularity(double amplitude, double rate) {
        double error(int degree) {
            int terms = degree + 1;
            return amplitude * (rate < SLOWEST ? UNSEEN_MARGIN : Math.exp(-rate * terms) / Math.sqrt(terms));
        }
    }

    /** A singularity r^exponent at an end, of which constants miss the amplitude. */
    record Tip(double amplitude, double exponent) {
        static final Tip SMOOTH = new Tip(0, 1);
    }

    /** For an element that has nothing but a wave to resolve. */
    static Prediction ofWave(double accuracy, double halfPhase) {
        return new Prediction(accuracy, halfPhase, List.of(), Tip.SMOOTH, Tip.SMOOTH, Double.POSITIVE_INFINITY, false);
    }

    /** The lowest degree that suffices for all but the corners at the ends, or one above the limit. */
    int smoothDegree(int limit) {
        int degree = 0;
        while (degree <= limit && !suffices(waveError(degree), degree)) {
            degree++;
        }
        for (Singularity singularity : singularities) {
            while (degree <= limit && !suffices(singularity.error(degree), degree)) {
                degree++;
            }
        }
        return degree;
    }

    /** Whether that degree suffices for the corner at one end, if its amplitude is that many times the predicted one. */
    boolean cornerSuffices(boolean atEnd, int degree, double margin) {
        return cornerError(atEnd, degree, margin) <= SHARE * accuracy;
    }

    /** The error that this corner then causes in the outputs. */
    double cornerError(boolean atEnd, int degree, double margin) {
        Tip tip = atEnd ? end : start;
        double algebraic = Math.pow(degree + 1, -2 * tip.exponent());
        double error = margin * tip.amplitude() * algebraic;
        // A receiver beside the element reads the density itself, and no degree reduces what that is off by a second
        // time.
        double ofKernel = besideReceiver() ? 1 : Math.exp(-tip.exponent() * receiverRate) * algebraic;
        return error * Math.max(error, ofKernel);
    }

    /** What polynomials of that degree miss of the kernel of the nearest receiver. */
    double receiverError(int degree) {
        return Math.exp(-receiverRate * (degree + 1)) / (degree + 1);
    }

    boolean hasReceiver() {
        return receiverRate < Double.POSITIVE_INFINITY;
    }

    /** Whether a receiver lies within about half the element's length. */
    boolean besideReceiver() {
        return receiverRate < 1;
    }

    /** The series of the Bessel function J, which bounds a wave's Legendre coefficients. */
    private double waveError(int degree) {
        int terms = degree + 1;
        if (terms < halfPhase) {
            return 1;
        }
        double error = WAVE_AMPLITUDE * Math.exp(-halfPhase * halfPhase / (4 * (terms + 1)));
        for (int k = 1; k <= terms; k++) {
            error *= halfPhase / (2 * k);
        }
        return error;
    }

    private boolean suffices(double error, int degree) {
        return error * Math.max(error, receiverError(degree)) <= SHARE * accuracy;
    }
}
