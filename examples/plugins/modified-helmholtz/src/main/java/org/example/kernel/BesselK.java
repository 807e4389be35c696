package org.example.kernel;

/** The modified Bessel functions K₀ and K₁ at one positive argument. */
record BesselK(double k0, double k1) {
    private static final double EULER = 0.5772156649015329;
    private static final double STEP = 0.3;

    static BesselK at(double x) {
        return x <= 2 ? series(x) : integral(x);
    }

    /** K₀ = Σ (Hₙ − γ − ln(x/2))·(x/2)²ⁿ/n!², with the harmonic numbers Hₙ, and K₁ = −K₀′. */
    private static BesselK series(double x) {
        double bracket = -EULER - Math.log(x / 2);
        double power = 1;
        double k0 = bracket;
        double xK1 = 1;
        for (int n = 1; power > 1e-18; n++) {
            power *= x * x / (4 * n * n);
            bracket += 1.0 / n;
            k0 += bracket * power;
            xK1 += (1 - 2 * n * bracket) * power;
        }
        return new BesselK(k0, xK1 / x);
    }

    /** Kₙ = ∫ (1 + s²/x)ⁿ·exp(−x − s²)/√(2x + s²) ds over the real line, for n = 0 and 1, by the trapezoid rule. */
    private static BesselK integral(double x) {
        double k0 = 0;
        double k1 = 0;
        for (int n = 0; n <= 21; n++) {
            double square = n * STEP * n * STEP;
            double term = (n == 0 ? STEP : 2 * STEP) * Math.exp(-square) / Math.sqrt(2 * x + square);
            k0 += term;
            k1 += term * (1 + square / x);
        }
        return new BesselK(k0 * Math.exp(-x), k1 * Math.exp(-x));
    }
}
