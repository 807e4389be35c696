package org.helmgrid.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The archive, unpacked into a folder whose name has spaces. */
record Installation(Path home) {
    static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));

    /** What a process wrote, and how it ended. */
    record Output(int exitCode, String out, String err) {
        Output exits(int expected) {
            assertThat(exitCode).as(out + err).isEqualTo(expected);
            return this;
        }
    }

    static Installation in(Path folder) throws IOException {
        Installation installation = new Installation(Files.createDirectory(folder.resolve("my programs")));
        installation
                .run(
                        JAVA_HOME,
                        "tar",
                        "-xzf",
                        System.getProperty("archive"),
                        "--strip-components=1",
                        "-C",
                        installation.home)
                .exits(0);
        return installation;
    }

    Path launcher() {
        return home.resolve("bin/helmgrid");
    }

    Path wedge() {
        return home.resolve("examples/wedge.yaml");
    }

    List<Path> jars() throws IOException {
        try (Stream<Path> files = Files.list(home.resolve("lib"))) {
            return files.toList();
        }
    }

    Path jar(String artifact) throws IOException {
        return jars().stream()
                .filter(jar -> artifact(jar).equals(artifact))
                .findFirst()
                .orElseThrow();
    }

    static String artifact(Path jar) {
        return jar.getFileName().toString().replaceFirst("-\\d.*", "");
    }

    Output helmgrid(Object... arguments) throws IOException {
        return run(
                JAVA_HOME,
                Stream.concat(Stream.of(launcher()), Stream.of(arguments)).toArray());
    }

    /** Runs a command in the folder that holds the installation. */
    Output run(Path javaHome, Object... command) throws IOException {
        Path folder = home.getParent();
        Path out = folder.resolve("stdout");
        Path err = folder.resolve("stderr");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("JAVA_HOME", javaHome.toString());
        builder.environment().keySet().removeAll(List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        Process process = builder.start();
        try {
            int exitCode =
                    process.onExit().orTimeout(5, TimeUnit.MINUTES).join().exitValue();
            return new Output(exitCode, Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }
}
