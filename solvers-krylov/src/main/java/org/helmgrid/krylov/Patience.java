package org.helmgrid.krylov;

/** Notices that a residual has stopped falling. */
final class Patience {
    private final int steps;
    private final double factor;
    private double mark;
    private int waited;

    /** Runs out after that many steps in which the residual has not come below factor times its last such mark. */
    Patience(int steps, double factor, double first) {
        this.steps = steps;
        this.factor = factor;
        mark = first;
    }

    boolean runsOut(double residual) {
        if (residual < factor * mark) {
            mark = residual;
            waited = 0;
            return false;
        }
        return ++waited >= steps;
    }
}
