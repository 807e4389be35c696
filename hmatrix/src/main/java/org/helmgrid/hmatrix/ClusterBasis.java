package org.helmgrid.hmatrix;

/**
 * The real matrix W that turns a node's values into the fewer that the rest of the matrix sees, and whose transpose
 * brings the answer back. An interpolating basis is the identity on its skeleton columns, which are not stored.
 * Immutable.
 */
final class ClusterBasis {
    private static final int STRIP = StripLoops.STRIP;

    final int rank;
    /** For each row the column that is its unit vector, or empty if the basis does not interpolate. */
    final int[] skeleton;
    /** The other columns. */
    final int[] redundant;

    private final double[] strips;

    /** With the coefficients of the redundant columns. */
    ClusterBasis(int[] skeleton, int[] redundant, RealMatrix coefficients) {
        this.skeleton = skeleton;
        this.redundant = redundant;
        rank = coefficients.rows;
        // The transposed product reads four columns at a time, and so up to three too many.
        strips = new double[StripLoops.padded(rank) * redundant.length + 3 * STRIP];
        for (int j = 0; j < redundant.length; j++) {
            for (int i = 0; i < rank; i++) {
                strips[place(i, j)] = coefficients.values[i + j * rank];
            }
        }
    }

    /** Any matrix. */
    static ClusterBasis of(RealMatrix matrix) {
        return new ClusterBasis(Indices.NONE, Indices.range(0, matrix.columns), matrix);
    }

    static ClusterBasis identity(int size) {
        return new ClusterBasis(Indices.range(0, size), Indices.NONE, new RealMatrix(size, 0));
    }

    /** The basis of a node that sees nothing outside itself. */
    static ClusterBasis empty(int width) {
        return of(new RealMatrix(0, width));
    }

    private int place(int row, int column) {
        return (row / STRIP * redundant.length + column) * STRIP + row % STRIP;
    }

    int width() {
        return skeleton.length + redundant.length;
    }

    boolean interpolates() {
        return skeleton.length == rank;
    }

    /** Skeletons are in ascending order, so one that holds every column is the identity. */
    boolean isIdentity() {
        return interpolates() && redundant.length == 0;
    }

    long bytes() {
        return 80 + 8L * strips.length + 4L * width();
    }

    /** The entry in that row of the redundant column with that number. */
    double coefficient(int row, int number) {
        return strips[place(row, number)];
    }

    /** The whole of W. */
    RealMatrix matrix() {
        RealMatrix matrix = new RealMatrix(rank, width());
        for (int i = 0; i < skeleton.length; i++) {
            matrix.values[i + skeleton[i] * rank] = 1;
        }
        for (int j = 0; j < redundant.length; j++) {
            for (int i = 0; i < rank; i++) {
                matrix.values[i + redundant[j] * rank] = coefficient(i, j);
            }
        }
        return matrix;
    }

    /** Wx for a real x. */
    double[] times(double[] x) {
        double[] image = new double[rank];
        for (int i = 0; i < skeleton.length; i++) {
            image[i] = x[skeleton[i]];
        }
        for (int j = 0; j < redundant.length; j++) {
            double value = x[redundant[j]];
            for (int i = 0; value != 0 && i < rank; i++) {
                image[i] += value * coefficient(i, j);
            }
        }
        return image;
    }

    /** The work space that {@link #gather} and {@link #spread} need. */
    int scratch() {
        return StripLoops.padded(redundant.length) + StripLoops.padded(rank);
    }

    /** y ← Wx, for vectors laid out as in {@link StripLoops}. Writes nothing past the end of y. */
    void gather(StripLoops loops, double[] v, int x, int y, int scratch, int gap) {
        int count = redundant.length;
        for (int j = 0; j < count; j++) {
            v[scratch + j] = v[x + redundant[j]];
            v[scratch + gap + j] = v[x + gap + redundant[j]];
        }
        int sum = scratch + count;
        loops.real(strips, StripLoops.strips(rank), count, v, scratch, sum, gap);
        if (!interpolates()) {
            System.arraycopy(v, sum, v, y, rank);
            System.arraycopy(v, sum + gap, v, y + gap, rank);
        }
        for (int i = 0; i < skeleton.length; i++) {
            v[y + i] = v[sum + i] + v[x + skeleton[i]];
            v[y + gap + i] = v[sum + gap + i] + v[x + gap + skeleton[i]];
        }
    }

    /** y ← Wᵀx. */
    void spread(StripLoops loops, double[] v, int x, int y, int scratch, int gap) {
        for (int j = 0; j < redundant.length; j += 4) {
            loops.realTransposed(strips, StripLoops.strips(rank), redundant.length, j, v, x, scratch + j, gap);
        }
        for (int j = 0; j < redundant.length; j++) {
            v[y + redundant[j]] = v[scratch + j];
            v[y + gap + redundant[j]] = v[scratch + gap + j];
        }
        for (int i = 0; i < skeleton.length; i++) {
            v[y + skeleton[i]] = v[x + i];
            v[y + gap + skeleton[i]] = v[x + gap + i];
        }
    }
}
