package org.helmgrid.study.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.helmgrid.api.Workers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2048, 40_001})
    void rowsMadeOnThreadsArriveWholeAndInOrder(int count) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Csv file = new Csv(bytes, List.of("n", "name"))) {
            file.rows(count, Workers.of(2), (csv, row) -> csv.number(row).text("é,"));
        }
        StringBuilder expected = new StringBuilder("n,name\n");
        for (int row = 0; row < count; row++) {
            expected.append(row).append(",\"é,\"\n");
        }
        assertThat(bytes.toString(StandardCharsets.UTF_8)).isEqualTo(expected.toString());
    }
}
