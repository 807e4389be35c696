package org.helmgrid.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShapesTest {
    @Test
    void aFormulaIsMatchedToRoundOff() {
        Outline kite = Shapes.curve("cos(t) + 0.65*cos(2*t) - 0.65", "1.5*sin(t)", 0, 2 * Math.PI);
        assertThat(kite.closed()).isTrue();
        assertThat(kite.segments()).hasSize(1);
        Segment segment = kite.segments().get(0);
        for (int i = 0; i <= 100; i++) {
            double t = 2 * Math.PI * i / 100;
            assertThat(segment.at(i / 100.0)
                            .distance(new Point(Math.cos(t) + 0.65 * Math.cos(2 * t) - 0.65, 1.5 * Math.sin(t))))
                    .isLessThan(1e-14);
            assertThat(segment.derivative(i / 100.0).y()).isCloseTo(3 * Math.PI * Math.cos(t), within(1e-11));
        }
    }

    @Test
    void aCurveWhoseEndsDifferIsAScreen() {
        assertThat(Shapes.curve("t", "-t^2", 0, 1))
                .matches(outline ->
                        !outline.closed() && outline.segments().get(0).end().equals(new Point(1, -1)));
    }

    @Test
    void aSquareRootAtTheEndsStillGivesOneSegment() {
        Outline arch = Shapes.curve("t", "sqrt(1 - t^2)", -1, 1);
        assertThat(arch.segments())
                .singleElement()
                .satisfies(half -> assertThat(half.length()).isCloseTo(Math.PI, within(1e-11)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"System.exit(0)", "cos(t", "t +", "", "q*t", "1/t", "sqrt(t-1)", "floor(t)", "tan(t)"})
    void refusesWhatIsNoContinuousFormula(String formula) {
        assertThatThrownBy(() -> Shapes.curve("t", formula, 0, 3)).isInstanceOf(InputException.class);
    }

    @Test
    void anEllipseHasItsKnownPerimeter() {
        // 8·E(3/4), with E the complete elliptic integral of the second kind.
        assertThat(Shapes.ellipse(5, 5, 2, 1).segments().get(0).length()).isCloseTo(9.68844822054768, within(1e-13));
    }

    @Test
    void partsOfCurvesShareTheirEndsAndStayPreciseNearThem() {
        for (Segment curve : List.of(
                Segment.arc(new Point(3, 1), new Point(5, 2), 2),
                Segment.bezier(List.of(new Point(3, 1), new Point(4, 4), new Point(5, 2)), new double[] {1, 3, 2}))) {
            Segment tail = curve.part(0.3, 1);
            assertThat(curve.part(0, 0.3).end()).isEqualTo(tail.start());
            assertThat(tail.reversed().at(0.5).distance(curve.at(0.65))).isLessThan(1e-14);
            Segment local =
                    tail.map(Affine.translation(-tail.start().x(), -tail.start().y()));
            assertThat(local.at(1e-20).times(1e20).distance(tail.derivative(0))).isLessThan(1e-13);
        }
    }
}
