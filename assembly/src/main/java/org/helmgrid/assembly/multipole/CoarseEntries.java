package org.helmgrid.assembly.multipole;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.assembly.galerkin.GalerkinMatrix;

/** The entries of PᵀAP, for a prolongation P whose columns have local support. */
final class CoarseEntries implements MatrixEntries {
    private final MatrixEntries fine;
    private final SparseMatrix restriction;

    CoarseEntries(MatrixEntries fine, SparseMatrix restriction) {
        this.fine = fine;
        this.restriction = restriction;
    }

    @Override
    public int size() {
        return restriction.rows();
    }

    @Override
    public boolean symmetric() {
        return fine.symmetric();
    }

    private IntStream positions(int index) {
        return IntStream.range(restriction.start(index), restriction.start(index + 1));
    }

    @Override
    public Disc support(int index) {
        return positions(index)
                .mapToObj(k -> fine.support(restriction.column(k)))
                .reduce(GalerkinMatrix::enclosing)
                .orElseThrow();
    }

    @Override
    public ComplexMatrix block(int[] rows, int[] columns, double tolerance) {
        int[] fineRows = beneath(rows);
        int[] fineColumns = beneath(columns);
        ComplexMatrix half = part(rows, fineRows).times(fine.block(fineRows, fineColumns, tolerance));
        return part(columns, fineColumns).times(half.transpose()).transpose();
    }

    private int[] beneath(int[] coarse) {
        return Arrays.stream(coarse)
                .flatMap(this::positions)
                .map(restriction::column)
                .distinct()
                .sorted()
                .toArray();
    }

    private SparseMatrix part(int[] coarse, int[] beneath) {
        SparseMatrix.Builder part = new SparseMatrix.Builder(beneath.length);
        for (int i = 0; i < coarse.length; i++) {
            for (int k = restriction.start(coarse[i]); k < restriction.start(coarse[i] + 1); k++) {
                part.add(i, Arrays.binarySearch(beneath, restriction.column(k)), restriction.value(k));
            }
        }
        return part.build(coarse.length, beneath.length);
    }

    @Override
    public double rowWeight(int row) {
        return weight(row, fine::rowWeight);
    }

    @Override
    public double columnWeight(int column) {
        return weight(column, fine::columnWeight);
    }

    /** It takes the size of a sum as that of orthogonal terms. */
    private double weight(int index, IntToDoubleFunction fineWeight) {
        return 1
                / positions(index)
                        .mapToDouble(k -> restriction.value(k) / fineWeight.applyAsDouble(restriction.column(k)))
                        .reduce(0, Math::hypot);
    }
}
