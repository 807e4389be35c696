package org.helmgrid.assembly.fastsum;

import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.physics.GreenFunction;

/** The field u(x) = Σ charge·g(|x − y|) + dipole·∂g/∂n_y of many sources y at many targets x. Thread-safe. */
public final class FastSum {
    private FastSum() {}

    /**
     * The field at each target, as one column. The mirror of the Green's function is ignored. For a target inside the
     * near zone of a group, the near field takes the place of that group's points.
     */
    public static ComplexMatrix evaluate(
            GreenFunction green,
            Sources sources,
            double[] x,
            double[] y,
            double tolerance,
            NearField near,
            Workers workers) {
        ComplexMatrix field = new ComplexMatrix(x.length, 1);
        int size = sources.points();
        workers.forEach((x.length + 63) / 64, block -> {
            double[][] work = new double[5][size];
            int[] kept = new int[size];
            for (int t = 64 * block; t < Math.min(x.length, 64 * block + 64); t++) {
                Complex sum = Complex.ZERO;
                int count = 0;
                for (int g = 0; g < sources.groups(); g++) {
                    Disc zone = sources.nearZones[g];
                    if (square(x[t] - zone.x(), y[t] - zone.y()) < zone.radius() * zone.radius()) {
                        sum = sum.plus(near.at(g, t));
                        continue;
                    }
                    for (int s = sources.groupStarts[g]; s < sources.groupStarts[g + 1]; s++) {
                        kept[count] = s;
                        work[0][count++] = square(x[t] - sources.x[s], y[t] - sources.y[s]);
                    }
                }
                green.valuesAndSlopes(count, work[0], work[1], work[2], work[3], work[4]);
                for (int i = 0; i < count; i++) {
                    int s = kept[i];
                    double along = (sources.x[s] - x[t]) * sources.nx[s] + (sources.y[s] - y[t]) * sources.ny[s];
                    sum = sum.plus(sources.charges.get(s, 0).times(new Complex(work[1][i], work[2][i])))
                            .plus(sources.dipoles
                                    .get(s, 0)
                                    .times(new Complex(work[3][i], work[4][i]))
                                    .times(along));
                }
                field.set(t, 0, sum);
            }
        });
        return field;
    }

    private static double square(double dx, double dy) {
        return dx * dx + dy * dy;
    }
}
