package org.helmgrid.linalg;

import org.helmgrid.api.Workers;

/** The one operation that a backend must make fast. Thread-safe. */
interface MatrixProduct {
    /** Complex multiplications that take about a tenth of a millisecond, which repays waking a thread. */
    double WORK_PER_TASK = 1.2e6;
    /** Reading A costs as much as the arithmetic for so many columns. */
    int COLUMNS_PER_READING = 12;
    /** Pieces are cut at whole tiles of the widest vectors. */
    int ROW_GRAIN = 16;

    int COLUMN_GRAIN = 4;

    /** C ← C + factor·AB on the calling thread. C overlaps neither A nor B. */
    void add(double factor, Submatrix a, Submatrix b, Submatrix c);

    /** The same, on as many threads as repay waking them. */
    default void add(double factor, Submatrix a, Submatrix b, Submatrix c, Workers workers) {
        int tasks = tasks(c.rows, c.columns, a.columns, workers);
        if (tasks == 1) {
            add(factor, a, b, c);
            return;
        }
        // Each task packs its own share of A and B, which costs least when the pieces of C are near square.
        int across = 1;
        for (int divisor = 2; divisor <= tasks; divisor++) {
            if (tasks % divisor == 0 && (double) divisor * across * c.rows <= (double) tasks * c.columns) {
                across = divisor;
            }
        }
        int down = tasks / across;
        int strips = across;
        workers.forEach(tasks, task -> {
            int row = cut(c.rows, task % down, down, ROW_GRAIN);
            int height = cut(c.rows, task % down + 1, down, ROW_GRAIN) - row;
            int column = cut(c.columns, task / down, strips, COLUMN_GRAIN);
            int width = cut(c.columns, task / down + 1, strips, COLUMN_GRAIN) - column;
            add(factor, a.rows(row, height), b.columns(column, width), c.part(row, height, column, width));
        });
    }

    /** How many tasks share a product of that shape. */
    static int tasks(int rows, int columns, int depth, Workers workers) {
        double work = (double) rows * depth * (columns + COLUMNS_PER_READING);
        return (int) Math.max(1, Math.min(workers.threads(), work / WORK_PER_TASK));
    }

    /** Where that part of a length begins, among equal parts rounded to the grain. */
    static int cut(int length, int part, int parts, int grain) {
        return (int) Math.min(length, ((long) length * part / parts + grain - 1) / grain * grain);
    }
}
