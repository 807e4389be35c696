package org.helmgrid.study;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.Diffraction;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Radiation;
import org.helmgrid.study.input.Aim;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.results.Bands;
import org.helmgrid.study.results.Beams;
import org.helmgrid.study.results.DiffusionBands;
import org.helmgrid.study.results.LevelSums;
import org.helmgrid.study.run.StudyRun;
import org.helmgrid.study.sweep.Findings;
import org.helmgrid.study.sweep.Output;

/**
 * What a {@link Study} gave. One of several solves that fails or falls short throws nothing, so look at {@link #converged}
 * before you trust them. Values are read from the checkpoints when they are asked for, and so not after {@link #close}.
 * Not thread-safe.
 */
public final class StudyResults implements AutoCloseable {
    private final StudyRun run;
    private final double seconds;

    StudyResults(StudyRun run, double seconds) {
        this.run = run;
        this.seconds = seconds;
    }

    /** Whether every solve gave a result that met its tolerance and the accuracy. */
    public boolean converged() {
        return run.digest().worst().converged();
    }

    /** For each solve that failed or fell short, why. */
    public List<String> errors() {
        return run.digest().errors();
    }

    /** What looks wrong, in the input or in a solve. */
    public List<String> warnings() {
        return run.digest().warnings();
    }

    /** What was repaired or converted. */
    public List<String> notes() {
        return run.digest().notes();
    }

    /**
     * The losses in each band, by its nominal frequency in Hz; within a band, by incident wave and then by receiver. It is
     * empty unless the study has {@code output.points}, and several frequencies or a {@code source_spectrum}.
     */
    public SortedMap<Double, List<InsertionLoss>> bands() {
        SortedMap<Double, List<InsertionLoss>> losses = new TreeMap<>();
        if (Bands.wanted(run.findings().study())) {
            Bands bands = new Bands(run.findings());
            bands.all().forEach(band -> losses.put(band.nominal(), atReceivers(bands.losses(band))));
        }
        return Collections.unmodifiableSortedMap(losses);
    }

    /** The A-weighted losses, by incident wave and then by receiver. It is empty unless the study has a {@code source_spectrum}. */
    public List<InsertionLoss> aWeighted() {
        return run.findings().study().spectrum().isEmpty()
                ? List.of()
                : atReceivers(new Bands(run.findings()).aWeighted());
    }

    /** The A-weighted level in dB of all sources together, at each of {@link Problem#points}. It is empty unless the sources have a {@code level} and a {@code source_spectrum}. */
    public List<Double> aWeightedLevels() {
        StudySpec study = run.findings().study();
        return study.combined() && !study.spectrum().isEmpty() ? new Bands(run.findings()).levels() : List.of();
    }

    /** The derivative of {@link #totalField} by one of the parameters that {@code output.gradient} asks for. */
    public List<Complex> gradient(int problem, int incident, String parameter) {
        int index = differentiated(parameter);
        int count = run.findings().study().parameters().differentiated().size();
        List<Complex> all = values(
                problem,
                incident,
                Output.GRADIENT,
                "re",
                count * scene().points().size());
        return IntStream.range(0, scene().points().size())
                .mapToObj(point -> all.get(point * count + index))
                .toList();
    }

    /** Likewise of {@link #bands}, in dB for each unit of the parameter. */
    public SortedMap<Double, List<InsertionLoss>> bandsGradient(String parameter) {
        int index = differentiated(parameter);
        SortedMap<Double, List<InsertionLoss>> slopes = new TreeMap<>();
        if (Bands.wanted(run.findings().study())) {
            new Bands(run.findings())
                    .all()
                    .forEach(band ->
                            slopes.put(band.nominal(), lossSlopes(LevelSums.ofBand(run.findings(), band), index)));
        }
        return slopes;
    }

    /** Likewise of {@link #aWeighted}. */
    public List<InsertionLoss> aWeightedGradient(String parameter) {
        int index = differentiated(parameter);
        return run.findings().study().spectrum().isEmpty()
                ? List.of()
                : lossSlopes(LevelSums.overall(run.findings(), false), index);
    }

    /** Likewise of {@link #aWeightedLevels}. */
    public List<Double> aWeightedLevelsGradient(String parameter) {
        int index = differentiated(parameter);
        StudySpec study = run.findings().study();
        LevelSums sums = LevelSums.overall(run.findings(), true);
        return IntStream.range(0, study.combined() && !study.spectrum().isEmpty() ? sums.rows() : 0)
                .mapToObj(row -> sums.derivative(Aim.Quantity.LEVEL, row, index))
                .toList();
    }

    private List<InsertionLoss> lossSlopes(LevelSums sums, int parameter) {
        return atReceivers(IntStream.range(0, sums.rows())
                .mapToDouble(row -> sums.derivative(Aim.Quantity.INSERTION_LOSS, row, parameter))
                .toArray());
    }

    private int differentiated(String parameter) {
        int index = run.findings().study().parameters().differentiated().indexOf(parameter);
        if (index < 0) {
            throw new InputException(
                    "no gradient by " + parameter + " was asked for; name it in parameters, and set output.gradient");
        }
        return index;
    }

    private List<InsertionLoss> atReceivers(double[] decibels) {
        List<Point> points = scene().points();
        return IntStream.range(0, decibels.length)
                .mapToObj(row -> new InsertionLoss(row / points.size(), points.get(row % points.size()), decibels[row]))
                .toList();
    }

    /**
     * The total field at {@link Problem#points}. It is NaN where it has no value, for an incoherent line, and everywhere if that solve failed.
     *
     * @param problem an index into {@link Study#problems}
     * @param incident an index into {@link Problem#incidents}, and 0 for Laplace's equation
     */
    public List<Complex> totalField(int problem, int incident) {
        return values(
                problem, incident, Output.POINTS, "total_re", scene().points().size());
    }

    /** F at {@link Problem#farFieldAngles}, with indices and NaN as for {@link #totalField}. */
    public List<Complex> farField(int problem, int incident) {
        return values(
                problem,
                incident,
                Output.FAR_FIELD,
                "re",
                scene().farFieldAngles().size());
    }

    /**
     * The frequency response: the level in dB re 20 µPa for each of {@link Study#problems}, with the field taken as a peak amplitude in pascals. It is NaN where there is no value, and for Laplace's equation.
     *
     * @param incident an index into {@link Problem#incidents}
     * @param receiver an index into {@link Problem#points}
     */
    public List<Double> response(int incident, int receiver) {
        int points = scene().points().size();
        int row = wave(incident) * points + Objects.checkIndex(receiver, points);
        Findings findings = run.findings();
        return IntStream.range(0, findings.study().tones().size())
                .mapToObj(tone -> findings.run(tone)
                        .filter(result -> !findings.study().laplace())
                        .map(result -> result.level(row))
                        .orElse(Double.NaN))
                .toList();
    }

    /** The radiated power and its kin, with indices as for {@link #totalField}. It is empty if no surface is driven, or that solve failed. */
    public Optional<Radiation> radiation(int problem, int incident) {
        int wave = wave(incident);
        return run.findings()
                .run(Objects.checkIndex(problem, run.findings().study().tones().size()))
                .flatMap(result -> result.radiation(wave));
    }

    /** The directivity with one of {@link Problem#incidents}. It is empty unless a surface is driven and there is a far field. */
    public Optional<Directivity> directivity(int incident) {
        StudySpec study = run.findings().study();
        if (!Beams.wanted(study)) {
            return Optional.empty();
        }
        Beams beams = new Beams(run.findings(), wave(incident));
        return Optional.of(new Directivity(
                beams.axis(),
                IntStream.range(0, study.tones().size()).mapToObj(beams::at).toList()));
    }

    /** A row's orders and powers, with indices as for {@link #totalField}. It is empty without a period, or if that solve failed. */
    public Optional<Diffraction> diffraction(int problem, int incident) {
        int wave = wave(incident);
        return run.findings()
                .run(Objects.checkIndex(problem, run.findings().study().tones().size()))
                .flatMap(result -> result.diffraction(wave));
    }

    /** A panel's coefficients with one of {@link Problem#incidents}, by the band's nominal frequency in Hz. It is empty without {@code output.diffusion}. */
    public SortedMap<Double, Diffusion> diffusion(int incident) {
        int wave = wave(incident);
        return diffusion((bands, all) -> all.get(wave));
    }

    /** The same, averaged over the directions of incidence. */
    public SortedMap<Double, Diffusion> meanDiffusion() {
        return diffusion(DiffusionBands::mean);
    }

    private SortedMap<Double, Diffusion> diffusion(
            BiFunction<DiffusionBands, List<DiffusionBands.Coefficients>, DiffusionBands.Coefficients> choice) {
        SortedMap<Double, Diffusion> found = new TreeMap<>();
        if (run.findings().study().diffusion()) {
            DiffusionBands bands = new DiffusionBands(run.findings());
            bands.all().forEach((band, all) -> found.put(band, new Diffusion(choice.apply(bands, all))));
        }
        return Collections.unmodifiableSortedMap(found);
    }

    private int wave(int incident) {
        return Objects.checkIndex(incident, Math.max(1, scene().incidents().size()));
    }

    /** One wave's rows of a column of real parts, which the imaginary parts follow. */
    private List<Complex> values(int problem, int incident, Output output, String column, int count) {
        Objects.checkIndex(problem, run.findings().study().tones().size());
        int first = wave(incident) * count;
        int re = output.columns().indexOf(column);
        return run.findings()
                .run(problem)
                .map(result -> result.table(output))
                .map(table -> IntStream.range(first, first + count)
                        .mapToObj(row -> new Complex(table.get(row, re), table.get(row, re + 1)))
                        .toList())
                .orElseGet(() -> Collections.nCopies(count, new Complex(Double.NaN, Double.NaN)));
    }

    private Problem scene() {
        return run.findings().study().scene();
    }

    /**
     * Writes the files of {@code helmgrid solve} into a folder, in place of those of an earlier run, and returns their
     * names. If every solve failed, there are none.
     */
    public List<String> write(Path folder) {
        long start = System.nanoTime();
        return run.write(folder, () -> seconds + (System.nanoTime() - start) / 1e9);
    }

    /** Unlocks the run's folder, if it had one. Its checkpoints are removed if all converged and the results were written there. */
    @Override
    public void close() {
        run.close();
    }
}
