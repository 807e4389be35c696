package org.helmgrid.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Receivers at which the field has no one value. */
class ReceiversTest {
    private static Solution barrier(Outline outline, Boundary boundary, double... receivers) {
        return Scenes.solve(Scenes.problem(outline, boundary, 4)
                .ground(Ground.HARD)
                .incident(Incident.pointSource(-3, 0.5))
                .points(Scenes.points(receivers)));
    }

    @ParameterizedTest
    @CsvSource({"0, 2, 1", "2, 0, 1", "0, 2, 0"})
    void aReceiverOnAHardScreenHasNoValueWhicheverWayItWasDrawn(double from, double to, double height) {
        Solution solution = barrier(Shapes.polyline(0, from, 0, to), Boundary.hard(), 0, height, 1e-9, height, 5, 1);
        FieldValues values = solution.field(0, solution.problem().points());
        assertThat(values.total(0).re()).isNaN();
        assertThat(values.inside(0)).isFalse();
        assertThat(values.total(1).isFinite()).isTrue();
        assertThat(solution.report().warnings())
                .singleElement()
                .asString()
                .contains("(0.0, " + height + ")", "screen body 1", "NaN");
    }

    @Test
    void soHasOneOnACurvedScreen() {
        Solution solution = barrier(
                Shapes.curve("cos(t)", "2 + sin(t)", 0, 2), Boundary.admittance(0.5, 0), Math.cos(1), 2 + Math.sin(1));
        assertThat(solution.field(Math.cos(1), 2 + Math.sin(1)).re()).isNaN();
    }

    @Test
    void aFreeEdgeAndASoftScreenHaveOneValue() {
        Solution hard = barrier(Shapes.polyline(0, 0, 0, 2), Boundary.hard(), 0, 2);
        assertThat(hard.field(0, 2).minus(hard.field(0, 2 + 1e-10)).abs()).isLessThan(1e-4);
        Solution soft = barrier(Shapes.polyline(0, 0, 0, 2), Boundary.soft(), 0, 1);
        assertThat(soft.field(0, 1).abs()).isLessThan(1e-4);
        assertThat(hard.report().warnings()).isEmpty();
        assertThat(soft.report().warnings()).isEmpty();
    }

    @Test
    void aReceiverOnASourceHasOnlyAScatteredField() {
        Solution solution = barrier(Shapes.polyline(0, 0, 0, 2), Boundary.hard(), -3, 0.5);
        FieldValues values = solution.field(0, solution.problem().points());
        assertThat(values.scattered(0).isFinite()).isTrue();
        assertThat(new double[] {values.incident(0).re(), values.total(0).im(), values.insertionLoss(0)})
                .containsOnly(Double.NaN);
        assertThat(Helmgrid.builder().build().check(solution.problem()).warnings())
                .singleElement()
                .asString()
                .contains("(-3.0, 0.5)", "point source");
    }
}
