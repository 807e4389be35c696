package org.helmgrid.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.helmgrid.testkit.Matrices.error;
import static org.helmgrid.testkit.Matrices.product;
import static org.helmgrid.testkit.Matrices.random;

import java.util.List;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.DenseBackend;
import org.helmgrid.api.algebra.Eigenpair;
import org.helmgrid.api.algebra.LinearOperator;
import org.junit.jupiter.api.Test;

/** What every {@link DenseBackend} must do. Extend it in a test and supply the provider. */
public abstract class DenseBackendContract {
    private final Workers workers = Workers.of(3);

    /** For subclasses. */
    protected DenseBackendContract() {}

    /** The provider under test. */
    protected abstract DenseBackend backend();

    @Test
    void addsProductsOfEveryShape() {
        int[] sizes = {0, 1, 3, 4, 7, 16, 17, 50};
        for (int rows : sizes) {
            for (int depth : sizes) {
                for (int columns : sizes) {
                    checkProduct(rows, depth, columns);
                }
            }
        }
        checkProduct(301, 403, 37);
        checkProduct(49, 130, 1601);
        checkProduct(701, 650, 1);
        checkProduct(2, 3000, 130);
    }

    private void checkProduct(int rows, int depth, int columns) {
        ComplexMatrix a = random(rows, depth, 1);
        ComplexMatrix b = random(depth, columns, 2);
        ComplexMatrix c = random(rows, columns, 3);
        ComplexMatrix expected = c.copy().add(-0.7, product(a, b));
        backend().addProduct(-0.7, a, b, c, workers);
        assertThat(error(c, expected))
                .as("%d by %d by %d", rows, depth, columns)
                .isLessThan(1e-14);
        assertThat(error(a, random(rows, depth, 1))).isZero();
        assertThat(error(b, random(depth, columns, 2))).isZero();
    }

    @Test
    void refusesShapesThatDoNotFit() {
        assertThatThrownBy(() -> backend().addProduct(1, random(3, 2, 1), random(3, 3, 1), random(3, 3, 1), workers))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> backend().factor(random(3, 4, 1), workers))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void solvesWithASmallBackwardError() {
        for (int size : new int[] {0, 1, 2, 15, 16, 17, 33, 100, 333}) {
            ComplexMatrix a = random(size, size, size);
            // No elimination without row exchanges survives a zero diagonal.
            for (int i = 0; size > 1 && i < size; i++) {
                a.set(i, i, Complex.ZERO);
            }
            LinearOperator inverse = backend().factor(a.copy(), workers);
            for (int columns : new int[] {0, 1, 5, 75}) {
                ComplexMatrix b = random(size, columns, 4);
                ComplexMatrix x = random(size, columns, 5);
                inverse.apply(b, x);
                assertThat(Matrices.norm(product(a, x).add(-1, b)))
                        .as("size %d, %d columns", size, columns)
                        .isLessThanOrEqualTo(1e-14 * Matrices.norm(a) * Matrices.norm(x));
            }
        }
    }

    @Test
    void solvesAtAnyScale() {
        ComplexMatrix a = Matrices.definite(20, 1);
        ComplexMatrix x = random(20, 1, 2);
        for (double scale : new double[] {1e-200, 1e200}) {
            LinearOperator inverse = backend().factor(a.copy().scale(scale), workers);
            assertThat(error(inverse.apply(product(a, x).scale(scale)), x)).isLessThan(1e-14);
        }
    }

    @Test
    void refusesToFactorWhatIsSingularOrNotFinite() {
        ComplexMatrix singular = random(40, 40, 1);
        singular.setBlock(0, 25, new ComplexMatrix(40, 1));
        assertThatThrownBy(() -> backend().factor(singular, workers)).isInstanceOf(ArithmeticException.class);
        for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
            ComplexMatrix a = random(40, 40, 1);
            a.set(3, 39, new Complex(0, bad));
            assertThatThrownBy(() -> backend().factor(a, workers)).isInstanceOf(ArithmeticException.class);
        }
    }

    @Test
    void servesManyThreadsAtOnce() {
        ComplexMatrix a = Matrices.definite(40, 1);
        LinearOperator inverse = backend().factor(a.copy(), workers);
        Workers.of(4).forEach(400, seed -> {
            ComplexMatrix x = random(40, 1 + seed % 12, seed);
            ComplexMatrix b = new ComplexMatrix(40, x.columns());
            backend().addProduct(1, a, x, b, workers);
            assertThat(error(inverse.apply(b), x)).isLessThan(1e-14);
        });
    }

    @Test
    void findsTheModesOfAString() {
        int size = 60;
        ComplexMatrix stiffness = ComplexMatrix.identity(size).scale(2);
        ComplexMatrix mass = ComplexMatrix.identity(size).scale(4);
        for (int i = 1; i < size; i++) {
            stiffness.set(i, i - 1, Complex.of(-1));
            stiffness.set(i - 1, i, Complex.of(-1));
            mass.set(i, i - 1, Complex.ONE);
            mass.set(i - 1, i, Complex.ONE);
        }
        List<Eigenpair> pairs = backend().eigenpairs(stiffness, mass);
        assertThat(pairs).hasSize(size);
        for (int k = 0; k < size; k++) {
            double cosine = Math.cos((k + 1) * Math.PI / (size + 1));
            assertThat(pairs.get(k).value()).isCloseTo((1 - cosine) / (2 + cosine), within(1e-14));
        }
    }

    @Test
    void givesOrthonormalEigenvectorsEvenForRepeatedValues() {
        for (int size : new int[] {1, 2, 3, 70}) {
            ComplexMatrix b = Matrices.definite(size, 2);
            ComplexMatrix indefinite = Matrices.definite(size, 1).add(-1.3, ComplexMatrix.identity(size));
            for (ComplexMatrix a : List.of(indefinite, b.copy().scale(3), new ComplexMatrix(size, size))) {
                List<Eigenpair> pairs = backend().eigenpairs(a, b);
                ComplexMatrix vectors = new ComplexMatrix(size, size);
                ComplexMatrix values = new ComplexMatrix(size, size);
                for (int k = 0; k < size; k++) {
                    vectors.setBlock(0, k, pairs.get(k).vector());
                    values.set(k, k, Complex.of(pairs.get(k).value()));
                }
                assertThat(pairs.stream().map(Eigenpair::value).toList()).isSorted();
                assertThat(error(product(vectors.transpose(), product(a, vectors)), values))
                        .isLessThan(1e-13);
                assertThat(error(product(vectors.transpose(), product(b, vectors)), ComplexMatrix.identity(size)))
                        .isLessThan(1e-13);
            }
        }
    }

    @Test
    void refusesAPencilThatIsIndefiniteOrNotFinite() {
        ComplexMatrix a = Matrices.definite(5, 1);
        assertThatThrownBy(() -> backend().eigenpairs(a, a.copy().scale(-1))).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> backend().eigenpairs(a.copy().scale(Double.NaN), a))
                .isInstanceOf(ArithmeticException.class);
    }
}
