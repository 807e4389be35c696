package org.helmgrid.assembly.potential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Period;
import org.helmgrid.api.physics.Site;
import org.helmgrid.api.physics.StandingWave;
import org.helmgrid.assembly.background.Green;
import org.helmgrid.assembly.background.StandingWaves;
import org.helmgrid.assembly.galerkin.Regions;
import org.helmgrid.assembly.quadrature.Demand;

/**
 * The field of a row's layers. Among the bodies it is the sum of the Green's function's images and waves, and farther out
 * Rayleigh's series of the orders. Thread-safe.
 */
public final class RowField {
    /** The series starts at this share of the cell's size beyond the bodies. Its waves then grow by no more than exp(150) across them. */
    private static final double MARGIN = 0.25;

    /** Points in one task. */
    private static final int CHUNK = 1024;

    private final List<Density> layers;
    private final Site site;
    private final Period period;
    private final Complex wavenumber;

    /** The amplitude of each grazing order's standing wave, in the main region. */
    private final Map<Integer, Complex> grazing;

    private final Disc[] discs;
    private final double height;
    private final double margin;

    /**
     * An order in the series: amplitude·exp(i(αx + γ|y|)).
     *
     * @param number m
     * @param along α
     * @param across γ
     * @param above the amplitude for y &gt; 0
     * @param below that for y &lt; 0
     */
    public record RayleighTerm(int number, Complex along, Complex across, Complex above, Complex below) {}

    /** From layers with a column for the incident wave, and one for each of the {@link GrazingOrders}. */
    public RowField(List<Density> solved, Green main, double tolerance) {
        site = solved.get(0).space().layout().site();
        period = site.period().orElseThrow();
        wavenumber = main.free().wavenumber();
        grazing = new GrazingOrders(site, wavenumber).amplitudes(solved, Demand.of(tolerance / 100, main.rate()));
        layers = solved.stream().map(this::combined).toList();
        List<Element> elements = solved.get(0).space().elements();
        discs = elements.stream().map(Element::disc).toArray(Disc[]::new);
        height = elements.stream().mapToDouble(Element::height).max().orElse(0);
        margin = MARGIN * Math.max(height, period.length());
    }

    private Density combined(Density solved) {
        ComplexMatrix sum = solved.legendre().column(0);
        int column = 1;
        for (Complex amplitude : grazing.values()) {
            for (int i = 0; i < sum.rows(); i++) {
                sum.set(
                        i,
                        0,
                        sum.get(i, 0).plus(solved.legendre().get(i, column).times(amplitude)));
            }
            column++;
        }
        return new Density(solved.space(), sum);
    }

    /** The layers of the true field, in one column. */
    public List<Density> layers() {
        return layers;
    }

    /** The orders with |Re α| up to that rate, without the incident wave. */
    public List<RayleighTerm> orders(double rate, double tolerance) {
        int[] numbers = period.ordersWithin(rate).toArray();
        List<StandingWave> waves = Arrays.stream(numbers)
                .boxed()
                .flatMap(m -> Stream.of(false, true)
                        .map(odd -> new StandingWave(period.along(m), period.across(m, wavenumber), odd)))
                .toList();
        List<Complex> read = WaveMoments.radiated(
                layers, 0, Regions.MAIN, waves, margin, Demand.of(tolerance / 100, wavenumber.abs()));
        double mirror = site.imageSign();
        return IntStream.range(0, numbers.length)
                .mapToObj(i -> {
                    Complex even = read.get(2 * i)
                            .times(new Complex(0, (1 + mirror) / (2 * period.length())))
                            .over(period.divisor(numbers[i], wavenumber))
                            .plus(grazing.getOrDefault(numbers[i], Complex.ZERO));
                    Complex odd = read.get(2 * i + 1).times((1 - mirror) / (2 * period.length()));
                    return new RayleighTerm(
                            numbers[i],
                            waves.get(2 * i).along(),
                            waves.get(2 * i).across(),
                            even.plus(odd),
                            even.minus(odd));
                })
                .toList();
    }

    /**
     * The field in a region, at points that lie within about a period of the layers, as one column.
     *
     * @param resolution a point this close to the boundary counts as on it
     */
    public ComplexMatrix at(
            int region, Green green, List<Point> points, double tolerance, double resolution, Workers workers) {
        IntPredicate isFar =
                i -> region == Regions.MAIN && Math.abs(points.get(i).y()) > height + margin;
        ComplexMatrix field = new ComplexMatrix(points.size(), 1);
        int[] far = IntStream.range(0, points.size()).filter(isFar).toArray();
        if (far.length > 0) {
            List<RayleighTerm> series =
                    orders(Math.hypot(wavenumber.abs(), (3 - Math.log(tolerance)) / margin), tolerance);
            inChunks(
                    far.length,
                    workers,
                    chunk -> chunk.forEach(i -> field.set(far[i], 0, sum(series, points.get(far[i])))));
        }
        int[] near = IntStream.range(0, points.size()).filter(isFar.negate()).toArray();
        if (near.length > 0) {
            double[] x = Arrays.stream(near).mapToDouble(i -> points.get(i).x()).toArray();
            double[] y = Arrays.stream(near).mapToDouble(i -> points.get(i).y()).toArray();
            Green local = green.within(
                    width(x),
                    Math.max(height, Arrays.stream(y).map(Math::abs).max().orElseThrow()));
            ComplexMatrix sum = ofWaves(region, local, x, y, workers);
            for (Density density : layers) {
                sum.add(
                        1,
                        new LayerField(density, 0, region, local, tolerance, x.length).at(x, y, resolution, workers));
            }
            IntStream.range(0, near.length).forEach(i -> field.set(near[i], 0, sum.get(i, 0)));
        }
        return field;
    }

    /** The most by which one of those places and the layers lie apart along the row. */
    private double width(double[] x) {
        DoubleSummaryStatistics span = Arrays.stream(x).summaryStatistics();
        return Arrays.stream(discs)
                .mapToDouble(disc -> Math.max(span.getMax() - disc.x(), disc.x() - span.getMin()) + disc.radius())
                .max()
                .orElse(0);
    }

    private static Complex sum(List<RayleighTerm> series, Point at) {
        Complex sum = Complex.ZERO;
        for (RayleighTerm term : series) {
            Complex phase = term.along().times(at.x()).plus(term.across().times(Math.abs(at.y())));
            sum = sum.plus(phase.times(Complex.I).exp().times(at.y() > 0 ? term.above() : term.below()));
        }
        return sum;
    }

    /** The field of the Green's function's waves, and of the grazing orders. */
    private ComplexMatrix ofWaves(int region, Green green, double[] x, double[] y, Workers workers) {
        List<StandingWave> shapes = new ArrayList<>();
        List<Complex> amplitudes = new ArrayList<>();
        green.waves().ifPresent(waves -> {
            List<Complex> read = WaveMoments.radiated(
                    layers,
                    0,
                    region,
                    waves.shapes(),
                    waves.clearance(),
                    Demand.of(waves.tolerance() / 100, green.rate()));
            shapes.addAll(waves.shapes());
            IntStream.range(0, read.size())
                    .forEach(j ->
                            amplitudes.add(read.get(j).times(waves.weights().get(j))));
        });
        if (region == Regions.MAIN) {
            shapes.addAll(new GrazingOrders(site, wavenumber).waves());
            amplitudes.addAll(grazing.values());
        }
        ComplexMatrix field = new ComplexMatrix(x.length, 1);
        inChunks(x.length, workers, chunk -> {
            StandingWaves reader = new StandingWaves(shapes);
            chunk.forEach(i -> {
                reader.read(x[i], y[i], 0, 0, Layers.of(1, 0));
                for (int j = 0; j < shapes.size(); j++) {
                    Complex amplitude = amplitudes.get(j);
                    field.re()[i] +=
                            amplitude.re() * reader.values[j] - amplitude.im() * reader.values[shapes.size() + j];
                    field.im()[i] +=
                            amplitude.im() * reader.values[j] + amplitude.re() * reader.values[shapes.size() + j];
                }
            });
        });
        return field;
    }

    private static void inChunks(int count, Workers workers, Consumer<IntStream> task) {
        workers.forEach(
                (count + CHUNK - 1) / CHUNK,
                chunk -> task.accept(IntStream.range(chunk * CHUNK, Math.min(count, (chunk + 1) * CHUNK))));
    }
}
