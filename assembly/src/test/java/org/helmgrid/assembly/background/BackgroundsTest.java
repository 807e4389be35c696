package org.helmgrid.assembly.background;

import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Background;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.Kernel;
import org.helmgrid.api.physics.Site;
import org.helmgrid.assembly.kernel.HelmholtzKernel;
import org.helmgrid.testkit.BackgroundContract;
import org.junit.jupiter.api.Nested;

class BackgroundsTest {
    private abstract static class Installed extends BackgroundContract {
        private final String name;
        private final List<Site> sites;

        Installed(String name, Site... sites) {
            this.name = name;
            this.sites = List.of(sites);
        }

        @Override
        protected Background background() {
            return ServiceLoader.load(Background.class).stream()
                    .map(ServiceLoader.Provider::get)
                    .filter(background -> background.name().equals(name))
                    .findFirst()
                    .orElseThrow();
        }

        @Override
        protected List<Site> sites() {
            return sites;
        }

        @Override
        protected Kernel kernel() {
            return new HelmholtzKernel();
        }
    }

    @Nested
    class Open extends Installed {
        Open() {
            super("free-space", Site.OPEN);
        }
    }

    @Nested
    class Hard extends Installed {
        Hard() {
            super("hard-ground", Site.above(Condition.NEUMANN));
        }
    }

    @Nested
    class Soft extends Installed {
        Soft() {
            super("soft-ground", Site.above(Condition.DIRICHLET));
        }
    }

    @Nested
    class Impedance extends Installed {
        Impedance() {
            super(
                    "impedance-ground",
                    Stream.of(
                                    new Complex(0.4, 0.3),
                                    new Complex(9, 0.01),
                                    new Complex(-5, 2),
                                    new Complex(0, 3),
                                    new Complex(70, 90))
                            .map(robin -> Site.above(Condition.robin(robin)))
                            .toArray(Site[]::new));
        }
    }
}
