package org.helmgrid.api.algebra;

import java.util.List;
import org.helmgrid.api.Plugin;
import org.helmgrid.api.Workers;

/** The service of dense linear algebra. Every method may be called from many threads at once. */
public interface DenseBackend extends Plugin {
    /** C ← C + factor·AB. Any dimension may be zero. */
    void addProduct(double factor, ComplexMatrix a, ComplexMatrix b, ComplexMatrix c, Workers workers);

    /**
     * A⁻¹ by Gaussian elimination with partial pivoting. A may be overwritten and kept. The result is thread-safe.
     *
     * @throws ArithmeticException if A is exactly singular or not finite
     */
    LinearOperator factor(ComplexMatrix a, Workers workers);

    /**
     * All solutions of Ay = λBy with yᵀBy = 1, in ascending order of λ, for real symmetric A and positive definite B.
     * Imaginary parts are ignored, and neither matrix is changed.
     *
     * @throws ArithmeticException if B is not positive definite or an entry is not finite
     */
    List<Eigenpair> eigenpairs(ComplexMatrix a, ComplexMatrix b);

    /** Its {@link #preference} for work that is mostly {@link #eigenpairs}. */
    default int preferenceForEigenpairs() {
        return preference();
    }

    /** The instance that one solve uses. A backend that adapts to its work returns a new one, to keep solves apart. */
    default DenseBackend forOneSolve() {
        return this;
    }
}
