package org.helmgrid.assembly.potential;

import java.util.ArrayList;
import java.util.List;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.assembly.background.Green;

/** Plane waves with their reflections, as one list of directions. */
final class Rays {
    private final List<Echo.Ray> rays = new ArrayList<>();
    private final int[] firstRay;

    /** For waves that travel at those angles, in radians. */
    Rays(Green green, double[] angles) {
        firstRay = new int[angles.length + 1];
        for (int wave = 0; wave < angles.length; wave++) {
            rays.addAll(green.rays(angles[wave]));
            firstRay[wave + 1] = rays.size();
        }
    }

    double[] directions() {
        return rays.stream().mapToDouble(Echo.Ray::direction).toArray();
    }

    /** From a column for each direction, a column for each wave. */
    ComplexMatrix joinColumns(ComplexMatrix byDirection) {
        int waves = firstRay.length - 1;
        if (rays.size() == waves) {
            return byDirection;
        }
        ComplexMatrix byWave = new ComplexMatrix(byDirection.rows(), waves);
        for (int wave = 0; wave < waves; wave++) {
            for (int ray = firstRay[wave]; ray < firstRay[wave + 1]; ray++) {
                Complex amplitude = rays.get(ray).amplitude();
                for (int i = 0; i < byWave.rows(); i++) {
                    byWave.set(
                            i,
                            wave,
                            byWave.get(i, wave).plus(byDirection.get(i, ray).times(amplitude)));
                }
            }
        }
        return byWave;
    }
}
