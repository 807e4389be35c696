package org.helmgrid.assembly.potential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Remainder;
import org.helmgrid.api.physics.Site;
import org.helmgrid.assembly.background.Green;
import org.helmgrid.assembly.fastsum.FastSum;
import org.helmgrid.assembly.fastsum.NearField;
import org.helmgrid.assembly.quadrature.Demand;
import org.helmgrid.assembly.quadrature.Rule;
import org.helmgrid.assembly.quadrature.Samples;
import org.helmgrid.assembly.space.Basis;
import org.helmgrid.assembly.space.Space;

/** The field of one layer density in one region, at points anywhere: far away, beside the boundary or on it. In a row it sums only the Green's function's terms, and a {@link RowField} the rest. */
public final class LayerField {
    private final Green green;
    private final Site site;
    private final double tolerance;
    private final Demand demand;
    private final List<Piece> pieces = new ArrayList<>();
    private final PointSources sources;

    /** The face is 1 where the region lies in front of the element, and −1 where it lies behind. */
    private record Piece(Element element, int face, Layers layers, ComplexMatrix legendre) {
        int degree() {
            return legendre.rows() - 1;
        }
    }

    /**
     * Turns the density into point sources.
     *
     * @param targets about how many points will be asked for. Many points get short pieces, so that few are near one
     */
    public LayerField(Density density, int column, int region, Green green, double tolerance, int targets) {
        this.green = green;
        this.tolerance = tolerance;
        demand = Demand.of(tolerance, green.rate());
        Space space = density.space();
        site = space.layout().site();
        double longest = 10 / Math.sqrt(Math.max(1, targets));
        for (int panel = 0; panel < space.panels(); panel++) {
            Layers layers = space.kind(panel).source(region);
            if (!layers.value().isZero() || !layers.flux().isZero()) {
                List<Element> parts = space.element(panel)
                        .divide((int) Math.ceil(space.element(panel).length() / longest));
                for (int i = 0; i < parts.size(); i++) {
                    pieces.add(new Piece(
                            parts.get(i),
                            space.kind(panel).front() == region ? 1 : -1,
                            layers,
                            restricted(density, column, panel, i, parts.size())));
                }
            }
        }
        sources = sources();
    }

    private static ComplexMatrix restricted(Density density, int column, int panel, int part, int parts) {
        int size = density.space().degree(panel) + 1;
        if (parts == 1) {
            return density.legendre().block(density.space().firstMoment(panel), size, column, 1);
        }
        ComplexMatrix coefficients = new ComplexMatrix(size, 1);
        Rule rule = Rule.gauss(size);
        double[] legendre = new double[size];
        for (int i = 0; i < size; i++) {
            Complex value =
                    density.at(column, panel, (part + rule.nodes()[i]) / parts).times(rule.weights()[i]);
            Basis.legendre(rule.nodes()[i], size - 1, legendre, 0);
            for (int k = 0; k < size; k++) {
                coefficients.re()[k] += (2 * k + 1) * legendre[k] * value.re();
                coefficients.im()[k] += (2 * k + 1) * legendre[k] * value.im();
            }
        }
        return coefficients;
    }

    private PointSources sources() {
        Samples points = new Samples();
        int[] starts = new int[pieces.size() + 1];
        Disc[] zones = new Disc[pieces.size()];
        for (int g = 0; g < zones.length; g++) {
            Element element = pieces.get(g).element();
            int degree = pieces.get(g).degree();
            // Point sources have rounded places, which only a target beyond the second distance cannot tell.
            double clearance = Math.max(
                    element.length() * (degree == 0 ? 4 : 0.6), 3e-8 * Math.sqrt(element.length() / tolerance));
            starts[g + 1] = points.gauss(element, demand.points(element, degree, clearance)).count;
            Disc disc = element.disc();
            zones[g] = new Disc(disc.x(), disc.y(), disc.radius() + clearance);
        }
        ComplexMatrix charges = new ComplexMatrix(points.count, 1);
        ComplexMatrix dipoles = new ComplexMatrix(points.count, 1);
        double[] legendre = new double[64];
        double[] zeros = new double[legendre.length];
        for (int g = 0; g < zones.length; g++) {
            Piece piece = pieces.get(g);
            Point start = piece.element().start().point();
            for (int p = starts[g]; p < starts[g + 1]; p++) {
                Basis.legendre(points.s[p], piece.degree(), legendre, 0);
                Complex value = dot(piece.legendre(), legendre, zeros).times(points.weight[p] * points.speed[p]);
                charges.set(p, 0, value.times(piece.layers().value()));
                dipoles.set(p, 0, value.times(piece.layers().flux()));
                points.x[p] += start.x();
                points.y[p] += start.y();
            }
        }
        return new PointSources(starts, points, charges, dipoles, zones);
    }

    private static Complex dot(ComplexMatrix coefficients, double[] re, double[] im) {
        double real = 0;
        double imaginary = 0;
        for (int k = 0; k < coefficients.rows(); k++) {
            real += coefficients.re()[k] * re[k] - coefficients.im()[k] * im[k];
            imaginary += coefficients.re()[k] * im[k] + coefficients.im()[k] * re[k];
        }
        return new Complex(real, imaginary);
    }

    /**
     * The field at the points, as one column.
     *
     * @param margin a point this close to the boundary counts as on it, and gets the limit from within the region
     */
    public ComplexMatrix at(double[] x, double[] y, double margin, Workers workers) {
        Map<Integer, Point> normals = new ConcurrentHashMap<>();
        ComplexMatrix field = sum(x, y, margin, normals, workers);
        if (!normals.isEmpty()) {
            List<Map.Entry<Integer, Point>> moved = List.copyOf(normals.entrySet());
            double[] movedX = new double[moved.size()];
            double[] movedY = new double[moved.size()];
            for (int i = 0; i < movedX.length; i++) {
                int target = moved.get(i).getKey();
                Point normal = moved.get(i).getValue();
                // At a corner the normals add up to the bisector, and on a floor to a step along it.
                Point out = !site.reaches(y[target] - 2 * margin) ? new Point(normal.x(), 0) : normal;
                out = out.norm() > 1e-9 ? out.times(2 * margin / out.norm()) : new Point(1.4 * margin, 1.4 * margin);
                movedX[i] = x[target] + out.x();
                movedY[i] = y[target] + out.y();
            }
            ComplexMatrix limits = sum(movedX, movedY, -1, normals, workers);
            for (int i = 0; i < movedX.length; i++) {
                field.set(moved.get(i).getKey(), 0, limits.get(i, 0));
            }
        }
        return field;
    }

    private ComplexMatrix sum(double[] x, double[] y, double margin, Map<Integer, Point> normals, Workers workers) {
        // The distance from a point to the image of a source is that from the point's image to the source.
        int count = x.length;
        List<Echo.Image> terms = green.terms();
        double[] allX = new double[terms.size() * count];
        double[] allY = new double[allX.length];
        Arrays.setAll(allX, i -> x[i % count] - terms.get(i / count).shift());
        Arrays.setAll(allY, i -> terms.get(i / count).y(y[i % count]));
        NearField near = (group, target) -> {
            Piece piece = pieces.get(group);
            PointMoments own = around(piece, allX[target], allY[target]).add(piece.layers(), green.free());
            if (margin > 0 && !terms.get(target / count).mirrored() && own.rule.within(margin)) {
                Point tangent = piece.element().derivative(Math.max(1e-9, Math.min(1 - 1e-9, own.rule.foot())));
                normals.merge(
                        target % count,
                        new Point(tangent.y(), -tangent.x()).times(piece.face() / tangent.norm()),
                        Point::plus);
            }
            return dot(piece.legendre(), own.re, own.im);
        };
        ComplexMatrix byTerm =
                FastSum.evaluate(green.free(), sources.forFastSum(), allX, allY, tolerance, near, workers);
        ComplexMatrix field = new ComplexMatrix(count, 1);
        for (int i = 0; i < terms.size(); i++) {
            Echo.Image term = terms.get(i);
            Complex factor = term.factor();
            for (int target = 0; target < count; target++) {
                field.set(
                        target,
                        0,
                        field.get(target, 0)
                                .plus(byTerm.get(i * count + target, 0).times(factor)));
            }
            term.remainder().ifPresent(remainder -> field.add(1, sum(term, remainder, x, y, workers)));
        }
        return field;
    }

    private ComplexMatrix sum(Echo.Image term, Remainder remainder, double[] x, double[] y, Workers workers) {
        NearField near = (group, target) -> {
            Piece piece = pieces.get(group);
            PointMoments own =
                    around(piece, x[target], term.y(y[target])).add(piece.layers(), remainder, -1, -term.y(1));
            return dot(piece.legendre(), own.re, own.im);
        };
        return sources.sum(term, remainder, x, y, near, workers);
    }

    private PointMoments around(Piece piece, double x, double y) {
        return PointMoments.around(piece.element(), piece.degree(), x, y, demand);
    }
}
