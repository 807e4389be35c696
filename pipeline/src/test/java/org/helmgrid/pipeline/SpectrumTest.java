package org.helmgrid.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.algebra.Eigenpair;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectrumTest {
    private static Spectrum spectrum(Outline outline, MeshOptions mesh, SolverOptions solver) {
        return Helmgrid.builder()
                .build()
                .spectrum(Problem.builder()
                        .scatterer(outline, Boundary.hard())
                        .wavenumber(3)
                        .mesh(mesh)
                        .solver(solver)
                        .build());
    }

    /** On a circle the eigenfunctions are Fourier modes, and both spectra are sums over their aliases. */
    @ParameterizedTest
    @CsvSource({"0.25, java", "0.25, ", "700, "})
    void aCircleHasTheEigenvaluesOfItsFourierModes(double given, String backend) {
        int n = 60;
        SolverOptions solver = SolverOptions.automatic();
        Spectrum spectrum = spectrum(
                Shapes.circle(5, 0, given),
                MeshOptions.ofElements(n),
                backend == null ? solver : solver.with(Service.BACKEND, backend));
        double radius = given / spectrum.unit();
        assertThat(radius).isCloseTo(Math.min(given, 0.5), withinPercentage(1));
        double h = 2 * Math.PI * radius / n;
        double[] plain = new double[n];
        double[] weak = new double[n];
        for (int k = 0; k < n; k++) {
            double sine = Math.sin(Math.PI * k / n);
            plain[k] = k == 0 ? -radius * Math.log(radius) : 0;
            for (int m = -20_000; k > 0 && m <= 20_000; m++) {
                double mode = Math.abs(k + m * n);
                plain[k] += radius / (2 * mode) * Math.pow(sine * n / (Math.PI * mode), 2);
            }
            weak[k] = plain[k] * (1 + 4 * sine * sine / (h * h));
        }
        Arrays.sort(plain);
        Arrays.sort(weak);
        for (int k = 0; k < n; k++) {
            assertThat(spectrum.plain().get(k).value()).isCloseTo(plain[k], withinPercentage(1e-5));
            assertThat(spectrum.weak().get(k).value()).isCloseTo(weak[k], withinPercentage(1e-5));
        }
    }

    @Test
    void theWeakInnerProductTurnsTheSquaresSpectrumRound() {
        Spectrum spectrum = spectrum(
                Shapes.polygon(0, 0, 0.5, 0, 0.5, 0.5, 0, 0.5), MeshOptions.ofSize(0.02), SolverOptions.automatic());
        assertThat(spectrum.lengths()).hasSize(100).allMatch(length -> Math.abs(length - 0.02) < 1e-12);
        assertThat(signChanges(spectrum.plain().get(0))).isGreaterThan(60);
        assertThat(signChanges(spectrum.plain().get(99))).isZero();
        assertThat(signChanges(spectrum.weak().get(0))).isZero();
        assertThat(signChanges(spectrum.weak().get(99))).isGreaterThan(60);
        assertThat(spectrum.weak().get(99).value() * 0.02).isCloseTo(0.575, withinPercentage(1));
        assertThat(spectrum.weak()).allMatch(pair -> Math.abs(pair.vector().norm(0) * Math.sqrt(0.02) - 1) < 1e-10);
    }

    @Test
    void refusesMeshesThatItCannotTreat() {
        Outline circle = Shapes.circle(0, 0, 1);
        SolverOptions solver = SolverOptions.automatic();
        assertThatThrownBy(() -> spectrum(circle, MeshOptions.ofElements(1_000_000), solver))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("mesh.elements");
        assertThatThrownBy(() -> spectrum(circle, MeshOptions.ofElements(20).withDegree(2), solver))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("mesh.degree");
    }

    private static long signChanges(Eigenpair pair) {
        double[] values = pair.vector().re();
        return IntStream.range(1, values.length)
                .filter(i -> values[i - 1] * values[i] < 0)
                .count();
    }
}
