package org.helmgrid.pipeline.solve;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.assembly.space.Space;

/** The share of a solution's energy in the highest degrees of each element, in the worst column. */
final class Tails {
    /** The most that one element may seem to lack, over what the check shows of all. */
    private static final double MOST_UNSEEN = 0.3;

    private final Space space;
    /** For each element, by the distance from its highest degree. */
    private final double[][] shares;

    Tails(GalerkinLevel level, MatrixEntries matrix, double wavenumber, ComplexMatrix solution) {
        space = level.space();
        shares = new double[space.elements().size()][];
        Arrays.setAll(shares, e -> new double[space.elementDegree(e) + 1]);
        double[] energies = new double[space.size()];
        for (int column = 0; column < solution.columns(); column++) {
            double whole = Double.MIN_NORMAL;
            for (int i = 0; i < energies.length; i++) {
                double size = solution.get(i, column).abs() / matrix.columnWeight(i);
                energies[i] = size * size;
                // Neighbouring hats cancel each other's energy, down to their length in units of the wavelength or the
                // scene.
                whole += energies[i] * (space.isHat(i) ? Math.min(1, level.length(i) * Math.max(1, wavenumber)) : 1);
            }
            for (int i = 0; i < energies.length; i++) {
                int panel = space.panel(i, 0);
                double[] own = shares[space.elementOf(panel)];
                int depth = space.degree(panel) - space.functionDegree(i);
                own[depth] = Math.max(own[depth], energies[i] / whole);
            }
        }
    }

    /** For each element, the energy norm of its part above its degree, over the whole norm. */
    double[] above(IntUnaryOperator degree) {
        return IntStream.range(0, shares.length)
                .mapToDouble(e -> above(e, degree.applyAsInt(e)))
                .toArray();
    }

    private double above(int element, int degree) {
        return Math.sqrt(Arrays.stream(shares[element], 0, space.elementDegree(element) - degree)
                .sum());
    }

    /** Those check degrees, but one lower where the highest coefficient alone is left out and has vanished, as by symmetry. */
    IntUnaryOperator telling(IntUnaryOperator check) {
        double seen = IntStream.range(0, shares.length)
                .mapToDouble(e -> Math.pow(above(e, check.applyAsInt(e)), 2))
                .sum();
        return element -> {
            double[] own = shares[element];
            int degree = check.applyAsInt(element);
            if (degree < 1 || space.elementDegree(element) - degree > 1) {
                return degree;
            }
            double twoSteps = own.length > 3 ? Math.min(1, own[1] / (own[3] + Double.MIN_NORMAL)) : 1e-4;
            return twoSteps * own[1] > MOST_UNSEEN * seen ? degree - 1 : degree;
        };
    }
}
