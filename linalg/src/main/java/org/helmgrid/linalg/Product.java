package org.helmgrid.linalg;

import org.helmgrid.api.Workers;

/** The one operation that a backend must make fast. Thread-safe. */
interface Product {
    /** C ← C + factor·AB on the calling thread. C overlaps neither A nor B. */
    void add(double factor, Block a, Block b, Block c);

    /** The same, on as many threads as repay waking them. */
    default void add(double factor, Block a, Block b, Block c, Workers workers) {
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
            int row = cut(c.rows, task % down, down, 16);
            int height = cut(c.rows, task % down + 1, down, 16) - row;
            int column = cut(c.columns, task / down, strips, 4);
            int width = cut(c.columns, task / down + 1, strips, 4) - column;
            add(factor, a.rows(row, height), b.columns(column, width), c.part(row, height, column, width));
        });
    }

    /** How many tasks share a product of that shape, each getting a tenth of a millisecond or more. */
    static int tasks(int rows, int columns, int depth, Workers workers) {
        // Reading A costs as much as a dozen columns of arithmetic.
        double work = (double) rows * depth * (columns + 12);
        return (int) Math.max(1, Math.min(workers.threads(), work / 1.2e6));
    }

    /** Where that part of a length begins, among equal parts rounded to the grain. */
    static int cut(int length, int part, int parts, int grain) {
        return (int) Math.min(length, ((long) length * part / parts + grain - 1) / grain * grain);
    }
}
