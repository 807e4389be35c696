package org.helmgrid.benchmarks.campaign;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.helmgrid.api.Workers;

/** Judges random studies with sources in three dimensions by their exact answers. It prints each fault, then a Markdown table. */
public final class SpatialCampaign {

    private SpatialCampaign() {}

    /** Takes the first seed and their number. With a single seed it shows the problem file. */
    public static void main(String[] arguments) throws IOException {
        long from = Long.parseLong(arguments[0]);
        if (!run(new PrintWriter(System.out, true, StandardCharsets.UTF_8), from, Integer.parseInt(arguments[1]))) {
            System.exit(1);
        }
    }

    /** Runs the seeds, and tells whether none was silently wrong. */
    public static boolean run(PrintWriter out, long from, int seeds) throws IOException {
        Map<String, List<SpatialTrial>> trials = new LinkedHashMap<>();
        Path folder = Files.createTempDirectory("helmgrid-campaign");
        try {
            for (long seed = from; seed < from + seeds; seed++) {
                SpatialScene scene = SpatialScene.draw(seed);
                SpatialTrial trial = SpatialTrial.of(scene, folder, Workers.of(1));
                trials.computeIfAbsent(SpatialScene.family(seed), family -> new ArrayList<>())
                        .add(trial);
                if (seeds == 1 || trial.underestimated() || trial.silentlyWrong() || !trial.converged()) {
                    out.printf("seed %d: %s%n%s%n", seed, trial, scene.problemFile());
                }
            }
        } finally {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
        out.println(
                "\n| family | studies | silently wrong | underestimated | missed | largest error / accuracy |\n|---|---|---|---|---|---|");
        trials.forEach((family, all) -> out.printf(
                Locale.ROOT,
                "| %s | %d | %d | %d | %d | %.2g |%n",
                family,
                all.size(),
                count(all, SpatialTrial::silentlyWrong),
                count(all, SpatialTrial::underestimated),
                count(all, trial -> !trial.converged()),
                all.stream()
                        .mapToDouble(trial -> trial.error() / trial.accuracy())
                        .max()
                        .orElseThrow()));
        return trials.values().stream().flatMap(List::stream).noneMatch(SpatialTrial::silentlyWrong);
    }

    private static long count(List<SpatialTrial> trials, Predicate<SpatialTrial> test) {
        return trials.stream().filter(test).count();
    }
}
