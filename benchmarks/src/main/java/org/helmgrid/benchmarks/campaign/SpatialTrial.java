package org.helmgrid.benchmarks.campaign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.study.Study;
import org.helmgrid.study.StudyResults;

/**
 * How a study with a source in three dimensions kept the promise.
 *
 * @param accuracy what was asked for
 * @param converged whether it claims to have reached that
 * @param estimate its own
 * @param error against the exact answer, at the worst frequency, measured as the accuracy is
 */
record SpatialTrial(double accuracy, boolean converged, double estimate, double error) {
    /** What the exact answers may be wrong by. */
    private static final double DOUBT = 1e-10;

    private static final Pattern ESTIMATE = Pattern.compile("\"estimated_error\": ([^,]+),");

    /** Runs the scene as a user would, from a problem file to result files in that folder. */
    static SpatialTrial of(SpatialScene scene, Path folder, Workers workers) throws IOException {
        Path file = Files.writeString(folder.resolve("problem.yaml"), scene.problemFile());
        try (StudyResults results = Study.builder(file).workers(workers).read().run()) {
            if (results.write(folder).isEmpty()) {
                throw new IllegalStateException(String.join("; ", results.errors()));
            }
            List<double[]> rows = Files.readAllLines(folder.resolve("points.csv")).stream()
                    .skip(1)
                    .map(line -> Stream.of(line.split(",", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
            int count = scene.receivers().size();
            double error = IntStream.range(0, rows.size() / count)
                    .mapToDouble(tone ->
                            error(scene, scene.frequencies().get(tone), rows.subList(tone * count, (tone + 1) * count)))
                    .max()
                    .orElseThrow();
            String estimate = ESTIMATE.matcher(Files.readString(folder.resolve("summary.json")))
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            return new SpatialTrial(scene.accuracy(), results.converged(), Double.parseDouble(estimate), error);
        }
    }

    private static double error(SpatialScene scene, double frequency, List<double[]> rows) {
        List<SpatialAnswer> answers = IntStream.range(0, rows.size())
                .mapToObj(i -> new SpatialAnswer(scene, frequency, i))
                .toList();
        if (scene.line()) {
            return distance(
                    answers.stream().map(answer -> Complex.of(answer.loss())).toList(),
                    rows.stream().map(row -> Complex.of(row[8])).toList(),
                    1);
        }
        List<Complex> scattered = answers.stream().map(SpatialAnswer::scattered).toList();
        List<Complex> total = IntStream.range(0, rows.size())
                .mapToObj(i -> answers.get(i).incident().plus(scattered.get(i)))
                .toList();
        return Math.max(
                distance(
                        scattered,
                        rows.stream().map(row -> new Complex(row[4], row[5])).toList(),
                        Double.MIN_NORMAL),
                distance(
                        total,
                        rows.stream().map(row -> new Complex(row[6], row[7])).toList(),
                        Double.MIN_NORMAL));
    }

    private static double distance(List<Complex> exact, List<Complex> found, double leastScale) {
        return Outputs.largest(IntStream.range(0, exact.size())
                        .mapToObj(i -> exact.get(i).minus(found.get(i)))
                        .toList())
                / Math.max(leastScale, Outputs.largest(exact));
    }

    boolean silentlyWrong() {
        return converged && !(error <= accuracy);
    }

    boolean underestimated() {
        return !(error <= estimate + DOUBT);
    }
}
