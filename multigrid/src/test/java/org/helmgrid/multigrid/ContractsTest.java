package org.helmgrid.multigrid;

import org.helmgrid.api.solver.InnerProduct;
import org.helmgrid.api.solver.Preconditioner;
import org.helmgrid.api.solver.Smoother;
import org.helmgrid.api.solver.Smoothing;
import org.helmgrid.testkit.InnerProductContract;
import org.helmgrid.testkit.PreconditionerContract;
import org.helmgrid.testkit.SmootherContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
    @Nested
    class Weak extends InnerProductContract {
        @Override
        protected InnerProduct innerProduct() {
            return new WeakInnerProduct();
        }
    }

    @Nested
    class L2 extends InnerProductContract {
        @Override
        protected InnerProduct innerProduct() {
            return new L2InnerProduct();
        }
    }

    @Nested
    class Dipoles extends WeakSmoother {
        @Override
        protected Smoother smoother() {
            return new DipoleJacobi();
        }
    }

    @Nested
    class PowerIteration extends WeakSmoother {
        @Override
        protected Smoother smoother() {
            return new Richardson();
        }
    }

    @Nested
    class Constant extends WeakSmoother {
        @Override
        protected Smoother smoother() {
            return new ConstantRichardson();
        }
    }

    @Nested
    class Cycles extends PreconditionerContract {
        @Override
        protected Smoothing smoothing() {
            return new Smoothing(new DipoleJacobi(), new WeakInnerProduct(), true);
        }

        @Override
        protected Preconditioner preconditioner() {
            return new Multigrid();
        }
    }

    abstract static class WeakSmoother extends SmootherContract {
        @Override
        protected InnerProduct innerProduct() {
            return new WeakInnerProduct();
        }
    }
}
