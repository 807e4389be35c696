package org.helmgrid.assembly.dense;

import java.util.Objects;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.algebra.StoredOperator;

/** A matrix stored in full, with the scaling that balances it. Thread-safe. */
final class DenseOperator implements StoredOperator {
    private final Panels matrix;
    private final Weights rowWeights;
    private final Weights columnWeights;
    private final Resources resources;

    DenseOperator(Panels matrix, Weights rowWeights, Weights columnWeights, Resources resources) {
        this.matrix = matrix;
        this.rowWeights = rowWeights;
        this.columnWeights = columnWeights;
        this.resources = resources;
    }

    @Override
    public int size() {
        return matrix.size();
    }

    @Override
    public void apply(ComplexMatrix x, ComplexMatrix y) {
        if (x.rows() != size() || y.rows() != size() || x.columns() != y.columns()) {
            throw new IllegalArgumentException("the shapes do not fit an operator of size " + size());
        }
        matrix.multiply(x, y, resources);
    }

    @Override
    public long bytes() {
        return Panels.bytes(size());
    }

    @Override
    public Complex entry(int row, int column) {
        return matrix.get(Objects.checkIndex(row, size()), column);
    }

    @Override
    public StoredOperator coarsen(SparseMatrix prolongation) {
        if (prolongation.rows() != size()) {
            throw new IllegalArgumentException("the prolongation does not fit an operator of size " + size());
        }
        SparseMatrix restriction = prolongation.transpose();
        Panels coarse = new Panels(restriction.rows());
        resources.workers().forEach(coarse.size(), j -> {
            ComplexMatrix column = new ComplexMatrix(size(), 1);
            for (int k = restriction.start(j); k < restriction.start(j + 1); k++) {
                matrix.addColumn(restriction.value(k), restriction.column(k), column);
            }
            coarse.setColumn(j, restriction.times(column));
        });
        return new DenseOperator(
                coarse, rowWeights.coarsen(restriction), columnWeights.coarsen(restriction), resources);
    }

    /** A⁻¹ = C(RAC)⁻¹R. Unscaled, the rows of a graded mesh differ by 10²⁰ and pivots would be chosen by length alone. */
    @Override
    public LinearOperator factor() {
        ComplexMatrix balanced = rowWeights.scaleRows(columnWeights.scaleColumns(matrix.whole()));
        LinearOperator inverse = resources.backend().factor(balanced, resources.workers());
        return LinearOperator.of(size(), (x, y) -> {
            inverse.apply(rowWeights.scaleRows(x.copy()), y);
            columnWeights.scaleRows(y);
        });
    }
}
