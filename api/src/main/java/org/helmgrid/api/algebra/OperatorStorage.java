package org.helmgrid.api.algebra;

import org.helmgrid.api.Plugin;

/** The service that assembles a matrix and decides how it is kept. */
public interface OperatorStorage extends Plugin {
    /** Assembles the matrix, to a relative tolerance. */
    StoredOperator assemble(MatrixEntries entries, double tolerance, Resources resources);

    /**
     * About how many bytes {@link #assemble} would keep. The program refuses work that would not fit, and by default
     * takes the storage that promises least.
     *
     * @param size the number of unknowns
     * @param wavelengths the boundary's length in wavelengths, 0 if nothing oscillates
     */
    long estimateBytes(int size, boolean symmetric, double wavelengths, double tolerance);

    /** Whether it keeps each entry just as it was computed. Such a storage is taken where all entries will be read. */
    default boolean keepsEveryEntry() {
        return false;
    }

    /**
     * Whether it sums what distant unknowns exchange as plane waves. Such a storage is not factorised. It is taken, by its preference,
     * where the waves are short and the right-hand sides few.
     */
    default boolean sumsWaves() {
        return false;
    }
}
