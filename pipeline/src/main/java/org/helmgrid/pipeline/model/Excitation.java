package org.helmgrid.pipeline.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.assembly.potential.Loads;
import org.helmgrid.assembly.potential.PlaneWaves;
import org.helmgrid.assembly.quadrature.Demand;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.pipeline.Incident;

/** What drives a model: its incident waves, or for Laplace's equation each body in turn at potential 1. Thread-safe. */
public final class Excitation {
    private final Model model;
    private final List<Incident> incidents;
    private final GreenFunction green;

    /** That of the model's problem. */
    public Excitation(Model model) {
        this.model = model;
        incidents = model.problem().incidents();
        green = model.media().outer();
    }

    /** The number of right-hand sides. */
    public int columns() {
        return incidents.isEmpty() ? model.equations().size() : incidents.size();
    }

    /** The point sources, in the frame. */
    public List<Point> sources() {
        return incidents.stream()
                .flatMap(incident ->
                        incident instanceof Incident.PointSource source ? Stream.of(source.at()) : Stream.empty())
                .map(model.frame()::inward)
                .toList();
    }

    /** The right-hand sides: minus what each equation reads of the incident field. */
    public ComplexMatrix loads(Space space, double tolerance) {
        ComplexMatrix moments = new ComplexMatrix(space.firstMoment(space.panels()), columns());
        addPlaneWaves(space, tolerance, moments);
        Demand demand = Demand.of(tolerance, model.wavenumber());
        for (int column = 0; column < columns(); column++) {
            Incident incident = incidents.isEmpty() ? null : incidents.get(column);
            if (incident instanceof Incident.PointSource source) {
                Point at = model.frame().inward(source.at());
                if (Loads.touches(space, at, 30 * model.frame().resolution())) {
                    throw new InputException("the point source at ("
                            + source.at().x() + ", " + source.at().y()
                            + ") lies on a surface; move it into the fluid, by as little as 1e-6 of the scene's size");
                }
                moments.setBlock(
                        0,
                        column,
                        Loads.ofPointSource(space, green, at, tolerance, model.workers())
                                .scale(-1));
            } else if (!(incident instanceof Incident.PlaneWave)) {
                moments.setBlock(0, column, Loads.ofValues(space, dirichletData(column), demand, model.workers()));
            }
        }
        return space.collect(moments);
    }

    private void addPlaneWaves(Space space, double tolerance, ComplexMatrix moments) {
        int[] columns = IntStream.range(0, incidents.size())
                .filter(i -> incidents.get(i) instanceof Incident.PlaneWave)
                .toArray();
        for (int image = 0; image < (green.mirror() == 0 ? 1 : 2) && columns.length > 0; image++) {
            double sign = image == 0 ? 1 : -1;
            double[] angles = Arrays.stream(columns)
                    .mapToDouble(i -> sign * Math.toRadians(((Incident.PlaneWave) incidents.get(i)).direction() % 360))
                    .toArray();
            ComplexMatrix tested = new PlaneWaves(space, model.wavenumber(), angles, tolerance).tested(model.workers());
            for (int j = 0; j < columns.length; j++) {
                Complex factor = planeWave(angles[j], model.frame().centre()).times(image == 0 ? -1 : -green.mirror());
                for (int i = 0; i < moments.rows(); i++) {
                    moments.set(
                            i,
                            columns[j],
                            moments.get(i, columns[j]).plus(tested.get(i, j).times(factor)));
                }
            }
        }
    }

    /** exp(iκ·d·x) at a user's point, for the direction d at that angle in radians. */
    public Complex planeWave(double angle, Point at) {
        return Complex.polar(1, model.problem().wavenumber() * (at.x() * Math.cos(angle) + at.y() * Math.sin(angle)));
    }

    /** The values that the scattered field takes on soft surfaces, at points of the frame. */
    public BiFunction<Element, Point, Complex> dirichletData(int column) {
        if (incidents.isEmpty()) {
            return (element, point) -> model.contour().bodyOf(element.side()) == column ? Complex.ONE : Complex.ZERO;
        }
        if (incidents.get(column) instanceof Incident.DirichletData data) {
            return (element, point) -> {
                Point at = model.frame().outward(point);
                Complex value = data.values().apply(at);
                if (!value.isFinite()) {
                    throw new InputException("the Dirichlet data are not finite at (" + at.x() + ", " + at.y() + ")");
                }
                return value;
            };
        }
        return (element, point) ->
                incident(column, model.frame().outward(point)).times(-1);
    }

    /** The incident field at a user's point, with the ground's reflection. */
    public Complex incident(int column, Point at) {
        Complex direct = free(column, at);
        return green.mirror() == 0
                ? direct
                : direct.plus(free(column, new Point(at.x(), -at.y())).times(green.mirror()));
    }

    private Complex free(int column, Point at) {
        Incident incident = incidents.isEmpty() ? null : incidents.get(column);
        if (incident instanceof Incident.PlaneWave wave) {
            return planeWave(Math.toRadians(wave.direction() % 360), at);
        }
        if (incident instanceof Incident.PointSource source) {
            double distance = at.distance(source.at()) / model.frame().size();
            double[] re = {Double.POSITIVE_INFINITY};
            double[] im = {0};
            if (distance > 0) {
                green.values(1, new double[] {distance * distance}, re, im);
            }
            return new Complex(re[0], im[0]);
        }
        return Complex.ZERO;
    }
}
