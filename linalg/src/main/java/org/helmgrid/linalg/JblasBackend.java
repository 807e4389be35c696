package org.helmgrid.linalg;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.InputException;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.DenseBackend;
import org.helmgrid.api.algebra.Eigenpair;
import org.helmgrid.api.algebra.LinearOperator;

/**
 * The backend {@code jblas}: native BLAS and LAPACK, one call at a time. jblas has no complex LU, so elimination is ours,
 * on its products. Entries that are not finite are refused with an {@link ArithmeticException}. Thread-safe.
 */
public final class JblasBackend implements DenseBackend {
    /** The backend. Nothing native loads until it is used. */
    public JblasBackend() {}

    @Override
    public String name() {
        return "jblas";
    }

    @Override
    public String description() {
        return "dense algebra on native BLAS and LAPACK, one thread at a time";
    }

    /** LAPACK's eigensolver is several times as fast as ours. */
    @Override
    public int preferenceForEigenpairs() {
        return 100;
    }

    @Override
    public Optional<String> unavailable() {
        return Jblas.FAILURE;
    }

    @Override
    public void addProduct(double factor, ComplexMatrix a, ComplexMatrix b, ComplexMatrix c, Workers workers) {
        requireLoaded();
        ShapeChecks.requireProduct(a, b, c);
        Jblas.addProduct(factor, Submatrix.of(a), Submatrix.of(b), Submatrix.of(c));
    }

    @Override
    public LinearOperator factor(ComplexMatrix a, Workers workers) {
        requireLoaded();
        return new LuInverse(a, Jblas::addProduct, workers);
    }

    @Override
    public List<Eigenpair> eigenpairs(ComplexMatrix a, ComplexMatrix b) {
        requireLoaded();
        ShapeChecks.requirePencil(a, b);
        return Jblas.eigenpairs(a, b);
    }

    private void requireLoaded() {
        unavailable().ifPresent(why -> {
            throw new InputException("the backend jblas cannot run here: " + why);
        });
    }
}
