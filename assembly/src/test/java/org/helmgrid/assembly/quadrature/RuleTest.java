package org.helmgrid.assembly.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RuleTest {
    @Test
    void gaussRulesIntegrateEveryPowerBelowTwiceTheirSize() {
        for (int n = 1; n <= Rule.MAX_GAUSS; n += 1 + n / 33 * 6) {
            checkGauss(n);
        }
        checkGauss(Rule.MAX_GAUSS);
    }

    private static void checkGauss(int n) {
        Rule rule = Rule.gauss(n);
        assertThat(rule.nodes()).hasSize(n).isSorted();
        for (int k = 0; k < 2 * n; k++) {
            assertThat(moment(rule, k)).as("n = %d, k = %d", n, k).isCloseTo(1.0 / (k + 1), within(2e-15));
        }
    }

    @Test
    void logarithmicRulesIntegratePowersWithAndWithoutALogarithm() {
        for (int n = 1; n <= Rule.MAX_LOGARITHMIC; n++) {
            Rule rule = Rule.logarithmic(n);
            assertThat(rule.size()).isBetween(n, n + 7);
            assertThat(rule.nodes()).isSorted();
            assertThat(Arrays.stream(rule.weights())).allMatch(weight -> weight > 0);
            for (int k = 0; k < n; k++) {
                int power = k;
                double withLogarithm = IntStream.range(0, rule.size())
                        .mapToDouble(
                                i -> rule.weights()[i] * Math.pow(rule.nodes()[i], power) * Math.log(rule.nodes()[i]))
                        .sum();
                assertThat(moment(rule, k)).isCloseTo(1.0 / (k + 1), within(2e-15));
                assertThat(withLogarithm).isCloseTo(-1.0 / (k + 1) / (k + 1), within(2e-15));
            }
        }
    }

    @Test
    void rulesAreSharedAndSizesOutOfRangeAreRefused() {
        assertThat(Rule.gauss(7)).isSameAs(Rule.gauss(7));
        assertThat(Rule.logarithmic(7)).isSameAs(Rule.logarithmic(7));
        assertThatThrownBy(() -> Rule.gauss(0)).hasMessageContaining("1 to 256");
        assertThatThrownBy(() -> Rule.logarithmic(49)).hasMessageContaining("1 to 48");
    }

    private static double moment(Rule rule, int power) {
        return IntStream.range(0, rule.size())
                .mapToDouble(i -> rule.weights()[i] * Math.pow(rule.nodes()[i], power))
                .sum();
    }
}
