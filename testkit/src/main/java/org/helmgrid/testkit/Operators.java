package org.helmgrid.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.solver.Level;

/** Checks that any linear operator must pass. */
final class Operators {
    private Operators() {}

    /** It overwrites its output, keeps its input, treats columns alike, and is linear over the complex numbers. */
    static void checkLinear(LinearOperator a, int size, double tolerance) {
        assertThat(a.size()).isEqualTo(size);
        ComplexMatrix x = Matrices.random(size, 3, 1);
        ComplexMatrix y = Matrices.random(size, 3, 2);
        a.apply(x, y);
        assertThat(Matrices.error(x, Matrices.random(size, 3, 1)))
                .as("change of the input")
                .isZero();
        ComplexMatrix mixture = Matrices.random(3, 1, 3);
        assertThat(Matrices.error(a.apply(Matrices.product(x, mixture)), Matrices.product(y, mixture)))
                .as("departure from linearity")
                .isLessThan(tolerance);
    }

    static double asymmetry(ComplexMatrix a) {
        return Matrices.error(a.transpose(), a);
    }

    /** Closed and open, uniform and uneven, and a system of all orders with complex equations. */
    static List<Level> levels() {
        Arcs uneven = Arcs.open(32, t -> t * (1 + t) / 2);
        return List.of(
                ModelLevel.singleLayer(Arcs.uniform(32)),
                ModelLevel.singleLayer(Arcs.uniform(3)),
                ModelLevel.singleLayer(Arcs.uniform(2)),
                ModelLevel.singleLayer(uneven),
                new ModelLevel(uneven, new Complex(-2, 1), -1, 0, 1, 1, 0));
    }
}
