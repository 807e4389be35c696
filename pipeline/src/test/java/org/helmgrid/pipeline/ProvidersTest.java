package org.helmgrid.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.PluginParameters;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Background;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.api.physics.Formulation;
import org.helmgrid.api.physics.Kernel;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Surface;
import org.helmgrid.api.physics.Unknown;
import org.helmgrid.api.solver.InnerProduct;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.api.solver.IterativeMethod;
import org.helmgrid.api.solver.Level;
import org.helmgrid.api.solver.Smoother;
import org.helmgrid.api.solver.StoppingRule;
import org.helmgrid.mesh.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens when a part of the solver is swapped. */
class ProvidersTest {
    private static final Point INSIDE = new Point(0.1, -0.2);
    private static final Problem DISC =
            Scenes.problem(Scenes.CIRCLE, Boundary.soft(), 3).accuracy(1e-8).build();

    /** Outside a body with a source in it, the scattered field is minus the source's own. */
    private static Problem.Builder aroundSource(Boundary boundary, double wavenumber) {
        return Scenes.problem(Scenes.SQUARE, boundary, wavenumber)
                .incident(new Incident.PointSource(INSIDE))
                .accuracy(1e-8);
    }

    private static SolverOptions lossy(PluginParameters parameters) {
        return SolverOptions.automatic().with(Service.KERNEL, "lossy", parameters);
    }

    @Test
    void anOverrideWinsOverANameAndOverADefault() {
        Helmgrid solver = Providers.with(Formulation.class, Providers.installed(Formulation.class, "brakhage-werner"));
        for (Problem problem : List.of(
                DISC,
                DISC.toBuilder().solver(Scenes.formulation("single-layer")).build())) {
            Solution solution = solver.run(problem);
            assertThat(solution.report().plugins()).containsEntry(Service.FORMULATION, "brakhage-werner");
            assertThat(Scenes.farError(solution, new Series(Boundary.soft(), 3, 0)::farField))
                    .isLessThan(1e-8);
        }
    }

    @Test
    void anOverriddenSmootherIsTheOneThatSmooths() {
        Smoother usual = Providers.installed(Smoother.class, "dipole-jacobi");
        AtomicBoolean used = new AtomicBoolean();
        Smoother watched = new Smoother() {
            @Override
            public String name() {
                return "watched";
            }

            @Override
            public String description() {
                return "the usual one";
            }

            @Override
            public LinearOperator on(Level level, InnerProduct innerProduct) {
                used.set(true);
                return usual.on(level, innerProduct);
            }
        };
        Report report = Providers.with(Smoother.class, watched)
                .run(DISC.toBuilder().mesh(MeshOptions.ofElements(200)).build())
                .report();
        assertThat(used).isTrue();
        assertThat(report.plugins()).containsEntry(Service.SMOOTHER, "watched");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.3})
    void aLossyKernelGivesItsOwnFarField(double loss) {
        Solution solution =
                Scenes.solve(aroundSource(Boundary.soft(), 6).solver(lossy(PluginParameters.NONE.with("loss", loss))));
        assertThat(Scenes.farError(
                        solution,
                        angle -> LossySeries.greenFar(new Complex(6, 6 * loss), INSIDE, angle)
                                .times(-1)))
                .isLessThan(1e-8);
    }

    @Test
    void wrongParametersAreRefusedWithTheirPlace() {
        assertThatThrownBy(() -> Scenes.solve(
                        aroundSource(Boundary.soft(), 6).solver(lossy(PluginParameters.NONE.with("los", 1)))))
                .hasMessage("solver.kernel: lossy has no parameter 'los'; it takes loss");
        assertThatThrownBy(() -> Scenes.solve(
                        aroundSource(Boundary.soft(), 6).solver(lossy(PluginParameters.NONE.with("loss", "much")))))
                .hasMessage("solver.kernel: lossy: loss must be a number, not 'much'");
    }

    @ParameterizedTest
    @CsvSource({
        "4, 4, 1, 1, unit source",
        "-1, 1, 1, 1, slopes",
        "1, 1, 2, 1, equation",
        "1, 1, 1, 2, far field",
        "NaN, 1, 1, 1, slopes"
    })
    void aKernelThatIsNotWhatItDeclaresIsRefused(double value, double slope, double square, double far, String fault) {
        Helmgrid solver = Providers.with(Kernel.class, new Providers.Altered(value, slope, square, far));
        assertThatThrownBy(() -> solver.run(DISC))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("solver.kernel: altered", fault);
    }

    @Test
    void aKernelThatForgetsItsFarFieldStillHasOne() {
        Solution solution =
                Providers.with(Kernel.class, new Providers.Altered(1, 1, 1, 0)).run(DISC);
        assertThat(Scenes.farError(solution, new Series(Boundary.soft(), 3, 0)::farField))
                .isLessThan(1e-8);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 2, 0, the face 2",
        "5, 1, 0, the order 5",
        "0, -1, 0, boundary condition",
        "0, 0, 0, boundary condition",
        "0, 1, 1, order is not 1"
    })
    void aWrongFormulationIsRefused(int order, int face, double testFlux, String fault) {
        Unknown unknown = Unknown.of(order, new Layers(new Complex(0, -6), Complex.ONE), Layers.of(1, testFlux), face);
        Helmgrid solver = Providers.with(Formulation.class, new Providers.Narrow((surface, side) -> unknown));
        assertThatThrownBy(() -> solver.run(DISC))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("solver.formulation: narrow", fault, "side 1 of body 1");
    }

    @Test
    void aFormulationThatKnowsOnlyRealWavenumbersServesComplexOnes() {
        Complex wavenumber = new Complex(3, 0.8);
        Boundary boundary = Boundary.admittance(new Complex(0.3, -0.4));
        Formulation narrow = new Providers.Narrow((surface, side) -> {
            Complex robin = ((Boundary.Admittance) surface.conditions().get(side))
                    .value()
                    .times(new Complex(0, surface.wavenumber()));
            return Unknown.of(
                    1,
                    new Layers(new Complex(0, -surface.wavenumber()), Complex.ONE),
                    new Layers(robin, Complex.ONE),
                    1);
        });
        Solution solution = Providers.with(Formulation.class, narrow)
                .run(Scenes.problem(Scenes.CIRCLE, boundary, 1)
                        .wavenumber(wavenumber)
                        .accuracy(1e-8)
                        .build());
        assertThat(Scenes.farError(solution, new LossySeries(boundary, wavenumber)::farField))
                .isLessThan(1e-8);
    }

    @Test
    void aBuiltInFormulationStillAnswersForASurface() {
        Surface surface = new Surface("a body", true, List.of(Boundary.admittance(0.5, 0)), 8, 1, true);
        assertThat(Providers.installed(Formulation.class, "burton-miller").unknowns(surface, 0))
                .containsExactly(Unknown.of(
                        1,
                        new Layers(new Complex(0, 4), Complex.ONE),
                        new Layers(new Complex(0, -8), Complex.ONE),
                        -1));
    }

    @Test
    void anIterationThatOnlyClaimsToConvergeIsNotBelieved() {
        IterativeMethod boaster = new IterativeMethod() {
            @Override
            public String name() {
                return "boaster";
            }

            @Override
            public String description() {
                return "stops at once";
            }

            @Override
            public IterationResult solve(
                    LinearOperator a,
                    LinearOperator preconditioner,
                    ComplexMatrix b,
                    StoppingRule rule,
                    Monitor monitor) {
                return new IterationResult(b.copy(), IterationResult.Status.CONVERGED, 1, 0, List.of(1.0, 0.0));
            }
        };
        Report report = Providers.with(IterativeMethod.class, boaster)
                .run(DISC.toBuilder().mesh(MeshOptions.ofElements(64)).build())
                .report();
        assertThat(report.converged()).isFalse();
        assertThat(report.residual()).isGreaterThan(0.1);
    }

    @ParameterizedTest
    @CsvSource({"soft, single-layer, dense", "soft, single-layer, hmatrix", "hard, brakhage-werner, hmatrix"})
    void aBackgroundNeedsNoReciprocity(String boundary, String formulation, String operator) {
        Complex strength = new Complex(0.03, 0.02);
        Problem problem = aroundSource(Scenes.boundary(boundary), 9)
                .points(Scenes.points(2, 1, -0.7, 0.1, 0.2, -0.501))
                .farField(0)
                .solver(Scenes.formulation(formulation).with(Service.OPERATOR, operator))
                .build();
        Solution solution = Providers.with(Background.class, new Providers.Draught(strength))
                .run(problem);
        assertThat(solution.report().background()).isEqualTo("draught");
        assertThat(Scenes.nearError(
                        solution,
                        at -> Series.green(9, INSIDE, at)
                                .plus(strength.times(
                                        Complex.polar(1, 9 * Providers.Draught.DIRECTION.dot(at.minus(INSIDE)))))
                                .times(-1)))
                .isLessThan(1e-8);
    }

    @Test
    void aBackgroundOrAKernelThatDoesNotFitTheGroundIsRefused() {
        Problem.Builder raised =
                Scenes.problem(Shapes.circle(0, 2, 1), Boundary.hard(), 3).ground(Ground.HARD);
        assertThatThrownBy(() -> Scenes.solve(
                        raised.solver(SolverOptions.automatic().withBackground("soft-ground", PluginParameters.NONE))))
                .hasMessageContainingAll(
                        "solver.background: soft-ground covers only a soft ground", "choose hard-ground");
        assertThatThrownBy(() -> Scenes.solve(
                        raised.solver(SolverOptions.automatic().with(Service.KERNEL, "helmholtz-soft-ground"))))
                .hasMessageContaining("has a ground that the problem lacks");
        Complex named = Scenes.solve(
                        raised.solver(SolverOptions.automatic().with(Service.KERNEL, "helmholtz-hard-ground")))
                .farField(40);
        assertThat(named.minus(Scenes.solve(raised.solver(SolverOptions.automatic()))
                                .farField(40))
                        .abs())
                .isLessThan(1e-12);
    }
}
