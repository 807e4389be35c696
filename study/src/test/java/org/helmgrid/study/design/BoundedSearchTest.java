package org.helmgrid.study.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.helmgrid.pipeline.Design;
import org.helmgrid.study.input.Aim;
import org.junit.jupiter.api.Test;

class BoundedSearchTest {
    /** Minimises over a box from −1 to 3, from 0.5 in each parameter. The function is NaN where a design is invalid. */
    private static History search(int size, int mostSteps, ToDoubleFunction<double[]> function) {
        List<Aim.Bounds> bounds = IntStream.range(0, size)
                .mapToObj(i -> new Aim.Bounds("x" + i, -1, 3))
                .toList();
        Aim aim = new Aim(Aim.Quantity.LEVEL, false, bounds, 1e-5, mostSteps, Optional.empty());
        Function<Design, DesignStep> solver = design -> {
            double[] x = design.values().values().stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            assertThat(Arrays.stream(x).boxed()).allMatch(value -> value >= -1 && value <= 3);
            double value = function.applyAsDouble(x);
            List<Double> slopes = IntStream.range(0, size)
                    .mapToObj(i -> {
                        double[] lower = x.clone();
                        lower[i] -= 1e-8;
                        return (value - function.applyAsDouble(lower)) / 1e-8;
                    })
                    .toList();
            return Double.isNaN(value)
                    ? DesignStep.invalid(design, "crosses")
                    : new DesignStep(design, value, slopes, List.of(), "");
        };
        Map<String, Double> start = new LinkedHashMap<>();
        aim.names().forEach(name -> start.put(name, 0.5));
        return BoundedSearch.run(aim, solver.apply(Design.of(start)), solver);
    }

    private static double bowl(double[] x) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> (1 + i) * Math.pow(x[i] - (i - 2.5), 2))
                .sum();
    }

    @Test
    void findsAMinimumWithSomeParametersOnTheirBounds() {
        History history = search(8, 200, BoundedSearchTest::bowl);
        assertThat(history.converged()).isTrue();
        assertThat(history.steps()).hasSizeLessThan(40);
        IntStream.range(0, 8)
                .forEach(i -> assertThat(history.found().design().get("x" + i))
                        .isCloseTo(Math.max(-1, Math.min(3, i - 2.5)), within(0.01)));
    }

    @Test
    void followsACurvedValley() {
        History history = search(
                6,
                300,
                x -> IntStream.range(1, 6)
                        .mapToDouble(i -> 10 * Math.pow(x[i] - x[i - 1] * x[i - 1], 2) + Math.pow(1 - x[i - 1], 2))
                        .sum());
        assertThat(history.converged()).isTrue();
        assertThat(history.found().value()).isLessThan(1e-4);
    }

    @Test
    void stepsBackFromInvalidDesigns() {
        History past = search(1, 200, x -> x[0] > 1 ? Double.NaN : Math.pow(x[0] - 0.9, 2));
        assertThat(past.steps().get(1).isValid()).isFalse();
        assertThat(past.found().design().get("x0")).isCloseTo(0.9, within(0.005));
        History blocked = search(1, 200, x -> x[0] > 1 ? Double.NaN : -x[0]);
        assertThat(blocked.ending()).isEqualTo(History.Ending.BLOCKED);
        assertThat(blocked.found().design().get("x0")).isBetween(0.99, 1.0);
    }

    @Test
    void saysWhenItRunsOutOfSteps() {
        History history = search(8, 3, BoundedSearchTest::bowl);
        assertThat(history.steps()).hasSize(3);
        assertThat(history.converged()).isFalse();
    }
}
