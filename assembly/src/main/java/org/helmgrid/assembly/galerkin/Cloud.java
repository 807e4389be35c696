package org.helmgrid.assembly.galerkin;

import java.util.Arrays;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.assembly.quadrature.Demand;
import org.helmgrid.assembly.quadrature.Samples;
import org.helmgrid.assembly.space.Basis;

/** A Gauss rule on each group of a selection, good for everything beyond that group's clearance. Reused from block to block. */
final class Cloud {
    final Samples points = new Samples();
    Element[] element = new Element[0];
    double[] clearance = new double[0];
    int[] firstPoint = new int[1];
    /** A group's table has a row of {@link #width} for each point and a column for each term. */
    int[] firstValue = new int[1];
    /** Weight times speed times the signed shape. */
    double[] values = new double[0];
    /** Weight times the signed shape's derivative, for continuous groups. */
    double[] slopes = new double[0];

    private final double[] legendre = new double[64];

    /**
     * Fills the cloud.
     *
     * @param image where the elements are put
     * @param distance from there to most of what they will meet
     * @param certain whether nothing will come closer than that
     */
    void fill(
            Selection selection,
            Echo.Image image,
            double distance,
            boolean certain,
            double tolerance,
            Regions regions) {
        int groups = selection.groups;
        if (element.length < groups) {
            element = new Element[2 * groups];
            clearance = new double[2 * groups];
            firstPoint = new int[2 * groups + 1];
            firstValue = new int[2 * groups + 1];
        }
        points.clear();
        for (Range range : selection.kinds) {
            Demand demand = Demand.of(tolerance, regions.rate(selection.kind(range.from())));
            double length = 0;
            int count = 0;
            for (int g = range.from(); g < range.to(); g++) {
                Element own = selection.space.element(selection.panel[g]);
                element[g] = selection.element(g, image);
                int degree = selection.degree[g];
                // A rule that serves an element also serves a slightly shorter one.
                boolean same = own.isStraight()
                        && own.length() <= length
                        && own.length() > 0.9 * length
                        && degree == selection.degree[g - 1];
                if (same) {
                    clearance[g] = clearance[g - 1];
                } else {
                    // Low degrees make close pairs cheap, so more of them are left to their own rules.
                    double reach = certain
                            ? distance
                            : Math.max(distance, own.length() * Math.max(1, 12.0 / (1 + 2 * degree)));
                    count = demand.points(own, degree, reach);
                    clearance[g] = demand.clearance(own, degree, count, reach);
                    length = own.isStraight() ? own.length() * 1.001 : 0;
                }
                points.gauss(element[g], count);
                firstPoint[g + 1] = points.count;
                tabulate(selection, g);
            }
        }
    }

    /** The terms of a group, rounded up to whole vectors where that pays. */
    static int width(int terms) {
        return terms < Products.WORTHWHILE ? terms : Products.padded(terms);
    }

    int count(int group) {
        return firstPoint[group + 1] - firstPoint[group];
    }

    private void tabulate(Selection selection, int group) {
        int terms = selection.terms(group);
        int width = width(terms);
        firstValue[group + 1] = firstValue[group] + width * count(group);
        if (values.length < firstValue[group + 1]) {
            values = Arrays.copyOf(values, 2 * firstValue[group + 1]);
            slopes = Arrays.copyOf(slopes, values.length);
        }
        boolean continuous = selection.kind(group).continuous();
        for (int p = firstPoint[group], at = firstValue[group]; p < firstPoint[group + 1]; p++, at += width) {
            Basis.legendre(points.s[p], selection.degree[group], legendre, 0);
            for (int i = 0; i < terms; i++) {
                int term = selection.firstTerm[group] + i;
                double weight = selection.sign[term] * points.weight[p];
                values[at + i] = weight * points.speed[p] * Basis.value(continuous, selection.shape[term], legendre, 0);
                if (continuous) {
                    slopes[at + i] = weight * Basis.slope(selection.shape[term], legendre, 0);
                }
            }
        }
    }
}
