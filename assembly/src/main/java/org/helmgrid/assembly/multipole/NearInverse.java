package org.helmgrid.assembly.multipole;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.api.algebra.Resources;

/**
 * An approximate inverse by the restricted Schwarz method: each leaf solves the equations of a window around it, and keeps its own
 * part of the solution. That undoes the order of the operator and the grading of the mesh, and leaves the waves that travel far.
 */
final class NearInverse {
    /** How far a window reaches beyond its leaf, over the largest spread of a leaf. At 1.3 it saved only a tenth of the iterations. */
    private static final double OVERLAP = 0.5;

    private NearInverse() {}

    static LinearOperator of(MatrixEntries entries, double leafSpread, double tolerance, Resources resources) {
        Tiers tiers = new Tiers(entries, leafSpread);
        double overlap = OVERLAP * leafSpread;
        Map<Clump, List<Clump>> near =
                tiers.unsettled((tier, a, b) -> a.centre.minus(b.centre).norm() > a.radius + b.radius + overlap);
        List<Clump> leaves = tiers.leaves();
        Rows[] rows = new Rows[leaves.size()];
        resources.workers().forEach(rows.length, i -> {
            Clump leaf = leaves.get(i);
            int[] window = Objects.requireNonNull(near.get(leaf)).stream()
                    .flatMapToInt(clump -> Arrays.stream(clump.unknowns))
                    .filter(unknown -> leaf.distance(tiers.supports[unknown]) <= leaf.radius + overlap)
                    .sorted()
                    .toArray();
            rows[i] = rowsOfInverse(entries, leaf.unknowns, window, tolerance, resources);
        });
        return Rows.together(entries.size(), List.of(rows), resources);
    }

    /** With the balancing weights R and C, A⁻¹ = C(RAC)⁻¹R. Its rows are columns of the inverse of the transpose. */
    private static Rows rowsOfInverse(
            MatrixEntries entries, int[] own, int[] window, double tolerance, Resources resources) {
        double[] rowWeights =
                Arrays.stream(window).mapToDouble(entries::rowWeight).toArray();
        double[] columnWeights =
                Arrays.stream(window).mapToDouble(entries::columnWeight).toArray();
        ComplexMatrix transposed = scaled(entries.block(window, window, tolerance), rowWeights, columnWeights)
                .transpose();
        ComplexMatrix units = new ComplexMatrix(window.length, own.length);
        for (int j = 0; j < own.length; j++) {
            units.set(Arrays.binarySearch(window, own[j]), j, Complex.ONE);
        }
        ComplexMatrix inverse = resources
                .backend()
                .factor(transposed, resources.workers())
                .apply(units)
                .transpose();
        return new Rows(
                own,
                window,
                scaled(
                        inverse,
                        Arrays.stream(own).mapToDouble(entries::columnWeight).toArray(),
                        rowWeights));
    }

    private static ComplexMatrix scaled(ComplexMatrix a, double[] rows, double[] columns) {
        for (int j = 0, at = 0; j < columns.length; j++) {
            for (double row : rows) {
                a.re()[at] *= row * columns[j];
                a.im()[at++] *= row * columns[j];
            }
        }
        return a;
    }
}
