package org.helmgrid.api.internal;

/**
 * How many polynomials it takes to resolve a wave with a singularity nearby. Both the mesh and the quadrature follow from
 * it. A <em>rate</em> is ln ρ of the Bernstein ellipse through the singularity, and <em>digits</em> is −ln of the error.
 */
public final class Resolution {
    private Resolution() {}

    /** The rate of a point whose distances to the two ends of an interval add up to that many times its length. */
    public static double rate(double focalSum) {
        return focalSum <= 1 ? 0 : Math.log(focalSum + Math.sqrt(focalSum * focalSum - 1));
    }

    /** The least rate of any point at that distance from the element. */
    public static double rate(Element element, double distance) {
        double height = 2 * Math.max(0, distance) / element.speed();
        return curved(Math.log(height + Math.sqrt(height * height + 1)), element, 1);
    }

    /** The rate on that fraction of an element, where a straight one would have the given rate. */
    public static double curved(double rate, Element element, double width) {
        if (element.isStraight()) {
            return rate;
        }
        double bent = Math.log(1 + 1 / (1 / (Math.exp(rate) - 1) + element.turning() * width / 4));
        return Math.min(bent, element.smoothness() - Math.log(width) / 2);
    }

    /**
     * The lowest degree that may be neglected.
     *
     * @param halfPhase κ times half the interval's length
     */
    public static int degree(double digits, double rate, double halfPhase) {
        double phase = Math.min(halfPhase, 150);
        int singular = (int) Math.min(1000, Math.ceil(digits / rate + 1.4 * phase));
        return Math.max(singular, waveDegree(digits, phase));
    }

    /** The first d with 2(ω/2)ᵈ/d! below the error: a bound on the Chebyshev coefficients of exp(iωu). */
    public static int waveDegree(double digits, double halfPhase) {
        double term = Math.exp(digits) * halfPhase;
        int degree = 1;
        while (term > 1) {
            term *= halfPhase / (2 * ++degree);
        }
        return degree;
    }
}
