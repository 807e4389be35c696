package org.helmgrid.benchmarks;

import org.helmgrid.api.Workers;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Service;

/** A base case for JMH, and cases that differ from it, or from their partner, in one respect. */
public enum Variant {
    /** An H-matrix of 16,384 unknowns, on two threads and vector instructions. */
    BASE(16_384),
    /** Without vector instructions. */
    SCALAR(16_384),
    /** On one thread. */
    ONE_THREAD(16_384),
    /** With eight times the unknowns. */
    EIGHTFOLD(131_072),
    /** At a size that a dense matrix reaches too. */
    HMATRIX_4096(4096),
    /** The dense partner of {@link #HMATRIX_4096}. */
    DENSE_4096(4096);

    private final int unknowns;

    Variant(int unknowns) {
        this.unknowns = unknowns;
    }

    Problem problem() {
        return Shape.SQUARE.uniform(
                10.2,
                unknowns,
                SingleLayerMatrix.OPTIONS.with(Service.OPERATOR, this == DENSE_4096 ? "dense" : "hmatrix"));
    }

    Workers workers() {
        return Workers.of(this == ONE_THREAD ? 1 : 2);
    }
}
