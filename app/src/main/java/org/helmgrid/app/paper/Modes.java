package org.helmgrid.app.paper;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.algebra.Eigenpair;
import org.helmgrid.pipeline.Spectrum;
import org.helmgrid.study.plot.StepPanels;
import org.helmgrid.study.results.Csv;
import org.helmgrid.study.text.Numbers;

/** Chooses, lists and draws the extreme eigenfunctions of a spectrum. */
public final class Modes {
    private final Spectrum spectrum;
    private final int size;

    /** For that spectrum. */
    public Modes(Spectrum spectrum) {
        this.spectrum = spectrum;
        size = spectrum.lengths().size();
    }

    /** The ranks, from 0, of that many smallest eigenvalues. */
    public IntStream smallest(int count) {
        return IntStream.range(0, Math.min(count, size));
    }

    /** The ranks of that many largest. */
    public IntStream largest(int count) {
        return IntStream.range(Math.max(0, size - count), size);
    }

    /** The ranks of both, each once. */
    public IntStream extremes(int count) {
        return IntStream.concat(smallest(count), largest(count)).distinct();
    }

    /** A row for each rank, with the plain inner product on the left and the weak one on the right. */
    public byte[] picture(String title, IntStream ranks) {
        double[] edges = edges();
        return StepPanels.draw(
                title,
                "arc length",
                edges,
                ranks.mapToObj(rank ->
                                List.of(panel("Plain", rank, spectrum.plain()), panel("Weak", rank, spectrum.weak())))
                        .toList());
    }

    private StepPanels.Panel panel(String product, int rank, List<Eigenpair> pairs) {
        String place = rank == 0 ? "smallest" : rank == size - 1 ? "largest" : "number " + (rank + 1) + " of " + size;
        Eigenpair pair = pairs.get(rank);
        return new StepPanels.Panel(
                product + " inner product, " + place + ": λ = " + Numbers.rounded(pair.value(), 4),
                pair.vector().re());
    }

    /** Writes those eigenfunctions as CSV, an element to a row. */
    public void write(IntStream ranks, OutputStream out) throws IOException {
        double[] edges = edges();
        try (Csv csv = new Csv(out, List.of("inner_product", "rank", "eigenvalue", "from", "to", "value"))) {
            for (int rank : ranks.toArray()) {
                for (boolean weak : new boolean[] {false, true}) {
                    Eigenpair pair = (weak ? spectrum.weak() : spectrum.plain()).get(rank);
                    for (int i = 0; i < size; i++) {
                        csv.text(weak ? "weak" : "l2")
                                .number(rank + 1)
                                .number(pair.value())
                                .number(edges[i])
                                .number(edges[i + 1])
                                .number(pair.vector().re()[i])
                                .endRow();
                    }
                }
            }
        }
    }

    /** A label and a description of the two ends of each spectrum. */
    public List<List<String>> overview() {
        return List.of(
                List.of("plain, smallest", describe(spectrum.plain().get(0))),
                List.of("plain, largest", describe(spectrum.plain().get(size - 1))),
                List.of("weak, smallest", describe(spectrum.weak().get(0))),
                List.of("weak, largest", describe(spectrum.weak().get(size - 1))));
    }

    private String describe(Eigenpair pair) {
        double[] values = pair.vector().re();
        long changes = IntStream.range(1, size)
                .filter(i -> values[i - 1] * values[i] < 0)
                .count();
        return Numbers.brief(pair.value()) + ", with " + Numbers.counted(changes, "sign change");
    }

    private double[] edges() {
        double[] edges = new double[size + 1];
        for (int i = 0; i < size; i++) {
            edges[i + 1] = edges[i] + spectrum.lengths().get(i);
        }
        return edges;
    }
}
