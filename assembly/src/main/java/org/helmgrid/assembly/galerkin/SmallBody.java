package org.helmgrid.assembly.galerkin;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.assembly.fastsum.Harmonics;
import org.helmgrid.assembly.quadrature.Demand;
import org.helmgrid.assembly.quadrature.Samples;
import org.helmgrid.assembly.space.Basis;
import org.helmgrid.assembly.space.Space;
import org.jspecify.annotations.Nullable;

/** A connected curve of few unknowns and few wavelengths, with the cylindrical harmonics of its basis functions. Thread-safe. */
final class SmallBody {
    /** The highest harmonic that is kept. */
    static final int ORDER = 24;

    /** The numbers in one function's row: a real and an imaginary part for each order from −ORDER on. */
    static final int WIDTH = 2 * (2 * ORDER + 1);

    /** The harmonics of a point are computed this much further, because the recurrence starts from a guess. */
    private static final int SPARE_ORDERS = 12;

    private static final Demand EXACT = Demand.of(1e-14, 0);

    final Disc disc;

    /** The region behind it, or {@link Kind#NOWHERE}. */
    final int back;

    private final Space space;
    private final GreenFunction free;
    private final int[] functions;
    private double @Nullable [] rows;

    SmallBody(Space space, GreenFunction free, int[] functions, Disc disc, int back) {
        this.space = space;
        this.free = free;
        this.functions = functions;
        this.disc = disc;
        this.back = back;
    }

    /** Where the row starts of what a function's equation reads of each Jₙ(kr)·exp(inθ). */
    int test(int function) {
        return 2 * WIDTH * Arrays.binarySearch(functions, function);
    }

    /** Likewise for its source layers. */
    int source(int function) {
        return test(function) + WIDTH;
    }

    synchronized double[] rows() {
        if (rows == null) {
            double[] sums = new double[2 * WIDTH * functions.length];
            Map<Integer, double[][]> byPanel = new HashMap<>();
            for (int function : functions) {
                for (int term = 0; term < space.terms(function); term++) {
                    addTerm(function, term, byPanel.computeIfAbsent(space.panel(function, term), this::moments), sums);
                }
            }
            rows = sums;
        }
        return rows;
    }

    private void addTerm(int function, int term, double[][] moments, double[] sums) {
        double[] legendre = new double[moments.length];
        Basis.expand(
                space.continuous(space.panel(function, term)),
                space.shape(function, term),
                space.sign(function, term),
                legendre,
                0);
        int at = test(function);
        for (int k = 0; k < legendre.length; k++) {
            for (int i = 0; legendre[k] != 0 && i < 2 * WIDTH; i++) {
                sums[at + i] += legendre[k] * moments[k][i];
            }
        }
    }

    /** Both rows for each Legendre polynomial of a panel. */
    private double[][] moments(int panel) {
        Element element = space.element(panel);
        int degree = space.degree(panel);
        // A high harmonic counts for little, and so needs few digits.
        Samples points = new Samples()
                .gauss(
                        element,
                        EXACT.points(degree + ORDER / 2, element.smoothness(), 0)
                                + (int) (free.wavenumber().abs() * element.length() / 2));
        Harmonics harmonics = new Harmonics(free, 1);
        double[] waves = new double[WIDTH + 4 * SPARE_ORDERS];
        double[] read = new double[2 * WIDTH];
        double[] legendre = new double[degree + 1];
        double[][] moments = new double[degree + 1][2 * WIDTH];
        Point start = element.start().point().minus(new Point(disc.x(), disc.y()));
        for (int p = 0; p < points.count; p++) {
            harmonics.regular(start.x() + points.x[p], start.y() + points.y[p], ORDER + SPARE_ORDERS, waves);
            Complex normal = new Complex(points.nx[p], points.ny[p]);
            apply(space.kind(panel).test(Regions.MAIN), normal, waves, read, 0);
            apply(space.kind(panel).source(Regions.MAIN), normal, waves, read, WIDTH);
            Basis.legendre(points.s[p], degree, legendre, 0);
            for (int k = 0; k <= degree; k++) {
                double weight = legendre[k] * points.weight[p] * points.speed[p];
                double[] sums = moments[k];
                for (int i = 0; i < sums.length; i++) {
                    sums[i] += weight * read[i];
                }
            }
        }
        return moments;
    }

    /** With the normal as a complex number ν, its derivative of the wave n is k·(ν·wave(n − 1) − ν̄·wave(n + 1))/2. */
    private void apply(Layers layers, Complex normal, double[] waves, double[] read, int at) {
        Complex flux = layers.flux().times(free.wavenumber()).times(0.5);
        Complex own = layers.value();
        Complex below = flux.times(normal);
        Complex above = flux.times(normal.conjugate());
        for (int i = 0, n = 2 * SPARE_ORDERS; i < WIDTH; i += 2, n += 2) {
            read[at + i] = own.re() * waves[n]
                    - own.im() * waves[n + 1]
                    + below.re() * waves[n - 2]
                    - below.im() * waves[n - 1]
                    - above.re() * waves[n + 2]
                    + above.im() * waves[n + 3];
            read[at + i + 1] = own.re() * waves[n + 1]
                    + own.im() * waves[n]
                    + below.re() * waves[n - 1]
                    + below.im() * waves[n - 2]
                    - above.re() * waves[n + 3]
                    - above.im() * waves[n + 2];
        }
    }
}
