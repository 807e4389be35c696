package org.helmgrid.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.helmgrid.benchmarks.campaign.SpatialCampaign;

/** What real ground and a real source cost, beside a line source on hard ground. */
final class OutdoorTables {
    private static final String BARRIER = """
        scatterers: {polyline: [[0, 0], [0, 3]], boundary: hard}
        accuracy: 1.0e-3
        output: {plots: false, boundary: false, far_field: 0, points: [[10, 1.5], [20, 1.5]]}
        """;

    private static final String GRASS = "{flow_resistivity: 200000}";
    private static final int CAMPAIGN_SEEDS = 120;

    private OutdoorTables() {}

    static void costs(Bench bench) throws IOException {
        bench.warmUp();
        String bands = "frequency: {third_octaves: [100, " + (bench.small() ? 125 : 5000) + "], per_band: 4}\n";
        bench.table(
                "A screen 3 m high, at " + (bench.small() ? 8 : 72) + " frequencies",
                "source | ground | s | over the line source on hard ground | over that on the same ground");
        double first = 0;
        for (String ground : List.of("hard", GRASS)) {
            double coherent = 0;
            for (String source : List.of("point_source", "incoherent_line")) {
                try (Command command = new Command(
                        BARRIER + bands + "ground: " + ground + "\nincident: {" + source + ": {at: [-6, 0.3]}}")) {
                    double seconds = bench.time(15, command::call).seconds();
                    first = first > 0 ? first : seconds;
                    coherent = coherent > 0 ? coherent : seconds;
                    bench.line(
                            "| %s | %s | %.2f | %.1f | %.1f |",
                            source, ground, seconds, seconds / first, seconds / coherent);
                }
            }
        }
    }

    static void campaign(Bench bench) throws IOException {
        StringWriter text = new StringWriter();
        boolean kept = SpatialCampaign.run(new PrintWriter(text), 0, bench.small() ? 1 : CAMPAIGN_SEEDS);
        bench.line("%n### Sources in three dimensions, against exact answers%n%s", text);
        if (!kept) {
            throw new IllegalStateException("a study was silently wrong");
        }
    }
}
