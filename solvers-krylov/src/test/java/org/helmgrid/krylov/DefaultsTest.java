package org.helmgrid.krylov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.Plugin;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.internal.Defaults;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.Level;
import org.helmgrid.api.solver.Preconditioner;
import org.helmgrid.api.solver.Smoothing;
import org.helmgrid.api.solver.StoppingRule;
import org.helmgrid.api.solver.SystemTraits;
import org.helmgrid.testkit.Arcs;
import org.helmgrid.testkit.Matrices;
import org.helmgrid.testkit.ModelLevel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The multigrid jar is not on this module's path. */
class DefaultsTest {
    private static final SystemTraits WAVES = new SystemTraits(1000, 1, false, true, false);
    private static final Preconditioner CYCLE = new Approximation("multigrid", 100, Optional.empty());

    private record Approximation(String name, int preference, Optional<String> unavailable) implements Preconditioner {
        @Override
        public String description() {
            return name;
        }

        @Override
        public LinearOperator build(Level finest, Smoothing smoothing) {
            return LinearOperator.identity(finest.operator().size());
        }
    }

    /** Declares nothing but its preconditioner's name. */
    private static class Outsider implements IterativeMethod {
        @Override
        public String name() {
            return "outsider";
        }

        @Override
        public String description() {
            return name();
        }

        @Override
        public String defaultPreconditioner() {
            return "own";
        }

        @Override
        public IterationResult solve(
                LinearOperator a, LinearOperator preconditioner, ComplexMatrix b, StoppingRule rule, Monitor monitor) {
            return new Gmres().solve(a, preconditioner, b, rule, monitor);
        }
    }

    private static <T> List<T> installed(Class<T> service, List<T> others) {
        return Stream.concat(ServiceLoader.load(service).stream().map(ServiceLoader.Provider::get), others.stream())
                .toList();
    }

    private static String choice(SystemTraits system, List<IterativeMethod> methods, Preconditioner... others) {
        List<Preconditioner> preconditioners = installed(Preconditioner.class, List.of(others));
        IterativeMethod method = Defaults.method(system, installed(IterativeMethod.class, methods), preconditioners)
                .orElseThrow();
        return method.name() + " "
                + Defaults.preconditioner(method, preconditioners).orElseThrow().name();
    }

    @ParameterizedTest
    @CsvSource({
        "1, true, false, false, cg multigrid",
        "50, true, true, true, cg multigrid",
        "1, false, false, false, direct factorization",
        "7, false, true, false, gmres multigrid",
        "8, false, true, false, direct factorization",
        "50, false, false, true, gmres multigrid"
    })
    void theBuiltInMethodsShareOutTheSystems(
            int columns, boolean definite, boolean coarsens, boolean given, String expected) {
        assertThat(choice(new SystemTraits(1000, columns, definite, coarsens, given), List.of(), CYCLE))
                .isEqualTo(expected);
    }

    @Test
    void withoutMultigridEverySystemIsSolvedDirectly() {
        assertThat(choice(WAVES, List.of())).isEqualTo("direct factorization");
        assertThat(choice(new SystemTraits(1000, 1, true, true, false), List.of()))
                .isEqualTo("direct factorization");

        Level level = ModelLevel.singleLayer(Arcs.uniform(16));
        Smoothing missing = new Smoothing(Defaults.smoother(List.of()), Defaults.innerProduct(List.of()), true);
        LinearOperator inverse = Defaults.preconditioner(new Direct(), installed(Preconditioner.class, List.of()))
                .orElseThrow()
                .build(level, missing);
        ComplexMatrix x = Matrices.random(16, 1, 1);
        assertThat(Matrices.error(inverse.apply(level.operator().apply(x)), x)).isLessThan(1e-12);
        assertThatThrownBy(() -> missing.smoother().on(level, missing.innerProduct()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("helmgrid-multigrid");
    }

    @Test
    void aProviderThatDeclaresNothingIsNeverChosenAndKeepsItsPreconditioner() {
        Preconditioner own = new Approximation("own", 0, Optional.empty());
        assertThat(choice(WAVES, List.of(new Outsider()), CYCLE, own)).isEqualTo("gmres multigrid");
        assertThat(Defaults.preconditioner(new Outsider(), List.of(CYCLE, own))).contains(own);
        assertThat(Defaults.preconditioner(new Outsider(), List.of(CYCLE))).isEmpty();
    }

    @Test
    void anOutsideProviderBecomesTheDefaultIfItCanRun() {
        IterativeMethod eager = new Outsider() {
            @Override
            public int preferenceFor(SystemTraits system) {
                return 101;
            }
        };
        Preconditioner own = new Approximation("own", 101, Optional.empty());
        Preconditioner broken = new Approximation("own", 101, Optional.of("its library is missing"));
        assertThat(choice(WAVES, List.of(), CYCLE, own)).isEqualTo("gmres own");
        assertThat(choice(WAVES, List.of(eager), CYCLE, own)).isEqualTo("outsider own");
        assertThat(choice(WAVES, List.of(eager), CYCLE, broken)).isEqualTo("gmres multigrid");
    }

    @Test
    void theIdentityIsFoundByItsKind() {
        assertThat(Defaults.preconditioner(
                                Preconditioner.Kind.IDENTITY, installed(Preconditioner.class, List.of(CYCLE)))
                        .map(Plugin::name))
                .contains("none");
    }
}
