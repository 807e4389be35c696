package org.helmgrid.pipeline.gradient;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.internal.Element;
import org.helmgrid.assembly.quadrature.Rule;
import org.helmgrid.assembly.space.Basis;
import org.helmgrid.pipeline.model.Displacement;
import org.helmgrid.pipeline.model.Model;

/**
 * The velocities of a mesh that moves with the parameters. On each element they are sums of the continuous shapes of
 * {@link Basis}, so that elements which meet stay joined. Immutable.
 */
final class MeshMotion {
    private static final int HIGHEST = 28;
    private static final int MOST_NEWTON_STEPS = 40;

    /** For each element and parameter, the coefficient of each shape; none where it stands still. */
    private final List<List<List<Point>>> shapes = new ArrayList<>();

    MeshMotion(Model model, List<Element> elements, List<Displacement> parameters, double tolerance) {
        double from = 0;
        for (int e = 0; e < elements.size(); e++) {
            int side = elements.get(e).side();
            boolean last = e + 1 == elements.size() || elements.get(e + 1).side() != side;
            boolean still = parameters.stream().noneMatch(parameter -> parameter.moves(side));
            double start = from;
            double end = last || still
                    ? 1
                    : after(
                            model.contour().sides().get(side).segment(),
                            start,
                            elements.get(e).length());
            shapes.add(parameters.stream()
                    .map(parameter -> fit(parameter, side, start, end, tolerance))
                    .toList());
            from = last ? 0 : end;
        }
    }

    /** The parameter that lies an arc length beyond another. */
    private static double after(Segment segment, double from, double length) {
        double width = length / segment.length();
        Rule rule = Rule.gauss(HIGHEST);
        double low = 0;
        double high = 1 - from;
        for (int step = 0; step < MOST_NEWTON_STEPS && !segment.straight(); step++) {
            width = width > low && width < high ? width : (low + high) / 2;
            double excess = -length;
            for (int i = 0; i < rule.size(); i++) {
                excess += width
                        * rule.weights()[i]
                        * segment.derivative(from + width * rule.nodes()[i]).norm();
            }
            if (Math.abs(excess) < 1e-13 * length) {
                break;
            }
            low = excess < 0 ? width : low;
            high = excess < 0 ? high : width;
            width -= excess / segment.derivative(from + width).norm();
        }
        return Math.min(1, from + width);
    }

    private static List<Point> fit(Displacement parameter, int side, double from, double to, double tolerance) {
        if (!parameter.moves(side)) {
            return List.of();
        }
        if (parameter.isLinear(side)) {
            // From the side's ends, since the noise of a difference would tear the tiny elements at a corner.
            Point start = parameter.at(side, 0);
            Point change = parameter.at(side, 1).minus(start);
            return List.of(start.plus(change.times(from)), start.plus(change.times(to)));
        }
        // Shape k has the derivative Pₖ₋₁.
        Point[] shapes = new Point[HIGHEST + 1];
        Arrays.fill(shapes, new Point(0, 0));
        Rule rule = Rule.gauss(HIGHEST);
        double[] legendre = new double[HIGHEST];
        for (int i = 0; i < rule.size(); i++) {
            Point slope =
                    parameter.slope(side, from + (to - from) * rule.nodes()[i]).times((to - from) * rule.weights()[i]);
            Basis.legendre(rule.nodes()[i], HIGHEST - 1, legendre, 0);
            for (int k = 2; k <= HIGHEST; k++) {
                shapes[k] = shapes[k].plus(slope.times((2 * k - 1) * legendre[k - 1]));
            }
        }
        shapes[0] = parameter.at(side, from);
        shapes[1] = parameter.at(side, to);
        int degree = HIGHEST;
        while (degree > 1 && shapes[degree].norm() <= Math.max(tolerance, 1e-9) * parameter.largest()) {
            degree--;
        }
        return List.of(shapes).subList(0, degree + 1);
    }

    /** The coefficients of one parameter's velocity on an element. */
    List<Point> on(int element, int parameter) {
        return shapes.get(element).get(parameter);
    }

    /** The highest degree of any velocity on an element, or −1 if it stands still. */
    int degree(int element) {
        return shapes.get(element).stream().mapToInt(List::size).max().orElse(0) - 1;
    }
}
