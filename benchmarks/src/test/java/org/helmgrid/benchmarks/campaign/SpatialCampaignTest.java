package org.helmgrid.benchmarks.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.helmgrid.api.Workers;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A slice of the campaign for sources in three dimensions: one seed of each family. */
class SpatialCampaignTest {
    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3, 4, 5})
    void theEstimateIsAtLeastTheError(long seed, @TempDir Path folder) throws IOException {
        SpatialTrial trial = SpatialTrial.of(SpatialScene.draw(seed), folder, Workers.all());
        assertThat(trial.converged() && !trial.silentlyWrong() && !trial.underestimated())
                .as(trial.toString())
                .isTrue();
    }
}
