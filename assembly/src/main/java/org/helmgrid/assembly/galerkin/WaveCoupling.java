package org.helmgrid.assembly.galerkin;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.assembly.background.StandingWaves;
import org.helmgrid.assembly.quadrature.Samples;
import org.helmgrid.assembly.space.Space;

/**
 * The part of a Galerkin matrix that one region's {@link Echo.Waves} give. It is a product of two tables, which hold what each
 * function reads of each wave as a test and as a source. Their parts are computed when first needed. Thread-safe.
 */
final class WaveCoupling {
    /** Functions in one part of the tables. */
    private static final int PART = 32;

    /** A product takes so many waves at a time, which bounds the copies that it needs. */
    private static final int WAVES = 256;

    private static final Workers THIS_THREAD = Workers.of(1);

    private final Space space;
    private final Regions regions;
    private final int region;
    private final Echo.Waves waves;
    private final int count;
    private final Map<Integer, Part> parts = new ConcurrentHashMap<>();

    /** For each function, a real part for each wave and then an imaginary one. Those of the sources hold the waves' weights. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Part(double[][] tests, double[][] sources) {}

    /** The Green's functions as they hold between all the functions of a space. */
    static Regions within(Space space, Regions regions) {
        DoubleSummaryStatistics along = new DoubleSummaryStatistics();
        for (int i = 0; i < space.size(); i++) {
            for (int term = 0; term < space.terms(i); term++) {
                Element element = space.element(i, term);
                double reach = Math.abs(element.chordX()) / 2 + element.bulge();
                along.accept(element.disc().x() - reach);
                along.accept(element.disc().x() + reach);
            }
        }
        double width = Math.max(0, along.getMax() - along.getMin());
        double height =
                space.elements().stream().mapToDouble(Element::height).max().orElse(0);
        return new Regions(
                regions.greens().stream()
                        .map(green -> green.within(width, height))
                        .toList(),
                regions.backend());
    }

    /** One for each region that has waves. */
    static List<WaveCoupling> of(Space space, Regions regions) {
        return IntStream.range(0, regions.greens().size())
                .boxed()
                .flatMap(region ->
                        regions
                                .of(region)
                                .waves()
                                .map(waves -> new WaveCoupling(space, regions, region, waves))
                                .stream())
                .toList();
    }

    private WaveCoupling(Space space, Regions regions, int region, Echo.Waves waves) {
        this.space = space;
        this.regions = regions;
        this.region = region;
        this.waves = waves;
        count = waves.shapes().size();
    }

    /** Adds its entries in those rows and columns to the block. */
    void add(int[] rows, int[] columns, ComplexMatrix block) {
        for (int from = 0; from < count; from += WAVES) {
            int length = Math.min(WAVES, count - from);
            regions.backend()
                    .orElseThrow()
                    .addProduct(
                            1,
                            gather(Part::tests, rows, from, length).transpose(),
                            gather(Part::sources, columns, from, length),
                            block,
                            THIS_THREAD);
        }
    }

    /** A row for each of some waves, and a column for each function. */
    private ComplexMatrix gather(Function<Part, double[][]> table, int[] functions, int from, int length) {
        ComplexMatrix gathered = new ComplexMatrix(length, functions.length);
        for (int j = 0; j < functions.length; j++) {
            double[] own = table.apply(part(functions[j]))[functions[j] % PART];
            System.arraycopy(own, from, gathered.re(), j * length, length);
            System.arraycopy(own, count + from, gathered.im(), j * length, length);
        }
        return gathered;
    }

    private Part part(int function) {
        Part known = parts.get(function / PART);
        return known != null ? known : parts.computeIfAbsent(function / PART, this::tabulate);
    }

    private Part tabulate(int part) {
        int[] functions = IntStream.range(part * PART, Math.min(space.size(), (part + 1) * PART))
                .toArray();
        Selection selection = new Selection(space, functions);
        Cloud cloud = new Cloud();
        cloud.fill(selection, Echo.Image.DIRECT, waves.clearance(), true, waves.tolerance(), regions);
        StandingWaves reader = new StandingWaves(waves.shapes());
        Part tables = new Part(new double[functions.length][2 * count], new double[functions.length][2 * count]);
        for (int group = 0; group < selection.groups; group++) {
            integrate(selection, cloud, group, reader, selection.kind(group).test(region), 1, tables.tests());
            integrate(selection, cloud, group, reader, selection.kind(group).source(region), -1, tables.sources());
        }
        for (double[] source : tables.sources()) {
            for (int k = 0; k < count; k++) {
                Complex weighted = new Complex(source[k], source[count + k])
                        .times(waves.weights().get(k));
                source[k] = weighted.re();
                source[count + k] = weighted.im();
            }
        }
        return tables;
    }

    /** Adds what a group's terms read of the waves, with the first coordinate times the sign. */
    private static void integrate(
            Selection selection,
            Cloud cloud,
            int group,
            StandingWaves reader,
            Layers layers,
            int sign,
            double[][] table) {
        Point start = cloud.element[group].start().point();
        Samples points = cloud.points;
        int terms = selection.terms(group);
        for (int a = 0, p = cloud.firstPoint[group]; a < cloud.count(group) && !layers.isZero(); a++, p++) {
            reader.read(
                    sign * (start.x() + points.x[p]),
                    start.y() + points.y[p],
                    sign * points.nx[p],
                    points.ny[p],
                    layers);
            for (int term = 0; term < terms; term++) {
                addMultiple(
                        cloud.values[cloud.firstValue[group] + a * Cloud.width(terms) + term],
                        reader.values,
                        table[selection.positionOf(group, term)]);
            }
        }
    }

    private static void addMultiple(double factor, double[] from, double[] to) {
        for (int i = 0; i < to.length; i++) {
            to[i] += factor * from[i];
        }
    }
}
