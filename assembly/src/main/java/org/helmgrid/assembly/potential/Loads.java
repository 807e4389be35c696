package org.helmgrid.assembly.potential;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Node;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.assembly.background.Green;
import org.helmgrid.assembly.quadrature.Demand;
import org.helmgrid.assembly.quadrature.PointRule;
import org.helmgrid.assembly.quadrature.Rule;
import org.helmgrid.assembly.space.Basis;
import org.helmgrid.assembly.space.Space;

/** What each panel's equation reads of a given field, against its Legendre polynomials: one column for {@link Space#collect}. */
public final class Loads {
    private static final int CHUNK = 256;

    private Loads() {}

    /** Of a region's Green's function with its source at that point. */
    public static ComplexMatrix ofPointSource(
            Space space, int region, Green green, Point source, double tolerance, Workers workers) {
        ComplexMatrix moments = new ComplexMatrix(space.firstMoment(space.panels()), 1);
        Demand demand = Demand.of(tolerance, green.rate());
        eachPanel(space, workers, panel -> {
            Layers test = space.kind(panel).test(region);
            for (Echo.Image term : green.terms()) {
                PointMoments own = PointMoments.around(
                                space.element(panel), space.degree(panel), source.x(), term.y(source.y()), demand)
                        .add(test.times(term.weight()), green.free());
                term.remainder().ifPresent(remainder -> own.add(test, remainder, 1, 1));
                for (int k = 0; k <= space.degree(panel); k++) {
                    moments.re()[space.firstMoment(panel) + k] += own.re[k];
                    moments.im()[space.firstMoment(panel) + k] += own.im[k];
                }
            }
        });
        return moments;
    }

    /** Of plane waves that travel in the main region at those angles in radians, with their reflections: a column for each. */
    public static ComplexMatrix ofPlaneWaves(
            Space space, Green green, double[] angles, double tolerance, Workers workers) {
        Rays rays = new Rays(green, angles);
        ComplexMatrix tested = new PlaneWaves(
                        space, green.free().wavenumber(), rays.directions(), new Point(0, 0), tolerance)
                .tested(workers);
        return rays.joinColumns(tested);
    }

    /** Whether a point lies within that distance of one of the elements. */
    public static boolean touches(List<Element> elements, Point point, double distance) {
        PointRule rule = new PointRule();
        for (Element element : elements) {
            Disc disc = element.disc();
            if (point.minus(new Point(disc.x(), disc.y())).norm() <= disc.radius() + distance) {
                rule.around(element, Node.at(point), 0, 0, 0, Demand.of(1, 0));
                if (rule.within(distance)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Of values on the boundary, which may depend on the side. The equations must read no normal derivative. */
    public static ComplexMatrix ofValues(
            Space space, BiFunction<Element, Point, Complex> values, Demand demand, Workers workers) {
        return integrate(space, values, demand, workers, true);
    }

    /** The Legendre coefficients of values on the boundary. */
    public static ComplexMatrix projection(
            Space space, BiFunction<Element, Point, Complex> values, Demand demand, Workers workers) {
        return integrate(space, values, demand, workers, false);
    }

    private static ComplexMatrix integrate(
            Space space, BiFunction<Element, Point, Complex> values, Demand demand, Workers workers, boolean load) {
        ComplexMatrix moments = new ComplexMatrix(space.firstMoment(space.panels()), 1);
        eachPanel(space, workers, panel -> {
            Element element = space.element(panel);
            int degree = space.degree(panel);
            // Nothing is known of the data, so the rule resolves at least twice what the basis can.
            Rule rule = Rule.gauss(Math.max(3 * degree / 2 + 3, demand.points(element, degree, 4 * element.length())));
            double[] legendre = new double[degree + 1];
            for (int i = 0; i < rule.size(); i++) {
                double s = rule.nodes()[i];
                Complex value = values.apply(element, element.at(s)).times(rule.weights()[i]);
                if (load) {
                    value = value.times(space.kind(panel).unknown().test().value())
                            .times(element.derivative(s).norm());
                }
                Basis.legendre(s, degree, legendre, 0);
                for (int k = 0; k <= degree; k++) {
                    double factor = legendre[k] * (load ? 1 : 2 * k + 1);
                    moments.re()[space.firstMoment(panel) + k] += factor * value.re();
                    moments.im()[space.firstMoment(panel) + k] += factor * value.im();
                }
            }
        });
        return moments;
    }

    private static void eachPanel(Space space, Workers workers, IntConsumer task) {
        workers.forEach(
                (space.panels() + CHUNK - 1) / CHUNK,
                chunk -> IntStream.range(chunk * CHUNK, Math.min(space.panels(), (chunk + 1) * CHUNK))
                        .forEach(task));
    }
}
