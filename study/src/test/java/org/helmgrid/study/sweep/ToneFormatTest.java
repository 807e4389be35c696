package org.helmgrid.study.sweep;

import static org.assertj.core.api.Assertions.assertThat;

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
}
