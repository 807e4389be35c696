package org.helmgrid.benchmarks.campaign;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.helmgrid.api.Workers;
import org.helmgrid.pipeline.Helmgrid;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Judges a range of seeds side by side, each on one thread. It prints each fault as it is found, then a Markdown table. */
@CommandLine.Command(
        name = "benchmarks/run campaign",
        description = "Solves random problems, each at " + Draw.SOLVES
                + " accuracies. Exits with 1 if the promise of accuracy is not kept.")
public final class Campaign implements Callable<Integer> {
    private final PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);

    @Option(names = "--from", description = "The first seed; 0 by default.")
    private long from;

    @Option(names = "--seeds", description = "How many; 2500 by default. With 1, the problem and each solve are shown.")
    private int seeds = 2500;

    @Option(names = "--family", description = "Draws from the family of that name alone.")
    private @Nullable String familyName;

    @SuppressWarnings("UnusedVariable") // Picocli reads it.
    @Option(names = "--help", usageHelp = true, description = "Shows this.")
    private boolean help;

    private Campaign() {}

    /** Takes the options that {@code --help} lists. */
    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Campaign()).execute(arguments));
    }

    @Override
    public Integer call() {
        Optional<Family> only = Draw.family(familyName);
        if (seeds < 1 || (familyName != null && only.isEmpty())) {
            System.err.println("give at least one seed, and no family or one of: "
                    + String.join(
                            " | ", Draw.FAMILIES.stream().map(Family::name).toList()));
            return 2;
        }
        Helmgrid helmgrid = Helmgrid.builder().workers(Workers.of(1)).build();
        Map<Family, Tally> tallies = new ConcurrentHashMap<>();
        Tally all = new Tally();
        AtomicInteger thrown = new AtomicInteger();
        Workers.all().forEach(seeds, index -> {
            long start = System.nanoTime();
            Draw draw = only.isPresent() ? Draw.of(from + index, only.get()) : Draw.of(from + index);
            try {
                List<Verdict> verdicts = judge(draw, helmgrid);
                double seconds = (System.nanoTime() - start) / 1e9;
                tallies.computeIfAbsent(draw.family(), family -> new Tally()).add(verdicts, seconds);
                all.add(verdicts, seconds);
            } catch (RuntimeException e) {
                print(draw, "THREW " + e);
                thrown.incrementAndGet();
            }
        });
        out.println("\nSeeds " + from + " to " + (from + seeds - 1) + ", of which " + thrown + " threw\n");
        out.println(Tally.HEADER);
        for (Family family : Draw.FAMILIES) {
            Optional.ofNullable(tallies.get(family)).ifPresent(tally -> out.println(tally.row(family.name())));
        }
        out.println(all.row("all"));
        return thrown.get() == 0 && all.keepsThePromise() ? 0 : 1;
    }

    private List<Verdict> judge(Draw draw, Helmgrid helmgrid) {
        if (seeds == 1) {
            print(draw, draw.describe());
        }
        List<Verdict> verdicts = draw.judge(helmgrid);
        for (Verdict verdict : verdicts) {
            if (seeds == 1 || verdict.silentlyWrong() || verdict.underestimated() || verdict.missed()) {
                print(draw, verdict.describe());
            }
        }
        return verdicts;
    }

    private void print(Draw draw, String finding) {
        out.println("seed " + draw.seed() + " (" + draw.family().name() + "): " + finding);
    }
}
