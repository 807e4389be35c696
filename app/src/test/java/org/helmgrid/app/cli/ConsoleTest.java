package org.helmgrid.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleTest {
    @ParameterizedTest
    @ValueSource(ints = {'\n', '\r', 0x0B, 0x1B, 0x85, 0x9B, 0x061C, 0x200F, 0x2028, 0x2029, 0x202B, 0x202E, 0x2067})
    void aNameNeitherBreaksALineNorSteersTheTerminal(int character) {
        String name = "wall" + Character.toString(character) + "error: קיר";
        StringWriter text = new StringWriter();
        PrintWriter both = new PrintWriter(text);
        Console console = new Console(new Console.Streams(both, both, true), false, false);

        console.summary(List.of(List.of(name, name)));
        console.notes(List.of(name));
        console.warnings(List.of(name));
        console.errors(List.of(name));
        console.stage(name);

        assertThat(text.toString().split("wall[ ?]error: קיר", -1)).hasSize(7);
    }
}
