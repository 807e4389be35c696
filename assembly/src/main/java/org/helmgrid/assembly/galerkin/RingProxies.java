package org.helmgrid.assembly.galerkin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.api.internal.Node;
import org.helmgrid.api.internal.VectorSwitch;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Period;
import org.helmgrid.assembly.quadrature.Samples;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.assembly.space.Space;

/**
 * Samples a cluster's field on a ring around it, which fixes the field everywhere outside. A background needs no more, since
 * what it adds to the field of a source is smooth inside the ring, if the source and all its copies lie outside.
 */
final class RingProxies implements MatrixEntries.Proxies {
    private final Space space;
    private final Regions regions;
    private final VectorSwitch<Products> products;
    private final Map<Integer, Disc> extents = new HashMap<>();

    RingProxies(Space space, Regions regions, VectorSwitch<Products> products) {
        this.products = products;
        this.space = space;
        this.regions = regions;
        for (int panel = 0; panel < space.panels() && regions.greens().size() > 1; panel++) {
            for (int region : space.kind(panel).regions()) {
                extents.merge(region, space.element(panel).disc(), GalerkinMatrix::enclosing);
            }
        }
    }

    @Override
    public OptionalDouble period() {
        return space.layout().site().period().stream()
                .mapToDouble(Period::length)
                .findFirst();
    }

    @Override
    public ComplexMatrix outgoing(int[] columns, Disc cluster, double reach, double tolerance) {
        return sample(columns, true, cluster, reach, tolerance);
    }

    @Override
    public ComplexMatrix incoming(int[] rows, Disc cluster, double reach, double tolerance) {
        return sample(rows, false, cluster, reach, tolerance);
    }

    private record Ring(int region, int firstRow, Samples points) {}

    private ComplexMatrix sample(int[] functions, boolean outgoing, Disc cluster, double reach, double tolerance) {
        Selection selection = new Selection(space, functions);
        List<Ring> rings = new ArrayList<>();
        int rows = 0;
        for (int region : regionsBeyond(selection, cluster, reach)) {
            Samples points = ring(cluster.radius(), reach, regions.of(region).rate(), tolerance);
            rings.add(new Ring(region, rows, points));
            rows += points.count;
        }
        ComplexMatrix samples = new ComplexMatrix(rows, functions.length);
        DistantPairs work = BlockAssembler.get().distant;
        work.tests.fill(selection, Echo.Image.DIRECT, reach - cluster.radius(), true, tolerance, regions);
        for (Ring ring : rings) {
            work.strip.sources.clear().addShifted(ring.points(), 0, ring.points().count, 0, 0);
            for (Range range : selection.kinds) {
                Kind kind = selection.kind(range.from());
                Layers layers = outgoing ? kind.source(ring.region()) : kind.test(ring.region());
                Coupling coupling = new Coupling(
                        regions.of(ring.region()), 0, layers, Layers.of(1, 0), Coupling.Form.DIRECT, products);
                for (int g = range.from(); g < range.to() && !coupling.vanishes(); g++) {
                    add(work, selection, g, coupling, cluster, ring, samples);
                }
            }
        }
        return samples;
    }

    /** The regions in which the selection acts, and which have unknowns outside the ring. */
    private Set<Integer> regionsBeyond(Selection selection, Disc cluster, double reach) {
        Set<Integer> found = new TreeSet<>(List.of(Regions.MAIN));
        for (Range range : selection.kinds) {
            for (int region : selection.kind(range.from()).regions()) {
                Disc all = extents.get(region);
                if (all != null && Math.hypot(all.x() - cluster.x(), all.y() - cluster.y()) + all.radius() > reach) {
                    found.add(region);
                }
            }
        }
        return found;
    }

    private static void add(
            DistantPairs work,
            Selection selection,
            int group,
            Coupling coupling,
            Disc cluster,
            Ring ring,
            ComplexMatrix samples) {
        Node start = work.tests.element[group].start();
        Samples points = ring.points();
        Strip strip = work.strip;

        int terms = selection.terms(group);
        double x = start.x() - cluster.x() + start.dx();
        double y = start.y() - cluster.y() + start.dy();
        strip.integrate(work.tests, group, terms, x, y, points.count, coupling);
        for (int i = 0; i < terms; i++) {
            int at = selection.position[selection.firstTerm[group] + i] * samples.rows() + ring.firstRow();
            for (int b = 0; b < points.count; b++) {
                samples.re()[at + b] += points.weight[b] * strip.values[i * strip.width + b];
                samples.im()[at + b] += points.weight[b] * strip.values[(terms + i) * strip.width + b];
            }
        }
    }

    /** Points relative to the centre, with the weight of each one's row. */
    private static Samples ring(double radius, double reach, double wavenumber, double tolerance) {
        double digits = Math.max(3, -Math.log(tolerance) - 3);
        double phase = wavenumber * radius;
        double modes =
                Math.max(phase + Math.cbrt(digits * digits * phase) + 2, digits / Math.log(reach / radius) + phase / 2);
        int count = 2 * (int) Math.ceil(Math.min(modes, 1e5)) + 1;
        Samples points = new Samples();
        Complex step = Complex.polar(1, 2 * Math.PI / count);
        Complex place = Complex.of(reach);
        for (int i = 0; i < count; i++, place = place.times(step)) {
            points.addPlace(1, place.re(), place.im());
        }
        // All distant unknowns see the cluster's net charge alike, so its error adds up over them and must be smaller.
        double weight = Math.max(1, Math.min(1 / reach, tolerance * 1e14));
        points.addPlace(weight, 2 + reach, 0);
        points.addPlace(weight, -2 - reach, 0);
        return points;
    }
}
