package org.helmgrid.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.helmgrid.app.Invocation.column;
import static org.helmgrid.app.Invocation.summary;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.helmgrid.api.Workers;
import org.helmgrid.study.SeriesRow;
import org.helmgrid.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parameters, series, gradients and the optimiser, from the problem file to the result files. */
class DesignTest {
    private static final String DISC = """
        parameters: {r: 0.4, beta: 0.1}
        wavenumber: 2
        scatterers: {circle: {radius: r}, boundary: {admittance: beta}}
        output: {points: [[3, 0]], plots: false, boundary: false}
        """;

    @TempDir
    Path folder;

    private Path problem(String text) throws IOException {
        return Files.writeString(folder.resolve("p.yaml"), text);
    }

    private Invocation run(String command, Path problem, String... settings) {
        return Invocation.of(Stream.concat(
                        Stream.of(command, problem, "--out", folder.resolve("out")),
                        Stream.of(settings).flatMap(setting -> Stream.of("--set", setting)))
                .toArray());
    }

    private List<Double> result(String file, String name) throws IOException {
        return column(folder.resolve("out").resolve(file), name);
    }

    @Test
    void aSeriesGivesWhatEachValueGivesAlone() throws IOException {
        Path problem = problem(DISC);
        run("solve", problem, "parameters.r=0.7").exits(0);
        double alone = result("points.csv", "insertion_loss_db").get(0);
        assertThat(run("solve", problem, "parameters.r=[0.5, 0.7, -1]", "output.plots=true")
                        .exits(2)
                        .err())
                .contains("for r = -1: ", "radius must be a positive number");
        assertThat(result("points.csv", "parameter_r")).containsExactly(0.5, 0.7);
        assertThat(result("series.csv", "converged")).containsExactly(1.0, 1.0, 0.0);
        assertThat(result("series.csv", "insertion_loss_db").get(1)).isCloseTo(alone, within(1e-9));
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .contains("3 designs in r", "The first result against the parameter");
    }

    @Test
    void theGradientsOfLevelsAgreeWithDifferences() throws IOException {
        Path problem = problem("""
        parameters: {height: 1, sigma: 3}
        frequency: {octaves: [63, 125], per_band: 2}
        ground: {flow_resistivity: 1e4 * sigma}
        scatterers: {polyline: [[0, 0], [0, height]], boundary: hard}
        incident: [{point_source: {at: [-2, 0.5], level: 80}}, {point_source: {at: [-4, 0.2], level: 83}}]
        source_spectrum: 70
        accuracy: 1.0e-5
        output: {points: [[5, 1]], plots: false, boundary: false, far_field: 0}
        """);
        Map<String, List<String>> columns = Map.of(
                "bands",
                List.of("insertion_loss_db"),
                "a_weighted",
                List.of("insertion_loss_dba"),
                "combined_a_weighted",
                List.of("level_dba", "insertion_loss_dba"));
        List<Path> runs = new ArrayList<>();
        // The height moves a tenth as far as sigma.
        for (String change : List.of(
                "output.gradient=true",
                "parameters={height: 1.002, sigma: 3.02}",
                "parameters={height: 0.998, sigma: 2.98}")) {
            runs.add(folder.resolve("run" + runs.size()));
            Invocation.of("solve", problem, "--set", change, "--out", runs.get(runs.size() - 1))
                    .exits(0);
        }
        for (Map.Entry<String, List<String>> table : columns.entrySet()) {
            for (String name : table.getValue()) {
                List<Double> slopes = column(runs.get(0).resolve(table.getKey() + "_gradient.csv"), name);
                List<Double> up = column(runs.get(1).resolve(table.getKey() + ".csv"), name);
                List<Double> down = column(runs.get(2).resolve(table.getKey() + ".csv"), name);
                assertThat(slopes).hasSize(2 * up.size());
                for (int row = 0; row < up.size(); row++) {
                    assertThat(slopes.get(2 * row) / 10 + slopes.get(2 * row + 1))
                            .isCloseTo((up.get(row) - down.get(row)) / 0.04, within(1e-4));
                }
            }
        }
    }

    @Test
    void anInterruptedSearchResumesAndItsBestFileSolvesToItsResult() throws IOException {
        Files.writeString(folder.resolve("the points.csv"), "x,y\n3,0\n");
        Path problem =
                problem(DISC.replace("[[3, 0]]", "the points.csv").replace("plots: false", "field: {samples: 16}")
                        + "optimize: {maximize: insertion_loss, vary: {r: [0.2, 0.8], beta: [0, 3]}}\n");
        AtomicBoolean stop = new AtomicBoolean();
        Study first = Study.builder(problem)
                .workers(Workers.of(1).until(stop::get))
                .progress(stage -> stop.set(stage.startsWith("step 1:")))
                .read();
        assertThatThrownBy(() -> first.optimize(folder.resolve("out"))).isInstanceOf(CancellationException.class);

        Invocation resumed = run("optimize", problem).exits(0);
        assertThat(resumed.err().lines().filter(line -> line.contains("resumed")))
                .hasSize(2);
        assertThat(resumed.out()).contains("optimum is local", "at its upper bound");
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .contains("The shapes before and after", "The history of the search");
        double found = Double.parseDouble(summary(folder.resolve("out")).get("/optimization/confirmed"));
        assertThat(Collections.max(result("history.csv", "objective"))).isCloseTo(found, within(1e-3));
        Invocation.of(
                        "solve",
                        folder.resolve("out/best.yaml"),
                        "--set",
                        "output.plots=false",
                        "--out",
                        folder.resolve("again"))
                .exits(0);
        assertThat(column(folder.resolve("again/points.csv"), "insertion_loss_db")
                        .get(0))
                .isCloseTo(found, within(1e-9));
        List<SeriesRow> scan = Study.builder(problem)
                .set("parameters", "{r: [0.6, 0.8], beta: {from: 0, to: 3, count: 7}}")
                .set("output.plots", "false")
                .read()
                .series(folder.resolve("scan"));
        assertThat(scan)
                .hasSize(14)
                .allSatisfy(row ->
                        assertThat(row.figures().get("insertion_loss_db")).isLessThan(found + 0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        scatterers.circle.radius=2*rr | radius has the unknown name 'rr' in its formula; did you mean 'r'?
        scatterers.circle.radius=java.lang.System.exit(1) | unknown name 'java'
        scatterers.circle.radius=sqrt(-r) | has no finite value for r = 0.4
        scatterers.circle.radius=r*t | has t, which only a curve may use
        scatterers.circle.center=[0, max(r, 1)] | put a formula that has a comma in quotes
        wavenumber=5*r | wavenumber cannot use a parameter
        parameters.sin=1 | cannot be a parameter's name
        optimize.vary.r=[0.5, 1] | optimize.vary.r excludes the start, r = 0.4
        optimize.vary.radius=[0.5, 1] | optimize.vary.radius names no parameter
        output.points=null | line 5: optimize.maximize is a mean over the receivers, but there are none
        parameters.r=[0.3, 0.4] | r is a series
        incident={spherical_source: {at: [-2, 0]}} | not supported for a source in three dimensions
        solver.formulation=brakhage-werner | cannot be found with the formulation brakhage-werner
        output.points=[[0, 0]] | a receiver has no insertion loss
        optimize=null | does not say what to optimise
        """)
    void badInputIsRefusedWithItsPlace(String setting, String words) throws IOException {
        Path problem = problem(DISC + "optimize: {maximize: insertion_loss, vary: {r: [0.2, 0.8]}}\n");
        assertThat(run("optimize", problem, setting).exits(2).err()).contains(words);
    }

    @Test
    void checkShowsTheParametersAndWarnsOfAnUnusedOne() throws IOException {
        Invocation checked = run("check", problem(DISC), "parameters.radius=2", "output.gradient=true")
                .exits(0);
        assertThat(checked.out()).contains("r = 0.4, beta = 0.1, radius = 2");
        assertThat(checked.err()).contains("no formula uses the parameter radius");
    }
}
