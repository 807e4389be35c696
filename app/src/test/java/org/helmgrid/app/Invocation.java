package org.helmgrid.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.helmgrid.app.cli.Console;

/** A command that was run in this JVM, with readers for its result files. */
record Invocation(int exitCode, String out, String err) {
    static Invocation of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Main.run(
                new Console.Streams(new PrintWriter(out), new PrintWriter(err), false),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Invocation(exitCode, out.toString(), err.toString());
    }

    Invocation exits(int expected) {
        assertThat(exitCode).as(err).isEqualTo(expected);
        return this;
    }

    static List<Double> column(Path csv, String name) throws IOException {
        List<String> lines = Files.readAllLines(csv);
        int index = List.of(lines.get(0).split(",")).indexOf(name);
        return lines.stream()
                .skip(1)
                .map(line -> Double.parseDouble(line.split(",", -1)[index]))
                .toList();
    }

    /** The scalars of a folder's summary by their JSON pointers. */
    static Map<String, String> summary(Path folder) throws IOException {
        Map<String, String> values = new HashMap<>();
        try (JsonParser json =
                new JsonFactory().createParser(folder.resolve("summary.json").toFile())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token.isScalarValue()) {
                    values.put(json.getParsingContext().pathAsPointer().toString(), json.getText());
                }
            }
        }
        return values;
    }
}
