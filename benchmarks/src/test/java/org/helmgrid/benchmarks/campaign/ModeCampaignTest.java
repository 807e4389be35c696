package org.helmgrid.benchmarks.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import org.helmgrid.pipeline.Helmgrid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A slice of the campaign for resonances: a fluid disc and an absorbing wall. */
class ModeCampaignTest {
    @ParameterizedTest
    @ValueSource(longs = {2, 11})
    void everyModeIsFoundWithinItsEstimate(long seed) {
        ModeTrial trial = ModeTrial.of(ModeScene.draw(seed), Helmgrid.builder().build());
        assertThat(trial.modes() > 0
                        && trial.shortfall().isEmpty()
                        && !trial.silentlyWrong()
                        && !trial.underestimated())
                .as(trial.toString())
                .isTrue();
    }
}
