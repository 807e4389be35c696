package org.helmgrid.krylov;

import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.solver.IterationResult.Status;

/** One right-hand side, its iterate, and the best iterate so far by the true residual. */
final class Column {
    /** The iterate, which methods update in place. */
    final ComplexMatrix x;

    // b is divided by a power of two near its size, so that no square overflows or vanishes.
    private final double scale;
    private final ComplexMatrix b;
    private final double norm;
    private final double tolerance;
    private ComplexMatrix best;
    private ComplexMatrix residual;
    private double least;
    private double latest;
    private Status status = Status.EXHAUSTED;

    /** Takes b over. */
    Column(ComplexMatrix b, double tolerance) {
        this.tolerance = tolerance;
        scale = Math.scalb(1.0, Math.getExponent(Vectors.largest(b)));
        this.b = b.scale(1 / scale);
        norm = b.norm(0);
        x = new ComplexMatrix(b.rows(), 1);
        best = x.copy();
        residual = b;
        least = norm == 0 ? 0 : 1;
        latest = least;
        if (!Double.isFinite(norm)) {
            status = Status.DIVERGED;
        } else if (least <= tolerance) {
            status = Status.CONVERGED;
        }
    }

    /** Takes Ax, from which it finds the true residual and whether that ends the iteration. */
    void measure(ComplexMatrix image) {
        residual = image.scale(-1).add(1, b);
        estimate(residual.norm(0));
        if (latest < least) {
            least = latest;
            best = x.copy();
        }
        if (latest <= tolerance) {
            status = Status.CONVERGED;
        }
    }

    /** Takes the norm of the residual according to a recurrence. */
    void estimate(double residualNorm) {
        double relative = residualNorm / norm;
        if (Double.isFinite(relative)) {
            latest = relative;
        } else {
            end(Status.DIVERGED);
        }
    }

    /** b − Ax when it was last measured, not to be changed. */
    ComplexMatrix residual() {
        return residual;
    }

    /** The last relative residual, measured or estimated. */
    double latest() {
        return latest;
    }

    /** The least relative residual that was measured. */
    double least() {
        return least;
    }

    boolean running() {
        return status == Status.EXHAUSTED;
    }

    /** Gives up, unless it has already ended. */
    void end(Status reason) {
        if (running()) {
            status = reason;
        }
    }

    Status status() {
        return status;
    }

    /** The best iterate, for the right-hand side as it was given. */
    ComplexMatrix solution() {
        return least == 1 ? best : best.copy().scale(scale);
    }
}
