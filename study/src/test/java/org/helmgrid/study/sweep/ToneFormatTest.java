package org.helmgrid.study.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ToneFormatTest {
    @Test
    void aRunComesBackUnlessAnyByteIsChangedOrLost() {
        NumberTable charges = new NumberTable(Output.CHARGES);
        charges.add(0, Math.PI);
        charges.add(1, Double.NaN);
        ToneResult run = new ToneResult(
                3,
                0.1,
                new Figures(true, 1, 2, 3e-9, 4e-5, 5, 6, 7, 8),
                List.of(1.0, 1e-9),
                Map.of("method", "gmres"),
                List.of("κ"),
                List.of("a", "b"),
                "why",
                Map.of(Output.CHARGES, charges));
        byte[] bytes = ToneFormat.encode(run);

        ToneResult back = ToneFormat.decode(bytes).orElseThrow();
        assertThat(back).usingRecursiveComparison().ignoringFields("tables").isEqualTo(run);
        assertThat(back.table(Output.CHARGES).get(0, "charge")).isEqualTo(Math.PI);
        assertThat(back.table(Output.CHARGES).get(1, "charge")).isNaN();
        for (int i = 0; i < bytes.length; i++) {
            byte[] changed = bytes.clone();
            changed[i] ^= 1;
            assertThat(ToneFormat.decode(changed)).isEmpty();
            assertThat(ToneFormat.decode(Arrays.copyOf(bytes, i))).isEmpty();
        }
    }

    /** The file is a checkpoint that release 0.2.0 wrote for the unit circle, pulsating at κ = 1. It must never be made anew. */
    @Test
    void theSecondFormatStillOpens() throws IOException {
        ToneResult run = ToneFormat.decode(
                        Files.readAllBytes(Path.of("src/test/resources/org/helmgrid/study/sweep/format-2.run")))
                .orElseThrow();
        assertThat(run.parts()).containsExactly("drum");
        // 2/(πκ·|H₁(κ)|²), with J₁(1) and Y₁(1) to ten digits.
        assertThat(run.radiation(0).orElseThrow().efficiency())
                .isCloseTo(2 / Math.PI / (0.4400505857 * 0.4400505857 + 0.7812128213 * 0.7812128213), within(1e-4));
    }
}
