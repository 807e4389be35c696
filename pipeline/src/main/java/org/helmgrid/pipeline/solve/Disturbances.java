package org.helmgrid.pipeline.solve;

import java.util.SplittableRandom;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.api.algebra.SparseMatrix;

/** What errors of a known size and random phases do to a solution. The phases are the same in every run. */
final class Disturbances {
    private Disturbances() {}

    /**
     * A change as large as that from the solution to the poorer one, but in another direction. Those two differ at a receiver
     * by a sum with a term for each function left out, and the terms may cancel by chance.
     *
     * @param check picks the functions of the poorer space
     */
    static ComplexMatrix ofLeavingOut(
            LinearSystem system, SparseMatrix check, ComplexMatrix solution, ComplexMatrix poorer, double tolerance) {
        ComplexMatrix residual = system.finest().operator().apply(poorer.copy().add(-1, solution));
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < residual.rows(); i++) {
            boolean leftOut = check.start(i) == check.start(i + 1);
            Complex phase = leftOut ? phase(random) : Complex.ZERO;
            for (int j = 0; j < residual.columns(); j++) {
                residual.set(i, j, residual.get(i, j).times(phase));
            }
        }
        // The outputs see only about the square of such a change, so it is wanted to half the digits.
        return system.respond(residual, Math.sqrt(tolerance));
    }

    /**
     * The change from a relative error of 1 in the balanced matrix, to first order. Each equation is off by its own unknown, or
     * by an average one if that is more.
     */
    static ComplexMatrix ofMatrix(LinearSystem system, ComplexMatrix solution) {
        MatrixEntries matrix = system.entries();
        SplittableRandom random = new SplittableRandom(2);
        ComplexMatrix errors = new ComplexMatrix(solution.rows(), solution.columns());
        for (int j = 0; j < solution.columns(); j++) {
            double average = system.norm(solution, j) / Math.sqrt(solution.rows());
            for (int i = 0; i < solution.rows(); i++) {
                double own = solution.get(i, j).abs() / matrix.columnWeight(i);
                errors.set(i, j, phase(random).times(Math.max(own, average) / matrix.rowWeight(i)));
            }
        }
        return system.respond(errors, WeakestMode.ROUGH);
    }

    /** A density that holds about as much of each function as of any other. */
    static ComplexMatrix noise(MatrixEntries matrix) {
        SplittableRandom random = new SplittableRandom(3);
        ComplexMatrix noise = new ComplexMatrix(matrix.size(), 1);
        for (int i = 0; i < noise.rows(); i++) {
            noise.set(i, 0, phase(random).times(matrix.columnWeight(i)));
        }
        return noise;
    }

    private static Complex phase(SplittableRandom random) {
        return Complex.polar(1, 2 * Math.PI * random.nextDouble());
    }
}
