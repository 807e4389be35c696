package org.helmgrid.assembly.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.Map;
import org.helmgrid.api.bessel.FittedTables;
import org.helmgrid.api.bessel.Polynomials;
import org.junit.jupiter.api.Test;

class TablesTest {
    /** Larger rules take too long to find afresh, so their generator only confirms them. */
    private static final int LARGEST_REGENERATED = 6;

    @Test
    void everyFittedTableIsWhatItsGeneratorGives() throws IllegalAccessException {
        Map<String, Polynomials> generated = TableFits.all();
        assertThat(FittedTables.class.getFields()).hasSize(generated.size());
        for (Field field : FittedTables.class.getFields()) {
            assertThat((Polynomials) field.get(null))
                    .as(field.getName())
                    .usingRecursiveComparison()
                    .isEqualTo(generated.get(field.getName()));
        }
    }

    @Test
    void everyLogarithmicRuleIsWhatItsGeneratorGives() throws IOException {
        String text;
        try (InputStream table = getClass().getResourceAsStream("/org/helmgrid/assembly/quadrature/logarithmic.csv")) {
            text = new String(table.readAllBytes(), StandardCharsets.UTF_8);
        }
        Iterator<String> lines =
                text.lines().filter(line -> !line.startsWith("#")).iterator();
        for (int size : LogarithmicRules.SIZES) {
            assertThat(Integer.parseInt(lines.next())).isEqualTo(size);
            double[] stored = new double[2 * size];
            for (int i = 0; i < size; i++) {
                String[] fields = lines.next().split(",", 2);
                stored[i] = Double.parseDouble(fields[0]);
                stored[size + i] = Double.parseDouble(fields[1]);
            }
            LogarithmicRules rules = new LogarithmicRules(size);
            assertThat(stored).containsExactly(size <= LARGEST_REGENERATED ? rules.generate() : rules.polish(stored));
        }
        assertThat(lines).isExhausted();
    }
}
