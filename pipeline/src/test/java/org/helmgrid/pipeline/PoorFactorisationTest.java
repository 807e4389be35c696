package org.helmgrid.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.helmgrid.pipeline.Scenes.CIRCLE;
import static org.helmgrid.pipeline.Scenes.problem;

import java.util.List;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.api.algebra.OperatorStorage;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.algebra.StoredOperator;
import org.helmgrid.api.physics.Boundary;
import org.junit.jupiter.api.Test;

/** With a storage whose inverse is three times too large, so that iterative refinement diverges. */
class PoorFactorisationTest {
    private static final Helmgrid HELMGRID = Helmgrid.builder()
            .override(binder -> binder.bind(OperatorStorage.class).toInstance(new PoorStorage()))
            .build();

    @Test
    void gmresMendsIt() {
        Solution solution =
                HELMGRID.run(problem(CIRCLE, Boundary.soft(), 3).accuracy(1e-7).build());
        assertThat(solution.report().shortfall()).isEmpty();
        assertThat(solution.report().plugins()).containsEntry(Service.METHOD, "gmres");
        assertThat(Scenes.farError(solution, new Series(Boundary.soft(), 3, 0)::farField))
                .isLessThan(1e-7);
    }

    @Test
    void aNamedMethodIsKeptAndTheAdviceNamesWhatWasNotTried() {
        Problem.Builder problem = problem(CIRCLE, Boundary.soft(), 3)
                .solver(SolverOptions.automatic().with(Service.METHOD, "direct"));
        for (Problem each : List.of(
                problem.build(), problem.mesh(MeshOptions.ofElements(64)).build())) {
            assertThat(HELMGRID.run(each).report().shortfall().orElseThrow())
                    .contains("did not converge", "operator: dense")
                    .doesNotContain("method: direct");
        }
    }

    private static final class PoorStorage implements OperatorStorage {
        private final OperatorStorage dense = Helmgrid.builder().build().providers(OperatorStorage.class).stream()
                .filter(OperatorStorage::keepsEveryEntry)
                .findFirst()
                .orElseThrow();

        @Override
        public String name() {
            return "poor";
        }

        @Override
        public String description() {
            return "right products and a wrong inverse";
        }

        @Override
        public StoredOperator assemble(MatrixEntries entries, double tolerance, Resources resources) {
            return new PoorOperator(dense.assemble(entries, tolerance, resources));
        }

        @Override
        public long estimateBytes(int size, boolean symmetric, double wavelengths, double tolerance) {
            return dense.estimateBytes(size, symmetric, wavelengths, tolerance);
        }
    }

    private record PoorOperator(StoredOperator exact) implements StoredOperator {
        @Override
        public int size() {
            return exact.size();
        }

        @Override
        public void apply(ComplexMatrix x, ComplexMatrix y) {
            exact.apply(x, y);
        }

        @Override
        public long bytes() {
            return exact.bytes();
        }

        @Override
        public Complex entry(int row, int column) {
            return exact.entry(row, column);
        }

        @Override
        public StoredOperator coarsen(SparseMatrix prolongation) {
            return new PoorOperator(exact.coarsen(prolongation));
        }

        @Override
        public LinearOperator factor() {
            LinearOperator inverse = exact.factor();
            return inverse.plus(inverse).plus(inverse);
        }
    }
}
