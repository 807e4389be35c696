package org.helmgrid.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.helmgrid.study.Study;
import org.helmgrid.study.StudyResults;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Submits the packaged jar to a master and a worker that are processes of their own, on the loopback address. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class StandaloneClusterIT {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int PATIENCE_MINUTES = 5;

    private final List<Process> processes = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void stop() throws InterruptedException {
        for (Process process : processes) {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly().waitFor();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }

    /** An installation of Spark is a folder of its jars. None of Helmgrid's is among them. */
    private void install() throws IOException {
        Path jars = Files.createDirectories(folder.resolve("spark/jars"));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path jar = Path.of(entry);
            String name = String.valueOf(jar.getFileName());
            if (name.endsWith(".jar") && !name.startsWith("helmgrid-")) {
                Files.createSymbolicLink(jars.resolve(name), jar);
            }
        }
    }

    private Process start(String main, Path directory, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx600m",
                "-XX:TieredStopAtLevel=1",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                folder.resolve("spark/jars") + "/*",
                "org.apache.spark.deploy." + main));
        // What Spark's own scripts pass.
        command.addAll(1, List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(main + ".log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        folder.resolve("spark").toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        LOOPBACK,
                        "SPARK_LOCAL_HOSTNAME",
                        LOOPBACK,
                        "SPARK_LOCAL_DIRS",
                        folder.resolve("scratch").toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        Process process = builder.start();
        processes.add(process);
        return process;
    }

    /** Waits until a process has logged what the pattern matches, and returns that. */
    private String awaitLog(Process process, String main, String pattern) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES);
        while (true) {
            String log = Files.readString(folder.resolve(main + ".log"));
            Matcher found = Pattern.compile(pattern).matcher(log);
            if (found.find()) {
                return found.group();
            }
            assertThat(process.waitFor(200, TimeUnit.MILLISECONDS) || System.nanoTime() > deadline)
                    .as(log)
                    .isFalse();
        }
    }

    private String driverLog() throws IOException {
        StringBuilder text = new StringBuilder(Files.readString(folder.resolve("SparkSubmit.log")));
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path log : files.filter(file -> file.toString().matches(".*/driver-[^/]*/std..."))
                    .toList()) {
                text.append(Files.readString(log));
            }
        }
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"client", "cluster"})
    void aSweepWithKryoFindsItsRelativeFilesAndMatchesTheLocalOne(String deployMode)
            throws IOException, InterruptedException {
        install();
        Path user = Files.createDirectories(folder.resolve("user/roads")).getParent();
        Files.writeString(user.resolve("roads/plate.csv"), "0,0\n1,0\n1,0.4\n0,0.4\n0,0\n");
        Path problem = Files.writeString(
                user.resolve("roads/plate.yaml"),
                "wavenumber: [1, 2]\nscatterers: {file: plate.csv}\noutput: {plots: false, far_field: 1}");
        Process master = start("master.Master", folder, "--host", LOOPBACK, "--port", "0", "--webui-port", "0");
        String address = awaitLog(master, "master.Master", "spark://127\\.0\\.0\\.1:[1-9]\\d*(?=\\s)");
        Process worker = start(
                "worker.Worker",
                folder,
                "--host",
                LOOPBACK,
                "--webui-port",
                "0",
                "--cores",
                "2",
                "--memory",
                "2g",
                address);
        awaitLog(worker, "worker.Worker", "Successfully registered");

        Process submit = start(
                "SparkSubmit",
                user,
                "--master",
                address,
                "--deploy-mode",
                deployMode,
                "--files",
                "roads/plate.yaml",
                "--conf",
                "spark.serializer=org.apache.spark.serializer.KryoSerializer",
                "--conf",
                "spark.standalone.submit.waitAppCompletion=true",
                System.getProperty("jar"),
                "solve",
                "roads/plate.yaml");

        assertThat(submit.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
                .as(driverLog())
                .isTrue();
        assertThat(user.resolve("plate/far_field.csv")).as(driverLog()).exists();
        assertThat(folder.resolve("worker.Worker.log")).content().contains("Asked to launch executor");
        List<String> rows = Files.readAllLines(user.resolve("plate/far_field.csv"));
        StudyResults local = Study.read(problem).run();
        for (int tone = 0; tone < 2; tone++) {
            assertThat(Double.parseDouble(rows.get(1 + tone).split(",", -1)[3]))
                    .isCloseTo(local.farField(tone, 0).get(0).re(), within(1e-7));
        }
    }
}
