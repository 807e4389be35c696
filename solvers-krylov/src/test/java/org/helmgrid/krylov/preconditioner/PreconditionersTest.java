package org.helmgrid.krylov.preconditioner;

import java.util.List;
import org.helmgrid.api.internal.Defaults;
import org.helmgrid.api.solver.Preconditioner;
import org.helmgrid.api.solver.Smoothing;
import org.helmgrid.testkit.PreconditionerContract;
import org.junit.jupiter.api.Nested;

class PreconditionersTest {
    @Nested
    class Factors extends Unsmoothed {
        @Override
        protected Preconditioner preconditioner() {
            return new Factorization();
        }
    }

    @Nested
    class None extends Unsmoothed {
        @Override
        protected Preconditioner preconditioner() {
            return new NoPreconditioner();
        }
    }

    abstract static class Unsmoothed extends PreconditionerContract {
        @Override
        protected Smoothing smoothing() {
            return new Smoothing(Defaults.smoother(List.of()), Defaults.innerProduct(List.of()), true);
        }
    }
}
