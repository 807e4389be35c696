package org.helmgrid.linalg;

import java.util.List;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.DenseBackend;
import org.helmgrid.api.algebra.Eigenpair;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.internal.VectorSwitch;
import org.helmgrid.api.internal.VectorWarmUp;

/** The backend {@code java}: vector instructions where the JVM offers them, and plain loops otherwise. Thread-safe. */
public final class JavaBackend implements DenseBackend {
    private static final VectorWarmUp<MatrixProduct> WARM_UP =
            new VectorWarmUp<>(new ScalarProduct(), JavaBackend::vectorForm, JavaBackend::exercise);

    private final MatrixProduct product;

    /** The backend, which takes up vector instructions once they are compiled. */
    public JavaBackend() {
        this(switching(WARM_UP.newSwitch()));
    }

    JavaBackend(MatrixProduct product) {
        this.product = product;
    }

    @Override
    public String name() {
        return "java";
    }

    @Override
    public String description() {
        return "dense algebra in Java, "
                + VectorSwitch.unavailable()
                        .map(why -> "on scalar loops: " + why)
                        .orElse("on vector instructions");
    }

    @Override
    public int preference() {
        return 100;
    }

    @Override
    public int preferenceForEigenpairs() {
        return 50;
    }

    /** One that chooses between scalar and vector loops by itself. */
    @Override
    public DenseBackend forOneSolve() {
        return new JavaBackend();
    }

    @Override
    public void addProduct(double factor, ComplexMatrix a, ComplexMatrix b, ComplexMatrix c, Workers workers) {
        ShapeChecks.requireProduct(a, b, c);
        product.add(factor, Submatrix.of(a), Submatrix.of(b), Submatrix.of(c), workers);
    }

    @Override
    public LinearOperator factor(ComplexMatrix a, Workers workers) {
        return new LuInverse(a, product, workers);
    }

    @Override
    public List<Eigenpair> eigenpairs(ComplexMatrix a, ComplexMatrix b) {
        ShapeChecks.requirePencil(a, b);
        return SymmetricPencil.eigenpairs(a, b);
    }

    private static MatrixProduct switching(VectorSwitch<MatrixProduct> forms) {
        return (factor, a, b, c) ->
                forms.get((long) c.rows * c.columns * a.columns / 2).add(factor, a, b, c);
    }

    private static MatrixProduct vectorForm() {
        return new VectorProduct();
    }

    /** Whole and partial tiles, and single columns both long and too short for a vector. */
    private static void exercise(MatrixProduct form) {
        Submatrix zeros = Submatrix.of(new ComplexMatrix(47, 32));
        Submatrix a = zeros.columns(0, 23);
        Submatrix b = zeros.part(0, 23, 0, 9);
        Submatrix c = zeros.columns(23, 9);
        form.add(1, a, b, c);
        form.add(1, a.columns(0, 1), b.rows(0, 1), c);
        form.add(1, a, b.columns(0, 3), c.columns(0, 3));
        for (int rows = 0; rows < 20; rows += 4) {
            form.add(1, a.part(0, rows, 0, rows / 2 + 1), b.part(0, rows / 2 + 1, 0, 1), c.part(0, rows, 0, 1));
        }
    }
}
