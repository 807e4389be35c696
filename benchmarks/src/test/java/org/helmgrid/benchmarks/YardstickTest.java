package org.helmgrid.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.pipeline.Service;
import org.junit.jupiter.api.Test;

/** The errors in the tables are only as good as what they are measured with. */
class YardstickTest {
    @Test
    void besselFunctionsMatchTabulatedValues() {
        List<Complex> h = Bessel.hankels(1);
        assertThat(h.get(0)
                        .minus(new Complex(0.7651976865579666, 0.08825696421567696))
                        .abs())
                .isLessThan(1e-15);
        assertThat(h.get(1)
                        .minus(new Complex(0.4400505857449335, -0.7812128213002887))
                        .abs())
                .isLessThan(1e-15);
    }

    @Test
    void circleSeriesObeysTheOpticalTheorem() {
        double wavenumber = 2000;
        int count = 4500;
        List<Complex> field = Bessel.circleFarField(
                wavenumber,
                IntStream.range(0, count).mapToObj(i -> 360.0 * i / count).toList());
        double scattered = field.stream().mapToDouble(f -> f.abs() * f.abs()).sum() * 2 * Math.PI / count;
        double extinguished = -field.get(0)
                .times(Complex.polar(Math.sqrt(8 * Math.PI / wavenumber), Math.PI / 4))
                .re();
        assertThat(scattered).isCloseTo(extinguished, within(1e-10));
    }

    @Test
    void sampledRowsMeasureAKnownError() {
        SingleLayerMatrix matrix = new SingleLayerMatrix(
                Shape.SQUARE.uniform(10.2, 256, SingleLayerMatrix.OPTIONS.with(Service.OPERATOR, "dense")),
                Workers.of(1));
        ComplexMatrix x = matrix.noise();
        assertThat(matrix.productError(x, matrix.assemble().apply(x).scale(1.01)))
                .isCloseTo(0.01, within(1e-5));
    }
}
