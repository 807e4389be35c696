package org.helmgrid.api.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class VectorSwitchTest {
    /** A form is the number of values that its exercise sorts. */
    private static final int SLOW = 20_000;

    private static final int QUICK = 1;

    private static void exercise(int values) {
        Arrays.sort(new Random(1).doubles(values).toArray());
    }

    @Test
    void aSmallJobNeverLoadsTheVectorForm() {
        AtomicBoolean loaded = new AtomicBoolean();
        Supplier<Integer> vector = () -> {
            loaded.set(true);
            return QUICK;
        };
        assertThat(new VectorWarmUp<>(SLOW, vector, VectorSwitchTest::exercise)
                        .newSwitch()
                        .get(1_000_000))
                .isEqualTo(SLOW);
        assertThat(loaded).isFalse();
    }

    @Test
    @Timeout(60)
    void aLongJobTakesUpTheVectorFormOnceItHasKeptPace() throws InterruptedException {
        VectorSwitch<Integer> forms = new VectorWarmUp<>(SLOW, () -> QUICK, VectorSwitchTest::exercise).newSwitch();
        assertThat(forms.get(1)).isEqualTo(SLOW);
        while (forms.get(1_000_000_000) == SLOW) {
            Thread.sleep(5);
        }
        assertThat(forms.get(1)).isEqualTo(QUICK);
    }

    @Test
    @Timeout(60)
    void aLongJobLeavesAShortOneAsItWasAndServesThoseThatStartLater() throws InterruptedException {
        VectorWarmUp<Integer> warmUp = new VectorWarmUp<>(SLOW, () -> QUICK, VectorSwitchTest::exercise);
        VectorSwitch<Integer> shortJob = warmUp.newSwitch();
        VectorSwitch<Integer> longJob = warmUp.newSwitch();
        while (longJob.get(1_000_000_000) == SLOW) {
            Thread.sleep(5);
        }
        assertThat(shortJob.get(1)).isEqualTo(SLOW);
        assertThat(warmUp.newSwitch().get(1)).isEqualTo(QUICK);
    }

    @Test
    @Timeout(60)
    void manyShortJobsGetTheVectorFormCompiledTogether() throws InterruptedException {
        VectorWarmUp<Integer> warmUp = new VectorWarmUp<>(SLOW, () -> QUICK, VectorSwitchTest::exercise);
        assertThat(warmUp.newSwitch().get(1)).isEqualTo(SLOW);
        while (warmUp.newSwitch().get(10_000_000) == SLOW) {
            Thread.sleep(5);
        }
        assertThat(warmUp.newSwitch().get(1)).isEqualTo(QUICK);
    }
}
