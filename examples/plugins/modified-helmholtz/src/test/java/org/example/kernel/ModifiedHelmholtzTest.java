package org.example.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Kernel;
import org.helmgrid.testkit.KernelContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModifiedHelmholtzTest extends KernelContract {
    @Override
    protected Kernel kernel() {
        return new ModifiedHelmholtz();
    }

    @Override
    protected List<Complex> wavenumbers() {
        return List.of(Complex.of(0.01), Complex.of(3), Complex.of(500));
    }

    @ParameterizedTest
    @CsvSource({
        "1e-08, 18.53661225961078, 99999999.99999991",
        "0.5, 0.9244190712276656, 1.6564411200033007",
        "2, 0.1138938727495334, 0.13986588181652246",
        "2.1, 0.10078374088996692, 0.1227464115335079",
        "30, 2.1324774964630563e-14, 2.1677320018915495e-14"
    })
    void valuesAndSlopesAgreeWithScipy(double x, double k0, double k1) {
        double[][] g = new double[4][1];
        kernel().at(Complex.ONE).valuesAndSlopes(1, new double[] {x * x}, g[0], g[1], g[2], g[3]);
        assertThat(2 * Math.PI * g[0][0]).isCloseTo(k0, within(1e-14 * k0));
        assertThat(-2 * Math.PI * x * g[2][0]).isCloseTo(k1, within(1e-14 * k1));
    }
}
