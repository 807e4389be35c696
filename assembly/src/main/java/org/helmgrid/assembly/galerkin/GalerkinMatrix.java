package org.helmgrid.assembly.galerkin;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.api.internal.VectorSwitch;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.assembly.space.Basis;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.assembly.space.Layout;
import org.helmgrid.assembly.space.Space;

/** The Galerkin matrix of the equations that a space's unknowns state. Thread-safe. */
public final class GalerkinMatrix implements MatrixEntries {
    /** Below this, the rounding of a disc's centre is larger than the disc. */
    private static final double LEAST_RADIUS = 1e-13;

    /** A derivative of the kernel is more singular, so its quadrature aims at this share of the tolerance. */
    private static final double DERIVATIVE_SHARE = 0.2;

    private final Space space;
    private final Regions regions;
    private final boolean symmetric;
    private final double[] rowWeights;
    private final double[] columnWeights;
    private final RingProxies proxies;
    private final Optional<SmallBodies> smallBodies;
    private final double share;

    /** The same functions, with the terms that hold all over this space. */
    private final Regions local;

    private final List<WaveCoupling> waves;

    private final Memo memo;
    private final VectorSwitch<Products> products = Products.WARM_UP.newSwitch();

    /** The matrix on that space, with those Green's functions. */
    public GalerkinMatrix(Space space, Regions regions) {
        this(space, regions, new Memo(false));
    }

    /** The same matrix, a little cheaper where each entry is read just once. */
    public static GalerkinMatrix readOnce(Space space, Regions regions) {
        return new GalerkinMatrix(space, regions, new Memo(true));
    }

    private GalerkinMatrix(Space space, Regions regions, Memo memo) {
        this.memo = memo;
        this.space = space;
        this.regions = regions;
        symmetric = symmetric(space.layout(), regions);
        rowWeights = weights(kind -> kind.unknown().test().times(1 / Math.sqrt(kind.weight())));
        columnWeights =
                symmetric ? rowWeights : weights(kind -> kind.unknown().source().times(Math.sqrt(kind.weight())));
        local = space.layout().site().period().isPresent() ? WaveCoupling.within(space, regions) : regions;
        waves = WaveCoupling.of(space, local);
        proxies = new RingProxies(space, regions, products);
        smallBodies = SmallBodies.of(space, regions, products);
        boolean derivatives = space.layout().kinds().stream()
                .map(Kind::unknown)
                .anyMatch(unknown -> !unknown.test().flux().isZero()
                        || !unknown.source().flux().isZero());
        share = derivatives ? DERIVATIVE_SHARE : 1;
    }

    /** Whether every region is reciprocal, and each equation reads what its unknown radiates, up to a factor for each region. */
    public static boolean symmetric(Layout layout, Regions regions) {
        Map<Integer, Complex> factors = new HashMap<>();
        for (Kind kind : layout.kinds()) {
            for (int region : kind.regions()) {
                Layers source = kind.source(region);
                Layers test = kind.test(region);
                Complex factor = factors.computeIfAbsent(
                        region,
                        first -> source.value().isZero()
                                ? test.flux().over(source.flux())
                                : test.value().over(source.value()));
                if (!regions.of(region).reciprocal() || !close(test, source, factor)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean close(Layers test, Layers source, Complex factor) {
        return test.value().minus(source.value().times(factor)).abs()
                        <= 1e-15 * test.value().abs()
                && test.flux().minus(source.flux().times(factor)).abs()
                        <= 1e-15 * test.flux().abs();
    }

    /** How strongly a kind of unknown acts on itself through the single layer, the hypersingular form and the mass. */
    private record Stiffness(double single, double hypersingular, double local, double wavenumber) {
        /** A function of mass m that varies at the rate ξ has a single layer of about m/ξ and a hypersingular form of mξ. */
        double energy(double mass, double ownRate) {
            double rate = Math.max(wavenumber, ownRate);
            return mass * (single / rate + hypersingular * rate + local);
        }
    }

    private Stiffness stiffness(Kind kind, Layers front) {
        Layers test = kind.unknown().innerTest();
        Layers source = kind.unknown().innerSource();
        return new Stiffness(
                front.value().times(front.value()).abs()
                        + test.value().times(source.value()).abs(),
                front.flux().times(front.flux()).abs()
                        + test.flux().times(source.flux()).abs(),
                kind.unknown().local().abs(),
                regions.rate(kind));
    }

    private double[] weights(Function<Kind, Layers> role) {
        List<Stiffness> stiffness = space.layout().kinds().stream()
                .map(kind -> stiffness(kind, role.apply(kind)))
                .toList();
        double[] weights = new double[space.size()];
        for (int i = 0; i < weights.length; i++) {
            double energy = 0;
            for (int term = 0; term < space.terms(i); term++) {
                int panel = space.panel(i, term);
                double length = space.element(panel).length();
                double mass = length * Basis.mass(space.continuous(panel), space.shape(i, term));
                energy += stiffness.get(space.kindOf(panel)).energy(mass, (2 * space.functionDegree(i) + 1) / length);
            }
            weights[i] = energy > 0 ? 1 / Math.sqrt(energy) : 1;
        }
        return weights;
    }

    /** Its basis. */
    public Space space() {
        return space;
    }

    /** Its Green's functions. */
    public Regions regions() {
        return regions;
    }

    @Override
    public int size() {
        return space.size();
    }

    @Override
    public boolean symmetric() {
        return symmetric;
    }

    @Override
    public Disc support(int index) {
        Disc disc = space.element(space.panel(index, 0)).disc();
        for (int term = 1; term < space.terms(index); term++) {
            disc = enclosing(disc, space.element(index, term).disc());
        }
        return disc.radius() < LEAST_RADIUS ? new Disc(disc.x(), disc.y(), LEAST_RADIUS) : disc;
    }

    /** The smallest disc that holds both. */
    public static Disc enclosing(Disc a, Disc b) {
        double distance = new Complex(b.x() - a.x(), b.y() - a.y()).abs();
        if (distance <= Math.abs(a.radius() - b.radius())) {
            return a.radius() > b.radius() ? a : b;
        }
        double radius = (distance + a.radius() + b.radius()) / 2;
        double share = (radius - a.radius()) / distance;
        return new Disc(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y()), radius);
    }

    @Override
    public ComplexMatrix block(int[] rows, int[] columns, double tolerance) {
        return smallBodies.isEmpty()
                ? byQuadrature(rows, columns, tolerance)
                : smallBodies.get().block(rows, columns, tolerance, (near, its) -> byQuadrature(near, its, tolerance));
    }

    private ComplexMatrix byQuadrature(int[] rows, int[] columns, double tolerance) {
        ComplexMatrix block = new ComplexMatrix(rows.length, columns.length);
        if (rows.length > 0 && columns.length > 0) {
            Selection tests = new Selection(space, rows);
            Selection sources = symmetric && Arrays.equals(rows, columns) ? tests : new Selection(space, columns);
            BlockAssembler.get().add(new Request(tests, sources, local, products, memo, share * tolerance, block));
            waves.forEach(own -> own.add(rows, columns, block));
        }
        return block;
    }

    @Override
    public double rowWeight(int row) {
        return rowWeights[row];
    }

    @Override
    public double columnWeight(int column) {
        return columnWeights[column];
    }

    @Override
    public Optional<Proxies> proxies() {
        return Optional.of(proxies);
    }
}
