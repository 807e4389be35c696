package org.helmgrid.assembly.potential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.assembly.fastsum.FastSum;
import org.helmgrid.assembly.fastsum.NearField;
import org.helmgrid.assembly.fastsum.Sources;
import org.helmgrid.assembly.galerkin.Media;
import org.helmgrid.assembly.quadrature.Demand;
import org.helmgrid.assembly.quadrature.Rule;
import org.helmgrid.assembly.quadrature.Samples;
import org.helmgrid.assembly.space.Basis;
import org.helmgrid.assembly.space.Space;

/** The field of one layer density in one medium, at points anywhere: far away, beside the boundary or on it. */
public final class LayerField {
    private final GreenFunction green;
    private final double tolerance;
    private final Demand demand;
    private final List<Piece> pieces = new ArrayList<>();
    private final Sources sources;

    private record Piece(Element element, Layers layers, ComplexMatrix legendre) {
        int degree() {
            return legendre.rows() - 1;
        }
    }

    /**
     * Turns the density into point sources.
     *
     * @param targets about how many points will be asked for. Many points get short pieces, so that few are near one
     */
    public LayerField(Density density, int column, int medium, GreenFunction green, double tolerance, int targets) {
        this.green = green;
        this.tolerance = tolerance;
        demand = Demand.of(tolerance, Media.wavenumber(green));
        Space space = density.space();
        double longest = 10 / Math.sqrt(Math.max(1, targets));
        for (int panel = 0; panel < space.panels(); panel++) {
            Layers layers = space.kind(panel).source(medium);
            if (!layers.value().isZero() || !layers.flux().isZero()) {
                List<Element> parts = space.element(panel)
                        .divide((int) Math.ceil(space.element(panel).length() / longest));
                for (int i = 0; i < parts.size(); i++) {
                    pieces.add(new Piece(parts.get(i), layers, restricted(density, column, panel, i, parts.size())));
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

    private Sources sources() {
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
        return new Sources(starts, points.x, points.y, points.nx, points.ny, charges, dipoles, zones);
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
     * The field at the points, as one column, with the ground's image.
     *
     * @param margin a point this close to the boundary counts as on it, and gets the limit from the normal's side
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
                // At a corner the normals add up to the bisector, and on the ground to a step along it.
                Point out = green.mirror() != 0 && y[target] <= margin ? new Point(normal.x(), 0) : normal;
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
        int count = x.length;
        double[] allX = green.mirror() == 0
                ? x
                : DoubleStream.concat(Arrays.stream(x), Arrays.stream(x)).toArray();
        double[] allY = green.mirror() == 0
                ? y
                : DoubleStream.concat(Arrays.stream(y), Arrays.stream(y).map(up -> -up))
                        .toArray();
        NearField near = (group, target) -> {
            Piece piece = pieces.get(group);
            PointMoments own = PointMoments.of(
                    piece.element(), piece.degree(), piece.layers(), green, allX[target], allY[target], demand);
            if (margin > 0 && target < count && own.rule.within(margin)) {
                Point tangent = piece.element().derivative(Math.max(1e-9, Math.min(1 - 1e-9, own.rule.foot())));
                normals.merge(target, new Point(tangent.y(), -tangent.x()).times(1 / tangent.norm()), Point::plus);
            }
            return dot(piece.legendre(), own.re, own.im);
        };
        ComplexMatrix field = FastSum.evaluate(green, sources, allX, allY, tolerance, near, workers);
        return green.mirror() == 0
                ? field
                : field.block(0, count, 0, 1).add(green.mirror(), field.block(count, count, 0, 1));
    }
}
