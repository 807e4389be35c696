package org.helmgrid.multigrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.helmgrid.testkit.Matrices.dense;
import static org.helmgrid.testkit.Matrices.error;
import static org.helmgrid.testkit.Matrices.inverse;
import static org.helmgrid.testkit.Matrices.product;

import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Eigenpair;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.api.solver.InnerProduct;
import org.helmgrid.api.solver.Level;
import org.helmgrid.api.solver.Smoothing;
import org.helmgrid.linalg.JavaBackend;
import org.helmgrid.testkit.Arcs;
import org.helmgrid.testkit.Matrices;
import org.helmgrid.testkit.ModelLevel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's statements, on a circle where the single layer and the H⁻¹ inner product have closed forms. */
class TheoryTest {
    private static final InnerProduct WEAK = new WeakInnerProduct();

    /** Quasi-uniform: the lengths differ by a factor of 3. */
    private static Arcs uneven(int count) {
        return Arcs.closed(count, t -> t + Math.sin(2 * Math.PI * t) / (4 * Math.PI));
    }

    private static ComplexMatrix lengths(Arcs arcs) {
        return Matrices.of(arcs.count(), arcs.count(), (i, j) -> Complex.of(i.equals(j) ? arcs.length(i) : 0));
    }

    /** The paper's A, row by row as it prints it. */
    private static ComplexMatrix differences(Arcs arcs) {
        int n = arcs.count();
        ComplexMatrix a = new ComplexMatrix(n, n);
        for (int i = 0; i < n; i++) {
            int before = (i + n - 1) % n;
            double back = 1 / (arcs.length(i) * arcs.length(before));
            double ahead = 1 / (arcs.length(i) * arcs.length(i));
            a.set(i, before, Complex.of(-back));
            a.set(i, i, Complex.of(1 + back + ahead));
            a.set(i, (i + 1) % n, Complex.of(-ahead));
        }
        return a;
    }

    /** The Gram matrix HA⁻¹ of [·,·]. */
    private static ComplexMatrix weakGram(Arcs arcs) {
        return product(lengths(arcs), inverse(differences(arcs)));
    }

    private static double[] eigenvalues(ComplexMatrix a, ComplexMatrix b) {
        return new JavaBackend()
                .eigenpairs(a, b).stream().mapToDouble(Eigenpair::value).toArray();
    }

    private static double largest(ComplexMatrix a, ComplexMatrix b) {
        return eigenvalues(a, b)[a.rows() - 1];
    }

    /** The λ that the smoother chose, read back from R = G/λ. */
    private static double chosenEigenvalue(Level level) {
        return Matrices.norm(dense(WEAK.inverseGram(level))) / Matrices.norm(dense(new Richardson().on(level, WEAK)));
    }

    @Test
    void theModelHasTheCirclesEigenvalues() {
        Arcs arcs = Arcs.uniform(128);
        double[] values = eigenvalues(arcs.singleLayer(), lengths(arcs));
        assertThat(values[127]).isCloseTo(-Arcs.RADIUS * Math.log(Arcs.RADIUS), within(1e-12));
        assertThat(values[126]).isCloseTo(Arcs.RADIUS / 2, withinPercentage(0.05));
        assertThat(eigenvalues(arcs.minusOneGram(), lengths(arcs))[126])
                .isCloseTo(1 / (1 + 1 / (Arcs.RADIUS * Arcs.RADIUS)), withinPercentage(0.05));
    }

    @Test
    void theProductOfLengthsAndDifferencesIsSymmetricThoughTheDifferencesAreNot() {
        Arcs arcs = uneven(24);
        ComplexMatrix h = lengths(arcs);
        ComplexMatrix a = product(h, dense(WEAK.inverseGram(ModelLevel.singleLayer(arcs))))
                .transpose();
        assertThat(error(a, differences(arcs))).isLessThan(1e-14);
        assertThat(error(a.transpose(), a)).isGreaterThan(0.01);
        assertThat(error(product(h, a).transpose(), product(h, a))).isLessThan(1e-14);
    }

    /** Each operator on the left is built from its defining relation in H⁻¹, with each level's integrals taken afresh. */
    @Test
    void theFiveIdentitiesTurnOperatorsIntoMatrices() {
        Arcs arcs = uneven(16);
        Arcs merged = arcs.merged();
        Level level = ModelLevel.singleLayer(arcs);
        Level.Coarser coarser = level.coarser().orElseThrow();
        ComplexMatrix f = arcs.minusOneGram();
        ComplexMatrix coarseF = merged.minusOneGram();
        ComplexMatrix embedding = Matrices.of(16, 8, (i, j) -> Complex.of(i / 2 == j ? 1 : 0));
        ComplexMatrix v = product(inverse(f), arcs.singleLayer());
        ComplexMatrix q = product(inverse(coarseF), product(embedding.transpose(), f));
        ComplexMatrix r = product(inverse(weakGram(arcs)), f).scale(1 / chosenEigenvalue(level));
        ComplexMatrix coarseInverse = inverse(product(inverse(coarseF), merged.singleLayer()));
        SparseMatrix prolongation = coarser.prolongation();

        assertThat(error(product(f, v), dense(level.operator()))).isLessThan(1e-10);
        assertThat(error(product(coarseF, q), prolongation.transpose().times(f)))
                .isLessThan(1e-10);
        assertThat(error(product(q, dense(prolongation)), ComplexMatrix.identity(8)))
                .isLessThan(1e-10);
        assertThat(error(r, new Richardson().on(level, WEAK).apply(f))).isLessThan(1e-10);
        assertThat(error(
                        coarseInverse,
                        level.operator().coarsen(prolongation).factor().apply(coarseF)))
                .isLessThan(1e-10);

        // Together they make the algorithm on functions equal to the one on matrices.
        ComplexMatrix residual = ComplexMatrix.identity(16).add(-1, product(v, r));
        ComplexMatrix onFunctions =
                product(embedding, product(coarseInverse, product(q, residual))).add(1, r);
        LinearOperator onMatrices = new Multigrid().build(level, new Smoothing(new Richardson(), WEAK, false));
        assertThat(error(onMatrices.apply(f), onFunctions)).isLessThan(1e-9);
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 32, 64, 128})
    void theWeakNormIsEquivalentToTheMinusOneNorm(int count) {
        Arcs arcs = uneven(count);
        double[] ratios =
                eigenvalues(inverse(dense(WEAK.inverseGram(ModelLevel.singleLayer(arcs)))), arcs.minusOneGram());
        // On a line the ratio runs from 1 for smooth functions to 3 for the zigzag.
        assertThat(ratios[0]).isBetween(0.95, 1.0 + 1e-9);
        assertThat(ratios[count - 1]).isBetween(2.9, 3.2);
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 64, 128})
    void theLargestEigenvalueIsInverselyProportionalToTheMeshSize(int count) {
        Arcs arcs = Arcs.uniform(count);
        double exact = largest(arcs.singleLayer(), weakGram(arcs));
        assertThat(exact * arcs.length(0)).isCloseTo(peakOfTheSymbol(), withinPercentage(0.2));
        assertThat(chosenEigenvalue(ModelLevel.singleLayer(arcs))).isBetween(exact, 1.02 * exact);
    }

    /** λh on a straight line, by Fourier analysis: the largest value of 8 sin⁴(ξ/2) Σ |ξ + 2πm|⁻³. */
    private static double peakOfTheSymbol() {
        double peak = 0;
        for (double xi = 0.01; xi < Math.PI; xi += 0.01) {
            double sum = 0;
            for (int m = -100; m <= 100; m++) {
                sum += Math.pow(Math.abs(xi + 2 * Math.PI * m), -3);
            }
            peak = Math.max(peak, 8 * Math.pow(Math.sin(xi / 2), 4) * sum);
        }
        return peak;
    }

    @Test
    void theErrorReductionNormIsBelowOneAndFlatInTheNumberOfLevels() {
        double[] norms = IntStream.of(32, 64, 128, 256)
                .mapToDouble(count -> {
                    Level level = ModelLevel.singleLayer(Arcs.uniform(count));
                    ComplexMatrix energy = dense(level.operator());
                    LinearOperator cycle = new Multigrid().build(level, new Smoothing(new Richardson(), WEAK, false));
                    ComplexMatrix e = ComplexMatrix.identity(count).add(-1, cycle.apply(energy));
                    return Math.sqrt(largest(product(e.transpose(), product(energy, e)), energy));
                })
                .toArray();
        for (double norm : norms) {
            assertThat(norm).isLessThan(0.5).isCloseTo(norms[0], within(0.03));
        }
    }
}
