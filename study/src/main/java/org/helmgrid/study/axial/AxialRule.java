package org.helmgrid.study.axial;

import java.util.function.Consumer;
import org.helmgrid.api.Complex;

/** Gauss's rule in q over a panel, on pieces short enough for every wave. It samples the interpolant, so a far receiver costs no solves. */
final class AxialRule {
    private static final int POINTS = 16;

    /** The radians of phase on a piece that so many points integrate to round-off. */
    private static final double PHASE = 10;

    private static final double[] NODES = new double[POINTS];
    private static final double[] WEIGHTS = new double[POINTS];

    static {
        for (int i = 0; i < POINTS; i++) {
            // Newton's method on the Legendre polynomial, from the roots' asymptotic places.
            double x = Math.cos(Math.PI * (i + 0.75) / (POINTS + 0.5));
            double slope = 0;
            for (int step = 0; step < 6; step++) {
                double below = 1;
                double value = x;
                for (int order = 2; order <= POINTS; order++) {
                    double above = ((2 * order - 1) * x * value - (order - 1) * below) / order;
                    below = value;
                    value = above;
                }
                slope = POINTS * (below - x * value) / (1 - x * x);
                x -= value / slope;
            }
            NODES[i] = x;
            WEIGHTS[i] = 2 / ((1 - x * x) * slope * slope);
        }
    }

    /**
     * A point of the rule.
     *
     * @param x the leg's parameter
     * @param k the wavenumber in the plane, without the air's absorption
     * @param q that along z
     * @param dq the weight
     */
    record Abscissa(double x, Complex k, Complex q, Complex dq) {}

    private final Panel panel;
    private final double wavenumber;
    private final double top;
    private final double travel;
    private final double z;

    /** For an integrand with the phases k·travel and q·z, at κ = ω/c. */
    AxialRule(Panel panel, double wavenumber, double travel, double z) {
        this.panel = panel;
        this.wavenumber = wavenumber;
        this.top = StrictMath.log(wavenumber);
        this.travel = travel;
        this.z = z;
    }

    /** Visits the points at which q is past 0 and Im k below the reach. */
    void forEach(double reach, Consumer<Abscissa> visitor) {
        double end = Math.min(panel.to(), panel.leg() instanceof Leg.Evanescent leg ? leg.at(reach) : top);
        int pieces = 2 + panel.degree() / 3 + (int) (2 * (panel.to() - panel.from()));
        for (int i = 0; i < pieces; i++) {
            double from = panel.at(ChebyshevSeries.node(i, pieces));
            double to = Math.min(end, i + 1 == pieces ? end : panel.at(ChebyshevSeries.node(i + 1, pieces)));
            if (from < to) {
                piece(variable(from), variable(to), visitor);
            }
        }
    }

    /** Near k = κ, q is the square root of the distance. In this variable it is smooth. */
    private double variable(double x) {
        return panel.travels() ? -Math.sqrt(top - x) : x;
    }

    private void piece(double from, double to, Consumer<Abscissa> visitor) {
        Abscissa start = at(from, 0);
        Abscissa end = at(to, 0);
        double middle = (from + to) / 2;
        if (end.k().minus(start.k()).abs() * travel + end.q().minus(start.q()).abs() * z > PHASE) {
            piece(from, middle, visitor);
            piece(middle, to, visitor);
            return;
        }
        for (int i = 0; i < POINTS; i++) {
            visitor.accept(at(middle + NODES[i] * (to - middle), WEIGHTS[i] * (to - middle)));
        }
    }

    private Abscissa at(double v, double weight) {
        if (panel.leg() instanceof Leg.Evanescent leg) {
            Complex k = leg.k(v);
            Complex q = Complex.of(wavenumber * wavenumber).minus(k.times(k)).sqrt();
            return new Abscissa(v, k, q, k.times(leg.slope(v)).over(q).times(-weight));
        }
        double k = wavenumber * Math.exp(-v * v);
        double q = wavenumber * Math.sqrt(-Math.expm1(-2 * v * v));
        return new Abscissa(top - v * v, Complex.of(k), Complex.of(q), Complex.of(-2 * v * weight * k * k / q));
    }
}
