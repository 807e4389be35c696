package org.helmgrid.multigrid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.solver.InnerProduct;
import org.helmgrid.api.solver.Level;
import org.helmgrid.api.solver.Smoother;
import org.helmgrid.api.solver.Smoothing;
import org.helmgrid.testkit.Arcs;
import org.helmgrid.testkit.Matrices;
import org.helmgrid.testkit.ModelLevel;
import org.helmgrid.testkit.PlainOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultigridTest {
    /** How many cycles reduce a random error by 10⁻⁶. */
    private static int cycles(Level level, Smoother smoother, InnerProduct innerProduct) {
        LinearOperator correction = new Multigrid()
                .build(level, new Smoothing(smoother, innerProduct, true))
                .times(level.operator());
        ComplexMatrix error = Matrices.random(correction.size(), 1, 1);
        double goal = 1e-6 * error.norm(0);
        int count = 0;
        for (; count < 2000 && !(error.norm(0) <= goal); count++) {
            error.add(-1, correction.apply(error));
        }
        return count;
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 128})
    void everySmootherServesASystemOfAllOrders(int count) {
        Level level = new ModelLevel(Arcs.open(count, t -> t), new Complex(-2, 1), -1, 0, 1, 1);
        assertThat(cycles(level, new DipoleJacobi(), new WeakInnerProduct())).isLessThanOrEqualTo(9);
        assertThat(cycles(level, new ConstantRichardson(), new WeakInnerProduct()))
                .isLessThanOrEqualTo(14);
        Level alike = new ModelLevel(Arcs.open(count, t -> t), new Complex(0, -1), -1, -1, 0, 1);
        assertThat(cycles(alike, new Richardson(), new WeakInnerProduct())).isLessThanOrEqualTo(14);
    }

    @Test
    void onlyDipolesServeAGradedMesh() {
        Level level = ModelLevel.singleLayer(Arcs.open(128, t -> t * t));
        assertThat(cycles(level, new DipoleJacobi(), new WeakInnerProduct())).isLessThanOrEqualTo(9);
        assertThat(cycles(level, new Richardson(), new WeakInnerProduct())).isGreaterThan(100);
    }

    @Test
    void countsAreFlatInTheWeakInnerProductAndGrowInL2() {
        int previous = 10;
        for (int count = 16; count <= 128; count *= 2) {
            Level level = ModelLevel.singleLayer(Arcs.uniform(count));
            assertThat(cycles(level, new Richardson(), new WeakInnerProduct())).isLessThanOrEqualTo(7);
            assertThat(cycles(level, new ConstantRichardson(), new WeakInnerProduct()))
                    .isLessThanOrEqualTo(7);
            int plain = cycles(level, new Richardson(), new L2InnerProduct());
            assertThat(plain).isGreaterThan(previous * 3 / 2);
            previous = plain;
        }
    }

    @Test
    void invertsABlockThatNeedsPivotingAndDeclinesASingularOne() {
        ComplexMatrix a = Matrices.random(9, 9, 1);
        a.set(0, 0, Complex.ZERO);
        assertThat(Matrices.error(
                        Matrices.product(a, SmallInverse.of(a.copy()).orElseThrow()), ComplexMatrix.identity(9)))
                .isLessThan(1e-13);
        assertThat(SmallInverse.of(new ComplexMatrix(2, 2))).isEmpty();
    }

    /** The single layer with a Bloch phase, which leaves no symmetry, and the smooth complex part of a lossy medium. */
    private static Level unsymmetric(int count) {
        Level model = ModelLevel.singleLayer(Arcs.uniform(count));
        ComplexMatrix a = Matrices.of(count, count, (i, j) -> {
            double to = 2 * Math.PI * i / count;
            double from = 2 * Math.PI * j / count;
            Complex smooth =
                    new Complex(-0.02, 0.1).times((1 + Math.cos(to - from) / 2) * model.mass(i) * model.mass(j));
            return model.operator().entry(i, j).plus(smooth).times(Complex.polar(1, Math.sin(to) - Math.sin(from)));
        });
        return new AlteredLevel(model, new PlainOperator(a), index -> -1);
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 256})
    void everySmootherServesAComplexMatrixWithNoSymmetry(int count) {
        Level level = unsymmetric(count);
        for (Smoother smoother : List.of(new DipoleJacobi(), new Richardson(), new ConstantRichardson())) {
            assertThat(cycles(level, smoother, new WeakInnerProduct()))
                    .as(smoother.name())
                    .isLessThanOrEqualTo(9);
        }
    }

    @Test
    void aBlockWithNoSymmetryIsInvertedAndNotItsTranspose() {
        Level hats = new ModelLevel(Arcs.open(7, t -> t), Complex.ONE, 1);
        ComplexMatrix a = Matrices.random(6, 6, 1);
        Level oneInterior = new AlteredLevel(hats, new PlainOperator(a), index -> 0);
        assertThat(Matrices.error(
                        new DipoleJacobi()
                                .on(oneInterior, new WeakInnerProduct())
                                .apply(a),
                        ComplexMatrix.identity(6).scale(0.75)))
                .isLessThan(1e-13);
    }
}
