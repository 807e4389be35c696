package org.helmgrid.study.axial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Interpolation between a panel's frequencies. */
final class Anchors {
    /**
     * Over a real ground, grazing sound changes from that over a hard one to that over a soft one within an octave or two, and little
     * above. The variable is stretched around this multiple of a panel's lowest frequency. Both values were tried on grass.
     */
    private static final double TURN = 3;

    private static final double STEEPNESS = 1.2;

    private Anchors() {}

    /** Leja's order: the highest first, and then always the one farthest from those before. Every start of it is a stable set of nodes. */
    static List<Integer> order(Integrand integrand, List<Integer> tones) {
        double[] places = tones.stream()
                .mapToDouble(variable(integrand, tones)::applyAsDouble)
                .toArray();
        double[] remoteness = new double[places.length];
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, places.length).boxed().toList());
        List<Integer> order = new ArrayList<>();
        while (!left.isEmpty()) {
            Integer next = Collections.max(
                    left,
                    Comparator.<Integer>comparingDouble(i -> remoteness[i]).thenComparingDouble(i -> places[i]));
            left.remove(next);
            order.add(tones.get(next));
            left.forEach(i -> remoteness[i] += StrictMath.log(Math.abs(places[i] - places[next])));
        }
        return order;
    }

    /** The number of anchors with which nothing is left to interpolate. */
    static int enough(Integrand integrand, List<Integer> tones) {
        return integrand.timeless()
                ? 1
                : (int) tones.stream()
                        .mapToDouble(variable(integrand, tones)::applyAsDouble)
                        .distinct()
                        .count();
    }

    /** The weight of each of a panel's anchors at a frequency, when only the first few are used. */
    static double[] weights(Integrand integrand, Panel panel, int used, int tone) {
        IntToDoubleFunction variable = variable(integrand, panel.tones());
        double[] places = panel.tones().stream()
                .limit(used)
                .mapToDouble(variable::applyAsDouble)
                .toArray();
        double target = variable.applyAsDouble(tone);
        double[] weights = new double[panel.anchors()];
        for (int a = 0; a < used; a++) {
            weights[a] = 1;
            for (int b = 0; b < used; b++) {
                weights[a] *= a == b ? 1 : (target - places[b]) / (places[a] - places[b]);
            }
        }
        return weights;
    }

    /** How the weights changed when that anchor, counted from 1, was added. */
    static double[] step(Integrand integrand, Panel panel, int added, int tone) {
        double[] after = weights(integrand, panel, added, tone);
        double[] before = weights(integrand, panel, added - 1, tone);
        Arrays.setAll(after, a -> after[a] - before[a]);
        return after;
    }

    /** The variable of interpolation for a set of frequencies. */
    private static IntToDoubleFunction variable(Integrand integrand, List<Integer> tones) {
        double turn = TURN
                * tones.stream()
                        .mapToDouble(tone -> integrand.wavenumber(tone).re())
                        .min()
                        .orElseThrow();
        return integrand.backdrop().reacts()
                ? tone -> -1 / (1 + StrictMath.pow(integrand.wavenumber(tone).re() / turn, STEEPNESS))
                : tone -> StrictMath.log(integrand.wavenumber(tone).re());
    }
}
