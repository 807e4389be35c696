package org.helmgrid.benchmarks;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.benchmarks.campaign.ModeCampaign;
import org.helmgrid.mesh.Shapes;
import org.helmgrid.pipeline.Mode;
import org.helmgrid.pipeline.ModeSet;
import org.helmgrid.pipeline.ModeWindow;
import org.helmgrid.pipeline.Problem;

/** What a search for resonances costs, and how it fares on the classic shapes. */
final class ModeTables {
    private static final String HEADER =
            "shape | modes | second count | solves | unknowns | estimated error | error | s";
    private static final int MOST_SOLVES = 300;
    private static final int CAMPAIGN_SEEDS = 280;

    /** The five lowest κ² of the soft L of three unit squares, from Trefethen and Betcke (2006). */
    private static final List<Double> ELL =
            List.of(9.6397238440219, 15.197251926454, 2 * Math.PI * Math.PI, 29.521481114144, 31.912635957137);

    private ModeTables() {}

    private record Search(ModeSet found, double seconds) {
        List<Double> wavenumbers() {
            return found.modes().stream().map(mode -> mode.wavenumber().re()).toList();
        }
    }

    /** The window holds the 25 lowest modes. */
    static void ell(Bench bench) {
        bench.table("The soft L-shape, to " + accuracy(bench), HEADER);
        Search search = search(bench, Shapes.polygon(0, 0, 2, 0, 2, 1, 1, 1, 1, 2, 0, 2), bench.small() ? 6 : 11.41);
        row(bench, "L", search, ELL.stream().map(Math::sqrt).toList());
        if (search.found().solves() > MOST_SOLVES) {
            throw new IllegalStateException("it took more than " + MOST_SOLVES + " solves");
        }
    }

    /** The two drums of Gordon, Webb and Wolpert, each as the other's exact answer, and a rectangle's 100 lowest modes. */
    static void drums(Bench bench) {
        bench.table("Soft drums, to " + accuracy(bench), HEADER);
        double highest = bench.small() ? 2.5 : 5.46;
        Search first = search(bench, Shapes.polygon(-1, -1, 1, -1, 1, -3, 3, -1, 3, 1, -1, 1, -1, 3, -3, 1), highest);
        Search second = search(bench, Shapes.polygon(1, 1, -1, 1, -1, 3, -3, 3, -3, 1, 1, -3, 1, -1, 3, -1), highest);
        row(bench, "first isospectral drum", first, second.wavenumbers());
        row(bench, "second isospectral drum", second, first.wavenumbers());
        List<Double> exact = IntStream.range(0, 900)
                .mapToObj(i -> Math.PI * Math.hypot((1 + i % 30) / 2.0, 1 + Math.floorDiv(i, 30)))
                .sorted()
                .limit(bench.small() ? 6 : 100)
                .toList();
        row(
                bench,
                "rectangle, 2 by 1",
                search(bench, Shapes.polygon(0, 0, 2, 0, 2, 1, 0, 1), 1.0001 * exact.get(exact.size() - 1)),
                exact);
    }

    private static double accuracy(Bench bench) {
        return bench.small() ? 1e-4 : 1e-8;
    }

    private static Search search(Bench bench, Outline shape, double highest) {
        long start = System.nanoTime();
        ModeSet found = bench.modes(Problem.builder()
                .enclosure(shape, Boundary.soft())
                .modes(ModeWindow.wavenumbers(1, highest))
                .accuracy(accuracy(bench))
                .build());
        return new Search(found, (System.nanoTime() - start) / 1e9);
    }

    /** It fails unless the search begins with those exact wavenumbers. */
    private static void row(Bench bench, String name, Search search, List<Double> exact) {
        ModeSet found = search.found();
        List<Double> own = search.wavenumbers();
        double error = IntStream.range(0, exact.size())
                .mapToDouble(i -> i < own.size() ? Math.abs(own.get(i) / exact.get(i) - 1) : 1)
                .max()
                .orElse(1);
        bench.line(
                "| %s | %d | %d | %d | %d | %.1e | %.1e | %.0f |",
                name,
                own.size(),
                found.recount(),
                found.solves(),
                found.unknowns(),
                found.modes().stream().mapToDouble(Mode::estimatedError).max().orElse(0),
                error,
                search.seconds());
        if (!found.converged() || error > accuracy(bench)) {
            throw new IllegalStateException(found.shortfall().orElse("the modes of the " + name + " are wrong"));
        }
    }

    static void campaign(Bench bench) {
        StringWriter text = new StringWriter();
        boolean kept = ModeCampaign.run(new PrintWriter(text), 0, bench.small() ? 1 : CAMPAIGN_SEEDS);
        bench.line("%n### Resonances, against exact answers%n%s", text);
        if (!kept) {
            throw new IllegalStateException("a search was silently wrong");
        }
    }
}
