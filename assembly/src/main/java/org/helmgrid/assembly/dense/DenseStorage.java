package org.helmgrid.assembly.dense;

import java.util.List;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.api.algebra.OperatorStorage;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.algebra.StoredOperator;

/** The operator storage {@code dense}: all n² entries, at 16 bytes each. Thread-safe. */
public final class DenseStorage implements OperatorStorage {
    /** The storage. */
    public DenseStorage() {}

    @Override
    public String name() {
        return "dense";
    }

    @Override
    public String description() {
        return "every entry of the matrix; the fastest for small problems";
    }

    @Override
    public boolean keepsEveryEntry() {
        return true;
    }

    @Override
    public long estimateBytes(int size, boolean symmetric, double wavelengths, double tolerance) {
        return Panels.bytes(size);
    }

    @Override
    public StoredOperator assemble(MatrixEntries entries, double tolerance, Resources resources) {
        int size = entries.size();
        Panels matrix = new Panels(size);
        List<int[]> tiles = Tiles.of(entries);
        int count = tiles.size();
        boolean symmetric = entries.symmetric();
        resources.workers().forEach(count * count, task -> {
            int i = task % count;
            int j = task / count;
            if (symmetric && i < j) {
                return;
            }
            ComplexMatrix block = entries.block(tiles.get(i), tiles.get(j), tolerance);
            if (symmetric && i == j) {
                block = block.transpose().add(1, block).scale(0.5);
            }
            matrix.scatter(tiles.get(i), tiles.get(j), block);
            if (symmetric && i != j) {
                matrix.scatter(tiles.get(j), tiles.get(i), block.transpose());
            }
        });
        return new DenseOperator(
                matrix, Weights.of(size, entries::rowWeight), Weights.of(size, entries::columnWeight), resources);
    }
}
