package org.helmgrid.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    private static double value(String formula, double t) {
        return Formula.parse("x", formula).applyAsDouble(t);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cos t + 2",
                "cost+2",
                "cos t * 2",
                "cos t / 2",
                "cos t^2",
                "sin t cos t",
                "sin 2 cos t",
                "sqrt 2 * t",
                "(1 + cos t - 3)",
                "abs sin(t) + 1",
                "abs sin t + 1",
                "max(cos t - 1, 0)",
                "cos 2t + 1",
                "ln t + 1",
                "exp -t"
            })
    void refusesABareFunctionWhoseArgumentHasNoOneEnd(String formula) {
        assertThatThrownBy(() -> value(formula, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("put it in brackets");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cos t | cos(t)
            2 + 3 cos t | 2 + 3*cos(t)
            (cos t) + 2 | cos(t) + 2
            cos (t) + 2 | cos(t) + 2
            cos 2t | cos(2*t)
            sin 2*pi*t | sin(2*pi*t)
            sin 2(t + 1) | sin(2*t + 2)
            sqrt abs sin(t) | sin(t)^0.5
            max(cos t, sin t) | cos(t)
            """)
    void keepsABareFunctionWithOneMeaning(String bare, String bracketed) {
        assertThat(value(bare, 0.3)).isCloseTo(value(bracketed, 0.3), within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-3, -1e-12, 0.5, 2})
    void theInverseHyperbolicFunctionsUndoTheirOwn(double t) {
        assertThat(value("asinh(t)", Math.sinh(t))).isCloseTo(t, withinPercentage(1e-12));
        assertThat(value("atanh(t)", Math.tanh(t))).isCloseTo(t, withinPercentage(1e-12));
        assertThat(value("acosh(t)", Math.cosh(t + 4))).isCloseTo(t + 4, withinPercentage(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "cos(t), sin(t), 0, 6.2832, 6.283185307179586",
        "cos(t), sin(t), 0, 6.28319, 6.283185307179586",
        "cos(t), sin(t), 0, 6.28318, 6.283185307179586",
        "cos(t), sin(t), 0, 6.283, 6.283185307179586",
        "cos(t), sin(t), 0, 6.3, 6.283185307179586",
        "cos(t), sin(t), 0, 6.35, 6.283185307179586",
        "cos(t), sin(t), 0, 7, 6.283185307179586",
        "cos(t), sin(t), 12, 0, 6.283185307179586",
        "cos(t)^3, sin(t)^3, 0, 7, 6",
        "cos(t), sin(t), 6.2832, 0, 6.283185307179586",
        "cos(t), sin(t), 1, 7.2832, 6.283185307179586",
        "cos(t), sin(t), -3.1415, 3.1415, 6.283185307179586",
        "cos(2*t), sin(2*t), 0, 3.142, 6.283185307179586",
        "cos(6.2832*t), sin(6.2832*t), 0, 1, 6.283185307179586",
        "cos(6.283*t), sin(6.283*t), 0, 1, 6.283185307179586",
        "cos(t)^3, sin(t)^3, 0, 6.2832, 6"
    })
    void aRoundedLapIsASolidForEveryCondition(String x, String y, double from, double to, double length) {
        for (Boundary boundary : List.of(Boundary.soft(), Boundary.fluid(0.7, 2), Boundary.potential(1))) {
            Scene scene = Scene.of(List.of(Body.of("lap", Shapes.curve(x, y, from, to), boundary)), false);
            assertThat(scene.bodies()).singleElement().matches(Body::closed);
            assertThat(scene.bodies().get(0).length()).isCloseTo(length, within(1e-11));
            assertThat(scene.notes()).isEmpty();
            assertThat(scene.warnings()).isEmpty();
        }
    }

    @Test
    void aCornerClosesWhereTheRangeIsRoundedAtBothEnds() {
        assertThat(Shapes.curve("2*cos(t/2)", "sin(t)", -3.1416, 3.1416).closed())
                .isTrue();
    }

    @Test
    void aSlitOrACurveWithoutAreaStaysOpen() {
        assertThat(Shapes.curve("cos(t)", "sin(t)", 0, 2 * Math.PI - 1e-4).closed())
                .isFalse();
        assertThat(Shapes.curve("cos(t)", "sin(t)", 0.0003, 6.2829).closed()).isFalse();
        assertThat(Shapes.curve("sin(t)", "sin(t)^2", 0.3, 9).closed()).isFalse();
        assertThat(Shapes.curve("t*cos(t)", "t*sin(t)", 1, 40).closed()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "cos(t), sin(t), 0, 360, 6.28319",
        "cos(t), sin(t), 180, -180, 6.28319",
        "cos(t), 2*sin(t), 0, 90, 6.28319",
        "cos(t)^3, sin(t)^3, 0, 360, 6.28319",
        "cos(t), 0, 0, 360, 6.28319",
        "cos(2*pi*t), sin(2*pi*t), 0, 360, 1",
        "cos(2*t), sin(2*t), 0, 6.283185307179586, 3.14159"
    })
    void refusesSeveralLapsAndNamesThePeriod(String x, String y, double from, double to, String period) {
        assertThatThrownBy(() -> Shapes.curve(x, y, from, to))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("retraces itself", "grows by " + period + ",", "radians");
    }
}
