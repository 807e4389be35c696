package org.helmgrid.krylov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;

/**
 * GMRES's recurrence AZ = VH with Z = BV, and its least-squares problem, kept triangular by Givens rotations. Keeping Z
 * saves the last application of the preconditioner B, and keeps B's own round-off out of the answer.
 */
final class Arnoldi implements Recurrence {
    /** The residual may stay level for many steps before it falls, so only a long standstill ends it. */
    private static final int PATIENT_STEPS = 60;

    private static final double LEAST_GAIN = 0.999;

    private final int limit;
    private final List<ComplexMatrix> basis = new ArrayList<>();
    private final List<ComplexMatrix> directions = new ArrayList<>();
    private final List<Complex[]> triangle = new ArrayList<>();
    private final List<Rotation> rotations = new ArrayList<>();
    private final List<Complex> right = new ArrayList<>();
    private final Patience patience;
    private double remainder;
    private boolean spent;

    Arnoldi(ComplexMatrix residual, int limit) {
        this.limit = limit;
        remainder = residual.norm(0);
        basis.add(residual.copy().scale(1 / remainder));
        patience = new Patience(PATIENT_STEPS, LEAST_GAIN, remainder);
    }

    @Override
    public ComplexMatrix next() {
        return basis.get(basis.size() - 1);
    }

    @Override
    public ComplexMatrix direction(ComplexMatrix preconditioned) {
        directions.add(preconditioned);
        return preconditioned;
    }

    @Override
    public double advance(ComplexMatrix image) {
        int k = rotations.size();
        double size = image.norm(0);
        if (!Double.isFinite(size)) {
            return Double.NaN;
        }
        Complex[] column = new Complex[k + 1];
        Arrays.fill(column, Complex.ZERO);
        double below = orthogonalise(image, column);
        if (below < 1e-3 * size) {
            below = orthogonalise(image, column);
        }
        for (int i = 0; i < k; i++) {
            rotations.get(i).apply(column, i);
        }
        double pivot = Math.hypot(column[k].abs(), below);
        if (pivot <= 1e-15 * size) {
            // The operator is singular on this space: the last direction adds nothing.
            spent = true;
            return Math.abs(remainder);
        }
        Rotation rotation = new Rotation(column[k].times(1 / pivot), below / pivot);
        column[k] = Complex.of(pivot);
        rotations.add(rotation);
        triangle.add(column);
        right.add(rotation.cosine.conjugate().times(remainder));
        remainder *= -rotation.sine;
        spent = below <= 1e-15 * size || k + 1 >= limit || patience.runsOut(Math.abs(remainder));
        if (!spent) {
            basis.add(image.scale(1 / below));
        }
        return Math.abs(remainder);
    }

    /** Modified Gram–Schmidt. Adds the coefficients to the column, and returns the norm of what is left. */
    private double orthogonalise(ComplexMatrix vector, Complex[] column) {
        for (int i = 0; i < column.length; i++) {
            Complex coefficient = Vectors.dot(basis.get(i), vector);
            Vectors.add(coefficient.times(-1), basis.get(i), vector);
            column[i] = column[i].plus(coefficient);
        }
        return vector.norm(0);
    }

    @Override
    public boolean spent() {
        return spent;
    }

    @Override
    public void correct(ComplexMatrix x) {
        for (int j = triangle.size() - 1; j >= 0; j--) {
            Complex[] column = triangle.get(j);
            Complex weight = right.get(j).over(column[j]);
            for (int i = 0; i < j; i++) {
                right.set(i, right.get(i).minus(column[i].times(weight)));
            }
            Vectors.add(weight, directions.get(j), x);
        }
    }

    /** The unitary matrix with rows (c̄, s) and (−s, c). */
    private record Rotation(Complex cosine, double sine) {
        void apply(Complex[] column, int i) {
            Complex upper = column[i];
            column[i] = cosine.conjugate().times(upper).plus(column[i + 1].times(sine));
            column[i + 1] = cosine.times(column[i + 1]).minus(upper.times(sine));
        }
    }
}
