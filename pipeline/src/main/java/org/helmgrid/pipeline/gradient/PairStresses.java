package org.helmgrid.pipeline.gradient;

import java.util.Objects;
import org.helmgrid.assembly.quadrature.Demand;
import org.helmgrid.assembly.quadrature.PairRule;
import org.helmgrid.assembly.quadrature.PairSink;
import org.helmgrid.assembly.quadrature.Samples;
import org.jspecify.annotations.Nullable;

/**
 * Differentiates what two sheets contribute to each pair's field. With the single layers σ, the double layers μ, the
 * speeds v = |x′| and the normals ν = v·n, that is the integral over both parameters of
 *
 * <pre> σ₁σ₂·v₁v₂F + μ₁σ₂·v₂ν₁·∇F − σ₁μ₂·v₁ν₂·∇F + μ₁μ₂·(k²ν₁·ν₂·w·g − ν₁·∇∇R·ν₂) − μ₁′μ₂′·w·g, </pre>
 *
 * with the solution on one and the adjoint on the other, and the other way round. The forces on two points are opposite,
 * so only the difference of their velocities counts. That keeps the derivative as integrable as the term itself, at tips
 * and corners too. For one thread.
 */
final class PairStresses implements PairSink {
    /** The layers on the outer and on the inner sheet in each of the five terms. */
    private static final int[] OUTER = {Sheet.SINGLE, Sheet.DOUBLE, Sheet.SINGLE, Sheet.DOUBLE, Sheet.SLOPE};

    private static final int[] INNER = {Sheet.SINGLE, Sheet.SINGLE, Sheet.DOUBLE, Sheet.DOUBLE, Sheet.SLOPE};

    /** The numbers of one term: the force on the outer point and both tensions, as vectors of complex numbers. */
    private static final int TERM = 12;

    private final PairRule rule = new PairRule();
    private final SheetColumns columns;
    private final Stations first;
    private final Stations second;
    private final double[] kernel = new double[OUTER.length * TERM];
    private final int[] active = new int[OUTER.length];
    private int terms;
    private @Nullable Meeting meeting;

    private record Meeting(Sheet one, Sheet other, Jets jets) {}

    PairStresses(SheetColumns columns, Stresses totals) {
        this.columns = columns;
        first = new Stations(columns, totals);
        second = new Stations(columns, totals);
    }

    /** Adds the stresses between a sheet and another, or the other's image. */
    void add(Sheet one, Sheet other, Jets jets, Demand demand) {
        meeting = new Meeting(one, other, jets);
        rule.cover(
                one.element,
                one.ruleDegree(),
                jets.mirrored() ? other.element.mirrored() : other.element,
                other.ruleDegree(),
                demand,
                this);
    }

    /** Hands on what is still held of the last sheets. */
    void finish() {
        first.flush();
        second.flush();
    }

    @Override
    public void row(Samples outer, int a, double x, double y, Samples inner, boolean swapped) {
        Meeting own = Objects.requireNonNull(meeting);
        Jets jets = own.jets();
        jets.reserve(inner.count);
        for (int b = 0; b < inner.count; b++) {
            jets.x[b] = x - inner.x[b];
            jets.y[b] = y - inner.y[b];
        }
        jets.evaluate(inner.count, swapped ? -1 : 1);
        first.visit(own.one(), false, swapped ? inner : outer);
        second.visit(own.other(), jets.mirrored(), swapped ? outer : inner);
        chooseTerms(swapped ? own.other() : own.one(), swapped ? own.one() : own.other());
        // A sheet meets itself in both orders within one rule.
        double weight = outer.weight[a] * (own.one() == own.other() ? 0.5 : 1);
        for (int b = 0; b < inner.count; b++) {
            for (int part = 0; part < 2; part++) {
                differentiate(jets.jets, (2 * b + part) * Jets.SIZE, part, outer, a, inner, b);
            }
            spread(swapped ? second : first, a, swapped ? first : second, b, weight * inner.weight[b]);
        }
    }

    private void chooseTerms(Sheet outer, Sheet inner) {
        terms = 0;
        for (int term = 0; term < OUTER.length; term++) {
            if ((OUTER[term] == Sheet.SINGLE ? outer.hasSingle : outer.hasDouble)
                    && (INNER[term] == Sheet.SINGLE ? inner.hasSingle : inner.hasDouble)) {
                active[terms++] = term;
            }
        }
    }

    /** The real or the imaginary part of each term's derivatives. The tangent x′ is (−ν_y, ν_x). */
    private void differentiate(double[] jet, int at, int part, Samples outer, int a, Samples inner, int b) {
        double v1 = outer.speed[a];
        double v2 = inner.speed[b];
        double x1 = outer.nx[a];
        double y1 = outer.ny[a];
        double x2 = inner.nx[b];
        double y2 = inner.ny[b];
        double both = v1 * v2;
        double fx = jet[at + Jets.WHOLE + 1];
        double fy = jet[at + Jets.WHOLE + 2];
        double fxx = jet[at + Jets.WHOLE + 3];
        double fxy = jet[at + Jets.WHOLE + 4];
        double fyy = jet[at + Jets.WHOLE + 5];
        for (int i = 0; i < terms; i++) {
            int to = active[i] * TERM + part;
            switch (active[i]) {
                case 0 -> {
                    double value = jet[at + Jets.WHOLE];
                    set(to, both * fx, both * fy);
                    set(to + 4, -v2 * value * y1, v2 * value * x1);
                    set(to + 8, -v1 * value * y2, v1 * value * x2);
                }
                case 1 -> {
                    double flux = v1 * (fx * x1 + fy * y1);
                    set(to, both * (fxx * x1 + fxy * y1), both * (fxy * x1 + fyy * y1));
                    set(to + 4, -v2 * fy, v2 * fx);
                    set(to + 8, -flux * y2, flux * x2);
                }
                case 2 -> {
                    double flux = -v2 * (fx * x2 + fy * y2);
                    set(to, -both * (fxx * x2 + fxy * y2), -both * (fxy * x2 + fyy * y2));
                    set(to + 4, -flux * y1, flux * x1);
                    set(to + 8, v1 * fy, -v1 * fx);
                }
                case 3 -> {
                    double wave = jet[at + Jets.WAVE];
                    double aligned = x1 * x2 + y1 * y2;
                    double mixed = x1 * y2 + y1 * x2;
                    int r = at + Jets.REST;
                    set(
                            to,
                            both
                                    * (aligned * jet[at + Jets.WAVE + 1]
                                            - jet[r + 3] * x1 * x2
                                            - jet[r + 4] * mixed
                                            - jet[r + 5] * y1 * y2),
                            both
                                    * (aligned * jet[at + Jets.WAVE + 2]
                                            - jet[r + 4] * x1 * x2
                                            - jet[r + 5] * mixed
                                            - jet[r + 6] * y1 * y2));
                    set(
                            to + 4,
                            v2 * (jet[r + 1] * x2 + (jet[r + 2] - wave) * y2),
                            v2 * ((wave - jet[r]) * x2 - jet[r + 1] * y2));
                    set(
                            to + 8,
                            v1 * (jet[r + 1] * x1 + (jet[r + 2] - wave) * y1),
                            v1 * ((wave - jet[r]) * x1 - jet[r + 1] * y1));
                }
                default -> set(to, -jet[at + Jets.FREE], -jet[at + Jets.FREE + 1]);
            }
        }
    }

    private void set(int at, double x, double y) {
        kernel[at] = x;
        kernel[at + 2] = y;
    }

    /** Weighs the terms by each pair's layers, and adds them to the stresses at an outer and an inner point. */
    private void spread(Stations outer, int a, Stations inner, int b, double weight) {
        double[] here = outer.values;
        double[] there = inner.values;
        for (int pair = 0; pair < columns.solutionAt.length; pair++) {
            int near = a * outer.stressWidth + Stresses.PARTS * pair;
            int far = b * inner.stressWidth + Stresses.PARTS * pair;
            for (int i = 0; i < terms; i++) {
                int term = active[i];
                int u1 = a * outer.valueWidth + columns.solutionAt[pair] + 2 * OUTER[term];
                int w1 = a * outer.valueWidth + columns.adjointAt[pair] + 2 * OUTER[term];
                int u2 = b * inner.valueWidth + columns.solutionAt[pair] + 2 * INNER[term];
                int w2 = b * inner.valueWidth + columns.adjointAt[pair] + 2 * INNER[term];
                double re = weight
                        * (here[u1] * there[w2]
                                - here[u1 + 1] * there[w2 + 1]
                                + here[w1] * there[u2]
                                - here[w1 + 1] * there[u2 + 1]);
                double im = weight
                        * (here[u1] * there[w2 + 1]
                                + here[u1 + 1] * there[w2]
                                + here[w1] * there[u2 + 1]
                                + here[w1 + 1] * there[u2]);
                addVector(re, im, term * TERM, outer.stresses, near + Stresses.FORCE);
                addVector(-re, -im, term * TERM, inner.stresses, far + Stresses.FORCE);
                if (OUTER[term] != Sheet.SLOPE) {
                    addVector(re, im, term * TERM + 4, outer.stresses, near + Stresses.TENSION);
                    addVector(re, im, term * TERM + 8, inner.stresses, far + Stresses.TENSION);
                }
            }
        }
    }

    /** Adds a complex multiple of one of the kernel's vectors. */
    private void addVector(double re, double im, int from, double[] sums, int to) {
        double xRe = kernel[from];
        double xIm = kernel[from + 1];
        double yRe = kernel[from + 2];
        double yIm = kernel[from + 3];
        sums[to] += re * xRe - im * xIm;
        sums[to + 1] += re * xIm + im * xRe;
        sums[to + 2] += re * yRe - im * yIm;
        sums[to + 3] += re * yIm + im * yRe;
    }
}
