package org.helmgrid.assembly.potential;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.assembly.galerkin.Regions;
import org.helmgrid.assembly.quadrature.Demand;
import org.helmgrid.assembly.quadrature.Samples;
import org.helmgrid.assembly.space.Basis;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.assembly.space.Space;

/** The integrals of many plane waves exp(iκ·d·(y − centre)) against polynomials on panels. They give loads, far fields and the patterns of the multipole method alike. Immutable. */
public final class PlaneWaves {
    /** Entries in the table of one task. */
    private static final int TABLE = 1 << 15;

    private static final double[] SINE = taylor(1);
    private static final double[] COSINE = taylor(0);

    private final Space space;
    private final Complex wavenumber;
    private final Point centre;
    private final Demand demand;
    private final double[] cos;
    private final double[] sin;

    /** For waves that travel at those angles, in radians. */
    public PlaneWaves(Space space, Complex wavenumber, double[] angles, Point centre, double tolerance) {
        this.centre = centre;
        this.space = space;
        this.wavenumber = wavenumber;
        demand = Demand.of(tolerance, wavenumber.abs());
        cos = Arrays.stream(angles).map(Math::cos).toArray();
        sin = Arrays.stream(angles).map(Math::sin).toArray();
    }

    /** What each panel's equation reads of each wave: a row for each Legendre polynomial and a column for each wave. */
    ComplexMatrix tested(Workers workers) {
        ComplexMatrix moments = new ComplexMatrix(space.firstMoment(space.panels()), cos.length);
        int[] cuts = cuts(0, space.panels());
        workers.forEach(
                cuts.length - 1,
                i -> moments.setBlock(
                        space.firstMoment(cuts[i]),
                        0,
                        table(cuts[i], cuts[i + 1], kind -> kind.test(Regions.MAIN))
                                .transpose()));
        return moments;
    }

    /** What one role of basis functions reads of each wave: a row for each wave and a column for each function. */
    public ComplexMatrix ofFunctions(int[] functions, Function<Kind, Layers> role) {
        Map<Integer, ComplexMatrix> tables = new HashMap<>();
        ComplexMatrix read = new ComplexMatrix(cos.length, functions.length);
        for (int j = 0; j < functions.length; j++) {
            for (int term = 0; term < space.terms(functions[j]); term++) {
                int panel = space.panel(functions[j], term);
                ComplexMatrix table = tables.computeIfAbsent(panel, own -> table(own, own + 1, role));
                double[] legendre = new double[table.columns()];
                Basis.expand(
                        space.continuous(panel),
                        space.shape(functions[j], term),
                        space.sign(functions[j], term),
                        legendre,
                        0);
                for (int k = 0; k < legendre.length; k++) {
                    for (int i = 0; legendre[k] != 0 && i < cos.length; i++) {
                        read.re()[i + j * cos.length] += legendre[k] * table.re()[i + k * cos.length];
                        read.im()[i + j * cos.length] += legendre[k] * table.im()[i + k * cos.length];
                    }
                }
            }
        }
        return read;
    }

    /** The source layers of a range of panels in the main region applied to each wave: a row for each wave and a column for each density. */
    ComplexMatrix radiated(ComplexMatrix legendre, int from, int to, Resources resources) {
        int[] cuts = cuts(from, to);
        // A fixed number of partial sums keeps the result the same on any number of threads.
        ComplexMatrix[] sums = new ComplexMatrix[Math.min(cuts.length - 1, 16)];
        resources.workers().forEach(sums.length, part -> {
            sums[part] = new ComplexMatrix(cos.length, legendre.columns());
            for (int i = part; i < cuts.length - 1; i += sums.length) {
                if (legendre.columns() == 1) {
                    addSingle(cuts[i], cuts[i + 1], legendre, sums[part]);
                    continue;
                }
                ComplexMatrix table = table(cuts[i], cuts[i + 1], kind -> kind.source(Regions.MAIN));
                ComplexMatrix share =
                        legendre.block(space.firstMoment(cuts[i]), table.columns(), 0, legendre.columns());
                resources.backend().addProduct(1, table, share, sums[part], resources.workers());
            }
        });
        return Arrays.stream(sums).reduce((a, b) -> a.add(1, b)).orElseThrow();
    }

    /** One density is cheaper to evaluate at the points than its polynomials are to tabulate. */
    private void addSingle(int from, int to, ComplexMatrix density, ComplexMatrix sum) {
        double[] legendre =
                new double[IntStream.range(from, to).map(space::degree).max().orElse(0) + 1];
        Samples points = new Samples();
        for (int panel = from; panel < to; panel++) {
            Element element = space.element(panel);
            int degree = space.degree(panel);
            points.clear().gauss(element, demand.points(element, degree, 1e9));
            for (int p = 0; p < points.count; p++) {
                Basis.legendre(points.s[p], degree, legendre, 0);
                double re = 0;
                double im = 0;
                for (int k = 0; k <= degree; k++) {
                    re += legendre[k] * density.re()[space.firstMoment(panel) + k];
                    im += legendre[k] * density.im()[space.firstMoment(panel) + k];
                }
                Complex strength = new Complex(re, im).times(points.weight[p] * points.speed[p]);
                Layers source = space.kind(panel).source(Regions.MAIN);
                addWaves(
                        element.start().point(),
                        points,
                        p,
                        new Layers(source.value().times(strength), source.flux().times(strength)),
                        sum.re(),
                        sum.im());
            }
        }
    }

    private int[] cuts(int from, int to) {
        int moments = Math.max(64, TABLE / Math.max(1, cos.length));
        IntStream.Builder cuts = IntStream.builder().add(from);
        for (int panel = from + 1, last = from; panel < to; panel++) {
            if (space.firstMoment(panel) - space.firstMoment(last) >= moments) {
                cuts.add(panel);
                last = panel;
            }
        }
        return cuts.add(to).build().toArray();
    }

    private ComplexMatrix table(int from, int to, Function<Kind, Layers> role) {
        int waves = cos.length;
        ComplexMatrix table = new ComplexMatrix(waves, space.firstMoment(to) - space.firstMoment(from));
        int widest = IntStream.range(from, to).map(space::degree).max().orElse(0) + 1;
        double[][] sumRe = new double[widest][waves];
        double[][] sumIm = new double[widest][waves];
        double[] re = new double[waves];
        double[] im = new double[waves];
        double[] legendre = new double[widest];
        Samples points = new Samples();
        for (int panel = from; panel < to; panel++) {
            Element element = space.element(panel);
            int degree = space.degree(panel);
            points.clear().gauss(element, demand.points(element, degree, 1e9));
            for (int p = 0; p < points.count; p++) {
                Arrays.fill(re, 0);
                Arrays.fill(im, 0);
                addWaves(element.start().point(), points, p, role.apply(space.kind(panel)), re, im);
                Basis.legendre(points.s[p], degree, legendre, 0);
                for (int k = 0; k <= degree; k++) {
                    double factor = legendre[k] * points.weight[p] * points.speed[p];
                    add(factor, re, sumRe[k]);
                    add(factor, im, sumIm[k]);
                }
            }
            for (int k = 0, at = (space.firstMoment(panel) - space.firstMoment(from)) * waves;
                    k <= degree;
                    k++, at += waves) {
                System.arraycopy(sumRe[k], 0, table.re(), at, waves);
                System.arraycopy(sumIm[k], 0, table.im(), at, waves);
                Arrays.fill(sumRe[k], 0);
                Arrays.fill(sumIm[k], 0);
            }
        }
        return table;
    }

    private static void add(double factor, double[] from, double[] to) {
        for (int i = 0; i < to.length; i++) {
            to[i] += factor * from[i];
        }
    }

    /** Adds (value + flux·iκ·d·n)·exp(iκ·d·y) at one point, by series in half the phase, which beat the library's sine fivefold. */
    private void addWaves(Point start, Samples points, int p, Layers layers, double[] re, double[] im) {
        double x = start.x() - centre.x() + points.x[p];
        double y = start.y() - centre.y() + points.y[p];
        double turnsPerLength = wavenumber.re() / (2 * Math.PI);
        double decay = wavenumber.im();
        double nx = points.nx[p];
        double ny = points.ny[p];
        Complex value = layers.value();
        Complex flux = layers.flux().times(Complex.I).times(wavenumber);
        for (int i = 0; i < re.length; i++) {
            double travelled = cos[i] * x + sin[i] * y;
            double turns = turnsPerLength * travelled;
            double half = Math.PI * (turns - Math.rint(turns));
            double sine = half * series(SINE, half * half);
            double cosine = series(COSINE, half * half);
            double size = decay == 0 ? 1 : Math.exp(-decay * travelled);
            double real = size * (1 - 2 * sine * sine);
            double imaginary = size * 2 * sine * cosine;
            double along = cos[i] * nx + sin[i] * ny;
            double a = value.re() + flux.re() * along;
            double b = value.im() + flux.im() * along;
            re[i] += a * real - b * imaginary;
            im[i] += a * imaginary + b * real;
        }
    }

    private static double series(double[] c, double z) {
        double z2 = z * z;
        double z4 = z2 * z2;
        return (c[0] + z * c[1])
                + z2 * (c[2] + z * c[3])
                + z4 * ((c[4] + z * c[5]) + z2 * (c[6] + z * c[7]) + z4 * (c[8] + z * c[9] + z2 * c[10]));
    }

    private static double[] taylor(int firstPower) {
        double[] coefficients = new double[11];
        coefficients[0] = 1;
        for (int k = 1; k < coefficients.length; k++) {
            coefficients[k] = -coefficients[k - 1] / ((2 * k + firstPower) * (2 * k + firstPower - 1));
        }
        return coefficients;
    }
}
