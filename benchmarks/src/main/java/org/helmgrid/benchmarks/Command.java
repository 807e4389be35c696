package org.helmgrid.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.app.Main;
import org.helmgrid.app.cli.Console;

/** {@code helmgrid solve} on a problem file, in a folder that is deleted on closing. */
final class Command implements AutoCloseable {
    private final Path folder;

    Command(String problem) throws IOException {
        folder = Files.createTempDirectory("helmgrid-benchmark");
        Files.writeString(folder.resolve("problem.yaml"), problem);
    }

    /** Makes the launcher build the program and its class-data archive, so that no measurement does. */
    static void prepareLauncher() throws IOException {
        try (Command command = new Command(Shape.CIRCLE.problemFile() + "wavenumber: 1")) {
            command.launch();
        }
    }

    private List<String> arguments() {
        return List.of(
                "solve",
                folder.resolve("problem.yaml").toString(),
                "--out",
                folder.resolve("out").toString(),
                "--quiet",
                "--threads",
                String.valueOf(Bench.THREADS));
    }

    /** Runs it through the launcher, in a new JVM with a heap of 4 GB. */
    Command launch() {
        return launch("./helmgrid", "-Xmx4g");
    }

    /** Likewise through another launcher, and with another option for the heap. */
    Command launch(String launcher, String limit) {
        ProcessBuilder builder = new ProcessBuilder(launcher);
        builder.command().addAll(arguments());
        builder.environment().merge("JAVA_OPTS", limit, (given, heap) -> heap + " " + given);
        try {
            Process process = builder.redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return succeeded(process.onExit().join().exitValue(), output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs it in this JVM. */
    Command call() {
        StringWriter output = new StringWriter();
        PrintWriter writer = new PrintWriter(output);
        int code =
                Main.run(new Console.Streams(writer, writer, false), arguments().toArray(String[]::new));
        return succeeded(code, output.toString());
    }

    private Command succeeded(int code, String output) {
        if (code != 0) {
            throw new IllegalStateException("helmgrid ended with code " + code + ": " + output);
        }
        return this;
    }

    /** The values that the last run wrote, in the file's order. */
    List<Complex> farField() throws IOException {
        return values("far_field.csv", 3);
    }

    /** Likewise the scattered field at the receivers. */
    List<Complex> scattered() throws IOException {
        return values("points.csv", 4);
    }

    private List<Complex> values(String file, int column) throws IOException {
        return Files.readAllLines(folder.resolve("out").resolve(file)).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> new Complex(Double.parseDouble(cells[column]), Double.parseDouble(cells[column + 1])))
                .toList();
    }

    /** The first value of a key in the last run's summary. */
    String summary(String key) throws IOException {
        Matcher value = Pattern.compile('"' + key + "\": \"?([^\",\\s]+)")
                .matcher(Files.readString(folder.resolve("out/summary.json")));
        return value.find() ? value.group(1) : "";
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
