package org.helmgrid.assembly.fastsum;

import java.util.stream.IntStream;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;

/** Point charges and dipoles in groups, usually one group for each boundary element. The arrays are not copied. */
public final class Sources {
    final int[] groupStarts;
    final double[] x;
    final double[] y;
    final double[] nx;
    final double[] ny;
    final ComplexMatrix charges;
    final ComplexMatrix dipoles;
    final Disc[] nearZones;
    final int largestGroup;

    /**
     * Sources whose arrays have one entry for each point; entries beyond the last group are ignored.
     *
     * @param groupStarts group g has the points from groupStarts[g] to before groupStarts[g + 1], starting at 0
     * @param nx with ny, the direction of each dipole
     * @param charges one column
     * @param dipoles one column
     * @param nearZones one for each group; it should contain the group's points, since g is singular there
     */
    public Sources(
            int[] groupStarts,
            double[] x,
            double[] y,
            double[] nx,
            double[] ny,
            ComplexMatrix charges,
            ComplexMatrix dipoles,
            Disc[] nearZones) {
        if (groupStarts.length != nearZones.length + 1 || groupStarts[0] != 0) {
            throw new IllegalArgumentException("groupStarts needs a leading 0 and one end for each near zone");
        }
        int count = groupStarts[nearZones.length];
        if (IntStream.of(x.length, y.length, nx.length, ny.length, charges.rows(), dipoles.rows())
                .anyMatch(length -> length < count)) {
            throw new IllegalArgumentException("each array needs an entry for all " + count + " points");
        }
        this.groupStarts = groupStarts;
        this.x = x;
        this.y = y;
        this.nx = nx;
        this.ny = ny;
        this.charges = charges;
        this.dipoles = dipoles;
        this.nearZones = nearZones;
        int largest = 0;
        for (int group = 0; group < nearZones.length; group++) {
            if (size(group) < 0 || !(nearZones[group].radius() >= 0)) {
                throw new IllegalArgumentException("group " + group + " has a negative size or radius");
            }
            largest = Math.max(largest, size(group));
        }
        largestGroup = largest;
    }

    int size(int group) {
        return groupStarts[group + 1] - groupStarts[group];
    }

    int groups() {
        return nearZones.length;
    }

    int points() {
        return groupStarts[groups()];
    }
}
