package org.helmgrid.benchmarks.campaign;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.helmgrid.pipeline.Helmgrid;

/** Judges random searches for resonances by their exact answers. It prints each fault, then a Markdown table. */
public final class ModeCampaign {
    private ModeCampaign() {}

    /** Takes the first seed and their number. */
    public static void main(String[] arguments) {
        if (!run(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                Long.parseLong(arguments[0]),
                Integer.parseInt(arguments[1]))) {
            System.exit(1);
        }
    }

    /** Runs the seeds, and tells whether none was silently wrong. */
    public static boolean run(PrintWriter out, long from, int seeds) {
        Helmgrid solver = Helmgrid.builder().build();
        Map<String, List<ModeTrial>> trials = new LinkedHashMap<>();
        for (long seed = from; seed < from + seeds; seed++) {
            ModeTrial trial = ModeTrial.of(ModeScene.draw(seed), solver);
            trials.computeIfAbsent(ModeScene.family(seed), family -> new ArrayList<>())
                    .add(trial);
            if (seeds == 1
                    || trial.underestimated()
                    || trial.silentlyWrong()
                    || trial.shortfall().isPresent()) {
                out.printf("seed %d, %s: %s%n", seed, ModeScene.family(seed), trial);
            }
        }
        out.println(
                "\n| family | searches | modes | solves | silently wrong | underestimated | missed | largest error / accuracy |\n|---|---|---|---|---|---|---|---|");
        trials.forEach((family, all) -> out.printf(
                Locale.ROOT,
                "| %s | %d | %d | %d | %d | %d | %d | %.2g |%n",
                family,
                all.size(),
                all.stream().mapToInt(ModeTrial::modes).sum(),
                all.stream().mapToInt(ModeTrial::solves).sum(),
                all.stream().filter(ModeTrial::silentlyWrong).count(),
                all.stream().filter(ModeTrial::underestimated).count(),
                all.stream().filter(trial -> trial.shortfall().isPresent()).count(),
                all.stream()
                        .mapToDouble(trial -> trial.error() / trial.accuracy())
                        .max()
                        .orElseThrow()));
        return trials.values().stream().flatMap(List::stream).noneMatch(ModeTrial::silentlyWrong);
    }
}
