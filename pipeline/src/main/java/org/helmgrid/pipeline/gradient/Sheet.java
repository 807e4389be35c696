package org.helmgrid.pipeline.gradient;

import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.assembly.potential.Density;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.pipeline.model.Model;

/**
 * What one element radiates into one region, as Legendre series: a single layer, a double layer and the latter's
 * derivative along the element. Its columns are some of the solutions, and then some of the adjoints. Immutable.
 */
final class Sheet {
    static final int SINGLE = 0;
    static final int DOUBLE = 1;
    static final int SLOPE = 2;

    /** The numbers in one column's value: the real and the imaginary part of each of the three. */
    static final int PARTS = 6;

    final int index;
    final int region;
    final Element element;
    final int degree;

    /** That of the velocities, or −1 if it stands still. */
    final int motion;

    final boolean hasSingle;
    final boolean hasDouble;

    /** By degree, then by column, then by part. */
    final double[] series;

    Sheet(Model model, Pairings pairings, SheetColumns columns, int index, int region, int motion) {
        this.index = index;
        this.region = region;
        this.motion = motion;
        element = pairings.solutions().space().elements().get(index);
        degree = Math.max(
                degree(pairings.solutions()), pairings.known().map(this::degree).orElse(0));
        int width = PARTS * columns.count();
        series = new double[(degree + 1) * width];
        Complex lightness = Complex.ONE.over(
                model.partition().regions().get(region).medium().density());
        for (Pairings.Pair pair : columns.distinctSolutions()) {
            add(pairings.solutions(), pair.solution(), columns.solution(pair), width, Complex.ONE);
            pairings.known()
                    .ifPresent(known -> add(known, pair.incident(), columns.solution(pair), width, Complex.ONE));
        }
        for (Pairings.Pair pair : columns.distinctAdjoints()) {
            add(pairings.adjoints(), pair.adjoint(), columns.adjoint(pair), width, lightness);
        }
        hasSingle = IntStream.range(0, series.length).anyMatch(i -> i % PARTS / 2 == SINGLE && series[i] != 0);
        hasDouble = IntStream.range(0, series.length).anyMatch(i -> i % PARTS / 2 == DOUBLE && series[i] != 0);
    }

    private IntStream panels(Density density) {
        return IntStream.range(
                density.space().firstPanel(index), density.space().firstPanel(index + 1));
    }

    private int degree(Density density) {
        return panels(density).map(density.space()::degree).max().orElse(0);
    }

    private void add(Density density, int from, int column, int width, Complex factor) {
        Space space = density.space();
        panels(density).forEach(panel -> {
            Layers layers = space.kind(panel).source(region).times(factor);
            for (int k = 0; k <= space.degree(panel); k++) {
                Complex coefficient = density.legendre().get(space.firstMoment(panel) + k, from);
                Complex dipole = coefficient.times(layers.flux());
                add(k * width + PARTS * column + 2 * SINGLE, coefficient.times(layers.value()));
                add(k * width + PARTS * column + 2 * DOUBLE, dipole);
                for (int lower = k - 1; lower >= 0; lower -= 2) {
                    add(lower * width + PARTS * column + 2 * SLOPE, dipole.times(4 * lower + 2));
                }
            }
        });
    }

    private void add(int at, Complex value) {
        series[at] += value.re();
        series[at + 1] += value.im();
    }

    /** The degree for which to choose a rule. The highest terms of a density and a velocity are both small, and so is their product. */
    int ruleDegree() {
        return motion < 0 ? degree : Math.max(degree, motion) + (Math.min(degree, motion) + 1) / 2;
    }
}
