package org.helmgrid.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.helmgrid.pipeline.Scenes.boundary;
import static org.helmgrid.pipeline.Scenes.problem;
import static org.helmgrid.pipeline.Scenes.solve;

import java.util.List;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Laws that every answer obeys, and scenes that must agree with each other. */
class IdentityTest {
    private static final double ACCURACY = 1e-7;

    private static Outline outline(String name) {
        return switch (name) {
            case "wedge" -> Scenes.WEDGE;
            case "kite" -> Scenes.KITE;
            case "square" -> Scenes.SQUARE;
            default -> Shapes.polyline(-1, 0, 0, 0.4, 0.7, -0.3);
        };
    }

    @ParameterizedTest
    @CsvSource({
        "wedge, soft, false", "wedge, hard, false", "kite, reactive, false", "square, fluid, false",
                "square, absorbing, true",
        "kite, lossy, true", "screen, soft, false", "screen, hard, false", "screen, reactive, false",
                "screen, absorbing, true"
    })
    void reciprocityAndTheOpticalTheoremHold(String shape, String condition, boolean absorbs) {
        Solution solution = solve(problem(outline(shape), boundary(condition), 4)
                .incident(Incident.planeWave(20))
                .incident(Incident.planeWave(290))
                .accuracy(ACCURACY));
        Complex there = solution.farField(0, List.of(110.0)).get(0);
        Complex back = solution.farField(1, List.of(200.0)).get(0);
        double largest = solution.farField(0, solution.problem().farFieldAngles()).stream()
                .mapToDouble(Complex::abs)
                .max()
                .orElseThrow();
        CrossSections sections = solution.crossSections(0).orElseThrow();

        assertThat(there.minus(back).abs()).isLessThan(ACCURACY * largest);
        if (absorbs) {
            assertThat(sections.absorption()).isBetween(0.05 * sections.extinction(), sections.extinction());
        } else {
            assertThat(Math.abs(sections.absorption())).isLessThan(ACCURACY * sections.extinction());
        }
    }

    @Test
    void softAndHardScreensScatterAsThinPlatesDo() {
        for (String condition : List.of("soft", "hard", "absorbing")) {
            Solution screen =
                    solve(problem(Scenes.STRIP, boundary(condition), 3).incident(Incident.planeWave(50)));
            Solution plate =
                    solve(problem(Shapes.polygon(-1, -1e-4, 1, -1e-4, 1, 1e-4, -1, 1e-4), boundary(condition), 3)
                            .incident(Incident.planeWave(50)));

            assertThat(Scenes.farError(plate, screen::farField)).as(condition).isBetween(1e-5, 3e-3);
        }
    }

    @ParameterizedTest
    @CsvSource({"soft, HARD", "hard, HARD", "hard, SOFT", "absorbing, HARD", "fluid, HARD", "fluid, SOFT"})
    void aHalfDiscOnTheGroundIsTheWholeDiscUnderAWaveAndItsImage(String condition, Ground ground) {
        Outline half = new Outline(
                List.of(
                        Segment.arc(new Point(1, 0), new Point(-1, 0), Math.PI),
                        Segment.line(new Point(-1, 0), new Point(1, 0))),
                true);
        Solution solution = solve(problem(half, boundary(condition), 5)
                .ground(ground)
                .incident(Incident.planeWave(-35))
                .points(Scenes.points(1, 0, 2, 0, 0, 1, -1.5, 0.7))
                .accuracy(1e-8));
        Series direct = new Series(boundary(condition), 5, -35);
        Series image = new Series(boundary(condition), 5, 35);
        double sign = ground == Ground.HARD ? 1 : -1;

        assertThat(Scenes.farError(
                        solution,
                        angle -> direct.farField(angle)
                                .plus(image.farField(angle).times(sign))))
                .isLessThan(1e-8);
        assertThat(Scenes.nearError(
                        solution,
                        at -> direct.scattered(at).plus(image.scattered(at).times(sign))))
                .isLessThan(1e-8);
        assertThat(solution.field(0, Scenes.points(3, -0.1)).inside(0)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"hard, HARD", "hard, SOFT", "soft, HARD", "reactive, HARD"})
    void aBranchedBarrierOnTheGroundIsItselfAndItsImageInFreeSpace(String condition, Ground ground) {
        Boundary boundary = boundary(condition);
        Outline top = Shapes.polyline(-0.5, 1, 0.4, 1);
        Solution standing = solve(problem(Shapes.polyline(0, 0, 0, 1), boundary, 3)
                .scatterer(top, boundary)
                .ground(ground)
                .incident(Incident.planeWave(-20))
                .accuracy(1e-6));
        Solution doubled = solve(problem(Shapes.polyline(0, -1, 0, 1), boundary, 3)
                .scatterer(top, boundary)
                .scatterer(top.map(Affine.translation(0, -2)), boundary)
                .incident(Incident.planeWave(-20))
                .accuracy(1e-7));
        double sign = ground == Ground.HARD ? 1 : -1;
        CrossSections sections = standing.crossSections(0).orElseThrow();

        assertThat(Scenes.farError(
                        standing,
                        angle -> doubled.farField(angle)
                                .plus(doubled.farField(-angle).times(sign))))
                .isLessThan(1e-6);
        assertThat(Math.abs(sections.absorption())).isLessThan(1e-6 * sections.extinction());
    }

    @Test
    void aFinOnAWallLetsNothingThroughItsRoot() {
        Solution finned = solve(problem(Scenes.SQUARE, Boundary.hard(), 3)
                .scatterer(Shapes.polyline(0.5, 0, 1.2, 0), Boundary.hard())
                .incident(Incident.planeWave(80)));
        Outline solid = Shapes.polygon(
                -0.5, -0.5, 0.5, -0.5, 0.5, -1e-4, 1.2, -1e-4, 1.2, 1e-4, 0.5, 1e-4, 0.5, 0.5, -0.5, 0.5);

        assertThat(Scenes.farError(
                        finned, solve(problem(solid, Boundary.hard(), 3).incident(Incident.planeWave(80)))::farField))
                .isLessThan(3e-3);
    }

    @Test
    void aPorousLayerHasMikisAdmittance() {
        // Miki's formulas at 500 Hz for 20,000 Pa·s/m² and 0.1 m, evaluated apart from the product.
        Solution layer = solve(Problem.builder()
                .scatterer(Scenes.CIRCLE, Boundary.porousLayer(20_000, 0.1))
                .frequency(500)
                .farField(36)
                .accuracy(1e-8));
        Series exact =
                new Series(Boundary.admittance(0.4704113171964972, -0.257609702222139), 2 * Math.PI * 500 / 343, 0);

        assertThat(Scenes.farError(layer, exact::farField)).isLessThan(1e-8);
        assertThat(layer.report().warnings()).isEmpty();
    }
}
