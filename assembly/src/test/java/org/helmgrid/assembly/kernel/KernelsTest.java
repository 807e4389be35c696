package org.helmgrid.assembly.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ServiceLoader;
import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Kernel;
import org.helmgrid.testkit.KernelContract;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelsTest {
    private static Kernel named(String name) {
        return ServiceLoader.load(Kernel.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(kernel -> kernel.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"helmholtz,0", "laplace,0", "helmholtz-hard-ground,1", "helmholtz-soft-ground,-1"})
    void onlyTheGroundsHaveAnImage(String name, double mirror) {
        assertThat(named(name).at(Complex.ONE).mirror()).isEqualTo(mirror);
    }

    @Nested
    class Helmholtz extends KernelContract {
        @Override
        protected Kernel kernel() {
            return named("helmholtz");
        }
    }

    @Nested
    class Laplace extends KernelContract {
        @Override
        protected Kernel kernel() {
            return named("laplace");
        }
    }

    @Nested
    class HardGround extends KernelContract {
        @Override
        protected Kernel kernel() {
            return named("helmholtz-hard-ground");
        }
    }

    @Nested
    class SoftGround extends KernelContract {
        @Override
        protected Kernel kernel() {
            return named("helmholtz-soft-ground");
        }
    }
}
