package org.helmgrid.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.helmgrid.api.Complex;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Uses the archive as someone who has just unpacked it, and with parts of it taken away. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class ArchiveIT {
    /** Twice the accuracy that examples/wedge.yaml asks for. */
    private static final double AGREEMENT = 2e-6;

    private static List<Complex> reference;

    @TempDir
    Path folder;

    private Installation installation;

    @BeforeAll
    static void solveThroughLinks(@TempDir Path folder) throws IOException {
        Installation installation = Installation.in(folder);
        Path relative =
                Files.createSymbolicLink(folder.resolve("relative link"), folder.relativize(installation.launcher()));
        Path link = Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("bin")).resolve("helmgrid"), relative);
        Installation.Output output = installation
                .run(Installation.JAVA_HOME, link, "solve", installation.wedge())
                .exits(0);
        assertThat(output.out()).contains("Converged");
        assertThat(output.err()).doesNotContainIgnoringCase("warning");
        assertThat(folder.resolve("wedge/field.png")).isNotEmptyFile();
        reference = farField(folder);
    }

    @BeforeEach
    void unpack() throws IOException {
        installation = Installation.in(folder);
    }

    private static List<Complex> farField(Path folder) throws IOException {
        return Files.readAllLines(folder.resolve("wedge/far_field.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> new Complex(Double.parseDouble(cells[3]), Double.parseDouble(cells[4])))
                .toList();
    }

    private void assertSameAnswer() throws IOException {
        List<Complex> actual = farField(folder);
        double largest = reference.stream().mapToDouble(Complex::abs).max().orElseThrow();
        assertThat(actual).hasSize(360);
        for (int i = 0; i < actual.size(); i++) {
            assertThat(actual.get(i).minus(reference.get(i)).abs()).isLessThan(AGREEMENT * largest);
        }
    }

    @Test
    void solvesOnEveryOtherJdkBesideThisOne() throws IOException {
        Path own = Installation.JAVA_HOME.toRealPath();
        Set<Path> others = new TreeSet<>();
        try (Stream<Path> siblings = Files.list(own.getParent())) {
            for (Path home : siblings.filter(ArchiveIT::isJava17OrLater).toList()) {
                others.add(home.toRealPath());
            }
        }
        others.remove(own);
        assumeTrue(!others.isEmpty(), "there is no second JDK");
        for (Path home : others) {
            Installation.Output output = installation
                    .run(home, installation.launcher(), "solve", installation.wedge())
                    .exits(0);
            assertThat(output.err()).doesNotContain("WARNING");
            assertSameAnswer();
            assertThat(installation
                            .run(home, installation.launcher(), "plugins")
                            .exits(0)
                            .err())
                    .doesNotContain("WARNING");
        }
    }

    private static boolean isJava17OrLater(Path home) {
        try {
            Matcher version =
                    Pattern.compile("JAVA_VERSION=\"(\\d+)").matcher(Files.readString(home.resolve("release")));
            return version.find()
                    && Integer.parseInt(version.group(1)) >= 17
                    && Files.isExecutable(home.resolve("bin/java"));
        } catch (IOException noJdk) {
            return false;
        }
    }

    @Test
    void solvesWhenJblasCannotLoad() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(installation.jar("jblas"));
                Stream<Path> files = Files.walk(jar.getPath("lib"))) {
            for (Path library : files.filter(Files::isRegularFile).toList()) {
                Files.delete(library);
            }
        }
        assertThat(installation.helmgrid("plugins").exits(0).out()).containsPattern("jblas .*unavailable");
        assertThat(installation
                        .helmgrid("solve", installation.wedge(), "--set", "solver.backend=jblas")
                        .exits(2)
                        .err())
                .contains("'jblas' cannot run here");
        installation
                .helmgrid("solve", installation.wedge(), "--set", "output.plots=false")
                .exits(0);
        assertSameAnswer();
    }

    @Test
    void solvesWithoutTheVectorModule() throws IOException {
        Path options = installation.home().resolve("bin/jvm.options");
        Files.writeString(options, Files.readString(options).replace("--add-modules jdk.incubator.vector", ""));
        assertThat(installation.helmgrid("plugins").exits(0).out()).contains("vector instructions: unavailable");
        installation
                .helmgrid("solve", installation.wedge(), "--set", "output.plots=false")
                .exits(0);
        assertSameAnswer();
    }

    @Test
    void solvesDenselyWithoutTheHmatrixJar() throws IOException {
        Object[] large = {
            "solve",
            installation.wedge(),
            "--set",
            "output.plots=false",
            "--set",
            "accuracy=null",
            "--set",
            "mesh={elements: 1024}"
        };
        installation.helmgrid(large).exits(0);
        assertThat(folder.resolve("wedge/summary.json")).content().contains("\"operator\": \"hmatrix\"");
        Complex compressed = farField(folder).get(0);

        Files.delete(installation.jar("helmgrid-hmatrix"));
        installation.helmgrid(large).exits(0);
        assertThat(folder.resolve("wedge/summary.json")).content().contains("\"operator\": \"dense\"");
        assertThat(farField(folder).get(0).minus(compressed).abs()).isLessThan(1e-5 * compressed.abs());
    }

    @Test
    void solvesDirectlyWithoutTheMultigridJar() throws IOException {
        Object[] fixed = {
            "solve",
            installation.wedge(),
            "--set",
            "output.plots=false",
            "--set",
            "accuracy=null",
            "--set",
            "solver={formulation: single-layer}",
            "--set",
            "mesh={elements: 256}"
        };
        installation.helmgrid(fixed).exits(0);
        assertThat(folder.resolve("wedge/summary.json")).content().contains("\"preconditioner\": \"multigrid\"");
        Complex iterated = farField(folder).get(0);
        Files.delete(installation.jar("helmgrid-multigrid"));
        installation.helmgrid(fixed).exits(0);
        assertThat(folder.resolve("wedge/summary.json")).content().contains("\"method\": \"direct\"");
        assertThat(farField(folder).get(0).minus(iterated).abs()).isLessThan(1e-5 * iterated.abs());
    }

    @Test
    void twoProvidersOfOneNameAreAnErrorThatNamesBoth() throws IOException {
        Path classes = Files.createDirectories(folder.resolve("twin/META-INF/services"))
                .getParent()
                .getParent();
        Files.writeString(classes.resolve("META-INF/services/org.helmgrid.api.physics.Kernel"), "Twin");
        Path source = Files.writeString(folder.resolve("Twin.java"), """
                public class Twin implements org.helmgrid.api.physics.Kernel {
                    public String name() { return "helmholtz"; }
                    public String description() { return "a second one"; }
                    public org.helmgrid.api.physics.GreenFunction at(org.helmgrid.api.Complex k) { return null; }
                }
                """);
        String api = installation.jar("helmgrid-api").toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-cp", api, "-d", classes.toString(), source.toString()))
                .isZero();
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        installation
                .run(
                        Installation.JAVA_HOME,
                        Installation.JAVA_HOME.resolve("bin/jar"),
                        "cf",
                        plugins.resolve("twin.jar"),
                        "-C",
                        classes,
                        ".")
                .exits(0);

        assertThat(installation
                        .helmgrid("solve", installation.wedge(), "--plugin-path", plugins)
                        .exits(2)
                        .err())
                .contains("error:", "'helmholtz'", "HelmholtzKernel", "helmgrid-assembly", "Twin", "twin.jar");
    }

    @Test
    void everyBundledJarHasItsLicence() throws IOException {
        Path licences = installation.home().resolve("licenses");
        String list = Files.readString(licences.resolve("THIRD-PARTY.txt"));
        for (Path jar : installation.jars()) {
            if (!Installation.artifact(jar).startsWith("helmgrid-")) {
                assertThat(list).contains("\n" + Installation.artifact(jar) + "  ");
            }
        }
        Pattern.compile("[\\w.-]+\\.txt")
                .matcher(list)
                .results()
                .forEach(name -> assertThat(licences.resolve(name.group())).isNotEmptyFile());
        assertThat(installation.home().resolve("LICENSE")).isNotEmptyFile();
        assertThat(installation.home().resolve("docs/problem.schema.json")).isNotEmptyFile();
    }

    @Test
    void bashCompletesCommandsAndOptions() throws IOException {
        String script = """
                source "$0"
                offer() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE="$*"; _complete_helmgrid; echo "${COMPREPLY[*]}"; }
                offer helmgrid sol
                offer helmgrid solve --plug
                """;
        assertThat(installation
                        .run(
                                Installation.JAVA_HOME,
                                "bash",
                                "-c",
                                script,
                                installation.home().resolve("completion/helmgrid.bash"))
                        .out()
                        .lines()
                        .map(String::strip))
                .containsExactly("solve", "--plugin-path");
    }

    @Test
    void aMissingJavaIsNamed() throws IOException {
        assertThat(installation
                        .run(folder.resolve("no java"), installation.launcher(), "--version")
                        .exits(1)
                        .err())
                .startsWith("error: Helmgrid needs Java 17");
    }
}
