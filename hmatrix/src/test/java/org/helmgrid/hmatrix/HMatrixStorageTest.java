package org.helmgrid.hmatrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ServiceLoader;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.DenseBackend;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.api.algebra.OperatorStorage;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.algebra.StoredOperator;
import org.helmgrid.testkit.Matrices;
import org.helmgrid.testkit.OperatorStorageContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HMatrixStorageTest extends OperatorStorageContract {
    @Override
    protected OperatorStorage storage() {
        return ServiceLoader.load(OperatorStorage.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(storage -> storage.name().equals("hmatrix"))
                .findFirst()
                .orElseThrow();
    }

    @Override
    protected DenseBackend backend() {
        return Fixtures.backend();
    }

    @Test
    void promisesLessThanADenseMatrixOnlyWhereItIsLarge() {
        assertThat(storage().estimateBytes(200, true, 5, 1e-6)).isGreaterThan(16L * 200 * 200);
        assertThat(storage().estimateBytes(4000, false, 5, 1e-6)).isLessThan(16L * 4000 * 4000);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, -1e-6, Double.NaN})
    void refusesAToleranceOutOfRange(double tolerance) {
        assertThatThrownBy(() -> Fixtures.assemble(Charges.singleLayer(Charges.square(8)), tolerance))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("between 0 and 1");
    }

    @Test
    void refusesWhatIsNotFinite() {
        MatrixEntries entry = Fixtures.onLine(300, (i, j) -> Complex.of(i == 7 && j == 250 ? Double.NaN : 1));
        assertThatThrownBy(() -> Fixtures.assemble(entry, 1e-6))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not finite");
        MatrixEntries support = Fixtures.at(9, i -> new Disc(1.0 / (i - 4), 0, 0), (i, j) -> Complex.ONE);
        assertThatThrownBy(() -> Fixtures.assemble(support, 1e-6))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("unknown 4");
    }

    @Test
    void refusesVectorsThatDoNotFit() {
        StoredOperator operator = Fixtures.assemble(Charges.singleLayer(Charges.square(100)), 1e-6);
        ComplexMatrix x = new ComplexMatrix(100, 1);
        assertThatThrownBy(() -> operator.apply(new ComplexMatrix(99, 1))).hasMessageContaining("size 100");
        assertThatThrownBy(() -> operator.apply(x, x)).hasMessageContaining("overwrite");
        assertThatThrownBy(() -> operator.coarsen(new SparseMatrix.Builder(0).build(50, 25)))
                .hasMessageContaining("50 rows");
    }

    @Test
    void forgetsAVectorThatWasNotFinite() {
        StoredOperator operator = Fixtures.assemble(Charges.singleLayer(Charges.square(900)), 1e-6);
        ComplexMatrix x = Matrices.random(900, 1, 1);
        ComplexMatrix before = operator.apply(x);
        operator.apply(x.copy().scale(Double.NaN));
        assertThat(Matrices.error(operator.apply(x), before)).isLessThan(1e-14);
    }
}
