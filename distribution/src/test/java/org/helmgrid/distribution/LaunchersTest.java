package org.helmgrid.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher for Windows cannot run here, so its text is held against that of the one for Unix, which {@link ArchiveIT} runs. */
class LaunchersTest {
    private static List<String> found(String launcher, String pattern) throws IOException {
        String code = Files.readString(Path.of("src/archive/bin", launcher)).replaceAll("(?m)^(#|rem ).*", "");
        return Pattern.compile(pattern)
                .matcher(code)
                .results()
                .map(match -> match.group(1))
                .distinct()
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"(?:\\] <|LSS) (\\d+)", "(-XX:\\+Use\\w+GC)", "(\\w+_OPT(?:ION)?S)", "--module (\\S+)"})
    void bothNameTheSameLeastJavaCollectorVariablesAndMainClass(String pattern) throws IOException {
        assertThat(found("helmgrid.cmd", pattern)).isNotEmpty().isEqualTo(found("helmgrid", pattern));
    }
}
