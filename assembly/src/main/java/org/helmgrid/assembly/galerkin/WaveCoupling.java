package org.helmgrid.assembly.galerkin;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.VectorSwitch;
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

    /** A product takes so many rows and waves at a time, which then stay in the cache. */
    private static final int ROWS = 64;

    private static final int WAVES = 128;

    private static final ThreadLocal<double[][]> WORK = ThreadLocal.withInitial(() -> new double[][] {
        new double[2 * WAVES * ROWS + Products.LANES],
        new double[4 * WAVES * ROWS],
        new double[2 * ROWS * ROWS + Products.LANES]
    });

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
        return new Regions(regions.greens().stream()
                .map(green -> green.within(width, height))
                .toList());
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
    void add(int[] rows, int[] columns, VectorSwitch<Products> products, ComplexMatrix block) {
        double[][] tests =
                Arrays.stream(rows).mapToObj(i -> part(i).tests()[i % PART]).toArray(double[][]::new);
        double[][] sources = Arrays.stream(columns)
                .mapToObj(j -> part(j).sources()[j % PART])
                .toArray(double[][]::new);
        Products loops = products.get(2L * rows.length * columns.length * count);
        for (int wave = 0; wave < count; wave += WAVES) {
            Range some = new Range(wave, Math.min(count, wave + WAVES));
            for (int row = 0; row < rows.length; row += ROWS) {
                Range own = new Range(row, Math.min(rows.length, row + ROWS));
                gatherTests(tests, own, some);
                for (int column = 0; column < columns.length; column += ROWS) {
                    addProduct(
                            loops,
                            sources,
                            own,
                            new Range(column, Math.min(columns.length, column + ROWS)),
                            some,
                            block);
                }
            }
        }
    }

    /** A row for each wave's real part, and then for each imaginary one. */
    private void gatherTests(double[][] tests, Range rows, Range some) {
        double[] gathered = WORK.get()[0];
        int length = some.to() - some.from();
        for (int i = 0; i < rows.to() - rows.from(); i++) {
            double[] test = tests[rows.from() + i];
            for (int k = 0; k < length; k++) {
                gathered[k * ROWS + i] = test[some.from() + k];
                gathered[(length + k) * ROWS + i] = test[count + some.from() + k];
            }
        }
    }

    /** Each source gives two real rows: (re, −im) for the product's real part, and (im, re) for its imaginary part. */
    private void addProduct(
            Products loops, double[][] sources, Range rows, Range columns, Range some, ComplexMatrix block) {
        double[][] work = WORK.get();
        int length = some.to() - some.from();
        int height = rows.to() - rows.from();
        int width = columns.to() - columns.from();
        for (int j = 0, at = 0; j < width; j++, at += 4 * length) {
            double[] source = sources[columns.from() + j];
            System.arraycopy(source, some.from(), work[1], at, length);
            System.arraycopy(source, count + some.from(), work[1], at + 2 * length, length);
            System.arraycopy(source, some.from(), work[1], at + 3 * length, length);
            for (int k = 0; k < length; k++) {
                work[1][at + length + k] = -source[count + some.from() + k];
            }
        }
        loops.multiply(2 * width, 2 * length, height, work[1], 0, 2 * length, 1, work[0], 0, ROWS, work[2], 0);
        int stride = Products.padded(height);
        for (int j = 0; j < width; j++) {
            int start = rows.from() + (columns.from() + j) * block.rows();
            for (int i = 0; i < height; i++) {
                block.re()[start + i] += work[2][2 * j * stride + i];
                block.im()[start + i] += work[2][(2 * j + 1) * stride + i];
            }
        }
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
