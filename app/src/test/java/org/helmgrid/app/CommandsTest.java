package org.helmgrid.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.helmgrid.app.Invocation.column;
import static org.helmgrid.app.Invocation.summary;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.helmgrid.mesh.Drawings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    private static final String DISC = "wavenumber: 2\nscatterers: [{circle: {radius: 1}}]\noutput: {plots: false}\n";

    @TempDir
    Path folder;

    private Path out;

    @BeforeEach
    void nameTheOutput() {
        out = folder.resolve("out");
    }

    private Invocation run(String command, String problem, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("problem.yaml"), problem);
        return Invocation.of(Stream.concat(Stream.of(command, file, "--out", out), Stream.of(options))
                .toArray());
    }

    @Test
    void theKiteHasItsPublishedFarFieldInAnyLocale() throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            Invocation solve = run("solve", """
                    wavenumber: 1
                    scatterers: [{name: kite, curve: {x: "cos(t) + 0.65*cos(2*t) - 0.65", y: "1.5*sin(t)"}}]
                    accuracy: 1.0e-8
                    output: {plots: false, far_field: 4, points: [[3, 0]]}
                    """).exits(0);
            assertThat(solve.out()).contains("Converged");
            assertThat(solve.err()).doesNotContain("\033", "\r", "warning");
        } finally {
            Locale.setDefault(before);
        }
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder(
                        ".helmgrid",
                        "summary.json",
                        "far_field.csv",
                        "points.csv",
                        "boundary.csv",
                        "cross_sections.csv");
        assertThat(Files.readAllLines(out.resolve("far_field.csv")).get(0))
                .startsWith("wavenumber,incident,angle_deg,re,im");
        assertThat(Files.readAllLines(out.resolve("points.csv")).get(0))
                .isEqualTo(
                        "wavenumber,incident,x,y,scattered_re,scattered_im,total_re,total_im,insertion_loss_db,z,relative_level_db,level_db");
        assertThat(column(out.resolve("far_field.csv"), "re").get(0)).isCloseTo(-1.62745750, within(3e-8));
        assertThat(column(out.resolve("far_field.csv"), "im").get(0)).isCloseTo(0.60222591, within(3e-8));
        assertThat(column(out.resolve("cross_sections.csv"), "absorption").get(0))
                .isCloseTo(0, within(1e-6));
        assertThat(column(out.resolve("cross_sections.csv"), "monostatic_target_strength_db")
                        .get(0))
                .isCloseTo(
                        column(out.resolve("far_field.csv"), "target_strength_db")
                                .get(2),
                        within(1e-6));
        assertThat(summary(out))
                .containsEntry("/format", "1")
                .containsEntry("/converged", "true")
                .containsEntry("/bodies/0/name", "kite")
                .containsEntry("/bodies/0/boundary", "soft")
                .containsKeys("/seconds/assembly", "/operator_bytes", "/plugins/method", "/estimated_error");
    }

    @Test
    void twoWiresHaveTheirTextbookCapacitanceAndNamesStayText() throws IOException {
        run("solve", """
                equation: laplace
                scatterers:
                  - {name: '=1+1,"a"', circle: {center: [-2, 0], radius: 1}, potential: 1}
                  - {circle: {center: [2, 0], radius: 1}, potential: 0}
                accuracy: 1.0e-7
                output: {points: [[0, 0]], field: {samples: 12}}
                """).exits(0);
        assertThat(Double.parseDouble(summary(out).get("/charges/0")))
                .isCloseTo(Math.PI / Math.log(2 + Math.sqrt(3)), within(1e-6));
        assertThat(column(out.resolve("points.csv"), "total_re").get(0)).isCloseTo(0.5, within(1e-6));
        assertThat(Files.readAllLines(out.resolve("charges.csv")).get(1)).endsWith(",\"'=1+1,\"\"a\"\"\"");
        assertThat(out.resolve("far_field.csv")).doesNotExist();
    }

    @Test
    void aGeometryFileIsSolvedAndCheckedWithoutAProblem() throws IOException {
        Path square = Files.writeString(folder.resolve("it's a square.csv"), "0,0\n1,0\n1,1\n0,1\n0,0\n");
        assertThat(Invocation.of("solve", square, "--out", out).exits(2).err()).contains("--wavenumber");
        Invocation quiet = Invocation.of(
                        "--threads",
                        1,
                        "solve",
                        square,
                        "--frequency",
                        100,
                        "--direction",
                        -30,
                        "--boundary",
                        "hard",
                        "--set",
                        "output.plots=false",
                        "--out",
                        out,
                        "--quiet")
                .exits(0);
        assertThat(quiet.out() + quiet.err()).isEmpty();
        assertThat(summary(out)).containsEntry("/bodies/0/boundary", "hard").containsEntry("/frequency", "100.0");
        assertThat(column(out.resolve("cross_sections.csv"), "direction_deg")).containsExactly(-30.0);

        assertThat(Invocation.of("check", square, "--out", out).exits(0).out())
                .contains("solid, 4 sides, length 4, soft");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder(".helmgrid", "summary.json", "geometry.png");
    }

    @Test
    void aSolveThatFallsShortIsWrittenAndMarked() throws IOException {
        Invocation solve = run(
                        "solve",
                        DISC
                                + "mesh: {elements: 256}\nsolver: {method: gmres, preconditioner: none, max_iterations: 1}")
                .exits(3);
        assertThat(solve.err()).contains("error: not converged");
        assertThat(solve.out()).contains("NOT CONVERGED");
        assertThat(summary(out)).containsEntry("/converged", "false");
    }

    @Test
    void refusalsHaveTheirExitCodeAndATraceOnlyOnRequest() throws IOException {
        assertThat(run("solve", DISC + "solver: {smoother: gauss}").exits(2).err())
                .contains("error: ", "dipole-jacobi")
                .doesNotContain("\tat ");
        assertThat(run("solve", DISC + "solver: {smoother: gauss}", "--verbose")
                        .exits(2)
                        .err())
                .contains("\tat ");
        assertThat(run("solve", DISC, "--wavenumber", "1e9").exits(4).err()).contains("error: ");
        assertThat(run("solve", DISC, "--threads", "0").exits(2).err()).contains("--threads");
        assertThat(run("solve", DISC, "--wavenumbr", "3").exits(2).err()).contains("did you mean --wavenumber?");
        assertThat(out).doesNotExist();
    }

    @Test
    void everyCommandHasHelpAndVersion() {
        assertThat(Invocation.of("check", "--help").exits(0).out()).contains("--set", "--plugin-path");
        assertThat(Invocation.of("plugins", "--version").exits(0).out()).matches("helmgrid \\d+\\.\\d+\\S*\\s*");
        assertThat(Invocation.of("plugins").exits(0).out()).contains("smoother", "dipole-jacobi", "geometry reader");
    }

    @ParameterizedTest
    @CsvSource({"solve, 1, 0", "solve, '[1, 2]', 0", "solve, 1e9, 4", "check, 1, 0", "check, 1e9, 4", "spectrum, 1, 0"})
    void aReadersWarningIsShownOnceEvenInQuietAndBeforeAFailure(String command, String wavenumber, int exitCode)
            throws IOException {
        Files.writeString(
                folder.resolve("post.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg'><path clip-path='url(#c)' d='M0 0H1V1Z'/></svg>");
        String warning = Drawings.read(folder.resolve("post.svg")).warnings().get(0);
        Invocation quiet = run(
                command,
                "scatterers: {file: post.svg}\noutput: {plots: false}\n"
                        + (exitCode == 0 ? "mesh: {elements: 12}" : ""),
                "--wavenumber",
                wavenumber,
                "--quiet");
        quiet.exits(exitCode);
        assertThat(quiet.out()).isEmpty();
        assertThat(quiet.err()).containsOnlyOnce("warning: " + warning);
    }

    @Test
    void onlyPluginsThatDidWorkAreShownThoughTheSummaryKeepsEveryKey() throws IOException {
        String fixed = DISC + "mesh: {elements: 256}\n";
        assertThat(run("solve", fixed + "solver: {method: gmres, preconditioner: multigrid}")
                        .exits(0)
                        .out())
                .contains("gmres, multigrid, dipole-jacobi");
        assertThat(run("solve", fixed + "solver: {method: gmres, preconditioner: none}")
                        .exits(0)
                        .out())
                .contains("gmres")
                .doesNotContain("none", "dipole-jacobi", "weak");
        assertThat(run("solve", fixed + "solver: {method: direct}").exits(0).out())
                .contains("direct, factorization")
                .doesNotContain("dipole-jacobi", "weak");
        assertThat(summary(out)).containsKeys("/plugins/smoother", "/plugins/inner_product");
    }

    @Test
    void aPluginGetsTheParametersOfTheProblemFile(@TempDir Path place) throws IOException {
        Path problem = Files.writeString(place.resolve("p.yaml"), """
        wavenumber: 1
        scatterers: [{circle: {radius: 1}}]
        solver: {kernel: {name: helmholtz, loss: 0.05}}
        """);
        assertThat(Invocation.of("check", problem, "--out", place.resolve("out"))
                        .exits(2)
                        .err())
                .contains("helmholtz", "loss");
    }
}
