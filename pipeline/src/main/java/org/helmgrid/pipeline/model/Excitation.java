package org.helmgrid.pipeline.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.api.physics.StandingWave;
import org.helmgrid.assembly.background.Green;
import org.helmgrid.assembly.background.StandingWaves;
import org.helmgrid.assembly.galerkin.Regions;
import org.helmgrid.assembly.potential.GrazingOrders;
import org.helmgrid.assembly.potential.Loads;
import org.helmgrid.assembly.potential.WaveMoments;
import org.helmgrid.assembly.quadrature.Demand;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.assembly.space.Space;

/** What drives a model: its incident waves, or for Laplace's equation each body in turn at potential 1. In a row, the waves of its {@link GrazingOrders} follow. Thread-safe. */
public final class Excitation {
    /** A source counts as on a surface within so many times the frame's resolution. */
    private static final double TOUCHING = 30;

    private final Model model;
    private final List<Drive> drives;
    private final Green green;

    /** Those of the last columns. */
    private final List<StandingWave> grazing;

    /** The region in which each column's incident field travels. */
    private final int[] homes;

    /** That of the model's problem. */
    public Excitation(Model model) {
        this.model = model;
        green = model.regions().main();
        grazing = new GrazingOrders(model.site(), green.free().wavenumber()).waves();
        drives = model.equation().isStatic()
                ? IntStream.range(0, model.equations().size())
                        .mapToObj(charged -> Drive.of((body, point) -> body == charged ? Complex.ONE : Complex.ZERO))
                        .toList()
                : Stream.concat(
                                model.setup().drives().stream(),
                                grazing.stream().map(wave -> Drive.NONE))
                        .toList();
        homes = drives.stream()
                .mapToInt(drive -> drive.source().map(this::home).orElse(Regions.MAIN))
                .toArray();
    }

    /** A source inside a solid counts as in the region around it. */
    private int home(Point source) {
        int region = model.partition().regionAt(source);
        return region != Kind.NOWHERE
                ? region
                : model.equations().stream()
                        .filter(own -> own.body() == model.scene().locate(source))
                        .mapToInt(own -> model.partition()
                                .faces()
                                .get(own.sides().get(0))
                                .front())
                        .findFirst()
                        .orElseThrow();
    }

    /** The number of right-hand sides. */
    public int columns() {
        return drives.size();
    }

    /** The potential that the user gave each conductor. */
    public double[] potentials() {
        return model.scene().bodies().stream().mapToDouble(Materials::potential).toArray();
    }

    /** The point sources, in the frame. */
    public List<Point> sources() {
        return drives.stream()
                .flatMap(drive -> drive.source().stream())
                .map(model.frame()::inward)
                .toList();
    }

    /** The right-hand sides: the Dirichlet data, less what each equation reads of the incident field. As moments, for {@link Space#collect}. */
    public ComplexMatrix loads(Space space, double tolerance) {
        int[] waves = IntStream.range(0, columns())
                .filter(column -> drives.get(column).direction().isPresent())
                .toArray();
        double[] angles = Arrays.stream(waves).mapToDouble(this::angle).toArray();
        ComplexMatrix moments = new ComplexMatrix(space.firstMoment(space.panels()), columns());
        if (waves.length > 0) {
            ComplexMatrix tested = Loads.ofPlaneWaves(space, green, angles, tolerance, model.workers());
            for (int j = 0; j < waves.length; j++) {
                add(moments, waves[j], atCentre(angles[j]).times(-1), tested.column(j));
            }
        }
        Demand demand = Demand.of(tolerance, model.wavenumber());
        for (int column = 0; column < columns(); column++) {
            int own = column;
            drives.get(own)
                    .source()
                    .ifPresent(at -> add(moments, own, Complex.of(-1), ofSource(space, homes[own], at, tolerance)));
            grazing(own).ifPresent(wave -> add(moments, own, Complex.of(-1), WaveMoments.tested(space, wave, demand)));
            if (drives.get(own).data().isPresent()) {
                add(moments, own, Complex.ONE, Loads.ofValues(space, dirichletData(own), demand, model.workers()));
            }
        }
        return moments;
    }

    private Optional<StandingWave> grazing(int column) {
        int index = column - (columns() - grazing.size());
        return index < 0 ? Optional.empty() : Optional.of(grazing.get(index));
    }

    private static void add(ComplexMatrix moments, int column, Complex factor, ComplexMatrix part) {
        for (int i = 0; i < moments.rows(); i++) {
            moments.set(i, column, moments.get(i, column).plus(part.get(i, 0).times(factor)));
        }
    }

    private ComplexMatrix ofSource(Space space, int region, Point source, double tolerance) {
        Point at = model.frame().inward(source);
        // On a strip that is nowhere soft, a source's field is no more singular than above it.
        List<Element> forbidden = space.elements().stream()
                .filter(element -> !model.contour().isStrip(element.side())
                        || model.site().isEarthed()
                        || model.partition()
                                .faces()
                                .get(element.side())
                                .condition()
                                .fixesValue())
                .toList();
        if (Loads.touches(forbidden, at, TOUCHING * model.frame().resolution())) {
            throw new InputException("the point source at " + Placement.place(source)
                    + " lies on a surface; move it into the fluid, by as little as 1e-6 of the scene's size");
        }
        return Loads.ofPointSource(space, region, model.regions(tolerance).of(region), at, tolerance, model.workers());
    }

    private double angle(int column) {
        return Math.toRadians(drives.get(column).direction().orElseThrow() % 360);
    }

    /** The value at the frame's centre of the plane wave that travels at that angle in radians, and is 1 at the user's origin. */
    public Complex atCentre(double angle) {
        return planeWave(angle, model.frame().centre());
    }

    private Complex planeWave(double angle, Point at) {
        double travelled = (at.x() * Math.cos(angle) + at.y() * Math.sin(angle))
                / model.frame().size();
        return green.free().wavenumber().times(new Complex(0, travelled)).exp();
    }

    /** The total field at a user's point on a body that fixes it. */
    public Complex given(int column, int body, Point at) {
        Complex value = drives.get(column).data().map(data -> data.at(body, at)).orElse(Complex.ZERO);
        if (!value.isFinite()) {
            throw new InputException("the Dirichlet data are not finite at " + Placement.place(at));
        }
        return value;
    }

    /** The values that the scattered field takes on soft surfaces, at points of the frame. */
    public BiFunction<Element, Point, Complex> dirichletData(int column) {
        return (element, point) -> {
            Point at = model.frame().outward(point);
            return given(column, model.contour().bodyOf(element.side()), at).minus(incident(column, at));
        };
    }

    /** The incident field at a user's point, with what the background adds. It is NaN on a point source. */
    public Complex incident(int column, Point at) {
        return incident(column, at, green);
    }

    /** The same, with the main region's Green's function to some tolerance. */
    public Complex incident(int column, Point at, Green approximate) {
        Drive drive = drives.get(column);
        Complex sum = drive.source()
                .map(source -> fromSource(source, at, approximate))
                .or(() -> grazing(column)
                        .map(wave -> StandingWaves.at(wave, model.frame().inward(at))))
                .orElse(Complex.ZERO);
        if (drive.direction().isPresent()) {
            for (Echo.Ray ray : green.rays(angle(column))) {
                sum = sum.plus(ray.amplitude().times(planeWave(ray.direction(), at)));
            }
        }
        return sum;
    }

    /** What the problem's own ground reflects to a user's point, less what the site's floor does. */
    public Complex groundCorrection(int column, Point at) {
        return model.groundCorrection().isZero()
                ? Complex.ZERO
                : model.groundCorrection().times(planeWave(-angle(column), at));
    }

    /** What the layers of a region lack of the scattered field at a user's point: the source's own field if it lies there, less the incident field. */
    public Complex beyondLayers(int column, int region, Point at, Regions approximate) {
        if (region == Regions.MAIN && homes[column] == Regions.MAIN) {
            return Complex.ZERO;
        }
        Complex own = region == homes[column]
                ? fromSource(drives.get(column).source().orElseThrow(), at, approximate.of(region))
                : Complex.ZERO;
        return own.minus(incident(column, at, approximate.main()));
    }

    /** The same for the far field at an angle in radians, about the user's origin and in the frame's unit. */
    public Complex beyondLayers(int column, double angle) {
        if (homes[column] == Regions.MAIN) {
            return Complex.ZERO;
        }
        Point source = drives.get(column).source().orElseThrow();
        return green.rays(angle + Math.PI).stream()
                .map(ray -> ray.amplitude().times(planeWave(ray.direction(), source)))
                .reduce(Complex.ZERO, Complex::minus)
                .times(green.farFieldFactor());
    }

    private Complex fromSource(Point source, Point at, Green approximate) {
        // Measured from below the source, so that a receiver close to it keeps the digits of their distance.
        Frame near = new Frame(
                new Point(source.x(), model.site().hasFloor() ? 0 : source.y()),
                model.frame().size());
        return approximate.between(near.inward(at), near.inward(source));
    }
}
