package org.helmgrid.study.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.Radiation;
import org.helmgrid.study.input.Backdrop;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.input.Tones;
import org.helmgrid.study.input.Window;
import org.helmgrid.study.sweep.Findings;
import org.helmgrid.study.sweep.NumberTable;
import org.helmgrid.study.sweep.Output;
import org.helmgrid.study.sweep.ToneResult;

/** The directivity of driven surfaces with one incident wave, read from the far field's table about one axis for all wavenumbers. */
public final class Beams {
    /** The table's name. */
    static final String FILE = "beam.csv";

    /** The ratio of amplitudes at a beam's edge, which is −6 dB. */
    private static final double EDGE = Math.pow(10, -6 / 20.0);

    /** A pattern whose centre of gravity is nearer to the pole than this share of its energy points nowhere. */
    private static final double AIMLESS = 0.01;

    /** Lobes that are this nearly as loud as the loudest count as its equals, so that round-off does not choose among them. */
    private static final double EQUAL = 0.999;

    private final Findings findings;
    private final StudySpec study;
    private final int incident;
    private final List<Double> angles;
    private final double step;
    private final boolean half;
    private final int axis;

    /**
     * The beam at one wavenumber. All is NaN if its solve failed.
     *
     * @param levels in dB re 20 µPa, referred to one unit of length, at each far-field angle
     * @param onAxis the level on the axis
     * @param clockwise the degrees from the axis to where the level is first 6 dB lower, or to the ground; NaN if the angles are too few to tell
     * @param anticlockwise the same on the other side
     */
    public record Beam(List<Double> levels, double onAxis, double clockwise, double anticlockwise) {
        /** The angle between the two edges, in degrees. */
        public double width() {
            return clockwise + anticlockwise;
        }
    }

    /** Finds the axis of a study that has {@link #wanted} beams. */
    public Beams(Findings findings, int incident) {
        this.findings = findings;
        this.incident = incident;
        study = findings.study();
        angles = study.scene().farFieldAngles();
        step = angles.get(1);
        half = Backdrop.of(study.scene()).halfPlane();
        axis = study.axis().isPresent() ? nearest(study.axis().getAsDouble()) : aim();
    }

    /** Whether a surface is driven, and its far field is tabled. */
    public static boolean wanted(StudySpec study) {
        return study.scene().isDriven() && study.scene().farFieldAngles().size() > 1;
    }

    /** What the user of a sweep should know if its highest beams fall between the far field's angles. */
    public static Optional<String> warning(StudySpec study) {
        if (!wanted(study) || study.tones().size() == 1) {
            return Optional.empty();
        }
        int highest =
                study.tones().values().indexOf(Collections.max(study.tones().values()));
        return resolved(study, highest)
                ? Optional.empty()
                : Optional.of("the beamwidth is NaN where the far field has too few angles to show every lobe, as at "
                        + study.tones().label(highest) + "; raise output.far_field to " + stepsNeeded(study, highest));
    }

    /** |F|² has no angular order above κ times the scene's diameter, and each order needs two steps. */
    static long stepsNeeded(StudySpec study, int tone) {
        Window box = Window.core(study.scene());
        double height = Backdrop.of(study.scene()).halfPlane() ? 2 * box.top() : box.height();
        double order = study.problem(tone).wavenumber() * Math.hypot(box.width(), height);
        return 36 * (long) Math.ceil(order / 18);
    }

    private static boolean resolved(StudySpec study, int tone) {
        return Math.round(360 / study.scene().farFieldAngles().get(1)) >= stepsNeeded(study, tone);
    }

    /** The direction of the axis in degrees, which is one of the far field's angles. */
    public double axis() {
        return angles.get(axis);
    }

    /** The beam at one of the wavenumbers. */
    public Beam at(int tone) {
        double[] magnitudes = findings.run(tone)
                .map(this::magnitudes)
                .orElseGet(
                        () -> angles.stream().mapToDouble(angle -> Double.NaN).toArray());
        List<Double> levels = Arrays.stream(magnitudes)
                .mapToObj(magnitude -> Radiation.level(Complex.of(magnitude)))
                .toList();
        return magnitudes[axis] > 0 && resolved(study, tone)
                ? new Beam(levels, levels.get(axis), edge(magnitudes, -1), edge(magnitudes, 1))
                : new Beam(levels, levels.get(axis), Double.NaN, Double.NaN);
    }

    private double[] magnitudes(ToneResult run) {
        NumberTable table = run.table(Output.FAR_FIELD);
        return IntStream.range(0, angles.size())
                .mapToDouble(i -> table.get(incident * angles.size() + i, "magnitude"))
                .toArray();
    }

    /** A lobe's amplitude is nearly straight at half its height, so it is that which is interpolated. */
    private double edge(double[] magnitudes, int turn) {
        double limit = EDGE * magnitudes[axis];
        int steps = !half ? angles.size() : turn < 0 ? axis : angles.size() - 1 - axis;
        double before = magnitudes[axis];
        for (int i = 1; i <= steps; i++) {
            double here = magnitudes[Math.floorMod(axis + turn * i, angles.size())];
            if (here < limit) {
                return step * (i - (limit - here) / (before - here));
            }
            before = here;
        }
        return !half ? 180 : turn < 0 ? axis() : 180 - axis();
    }

    /** The centre of gravity of the mean pattern, which a dip on the axis does not move; failing that, its loudest direction. */
    private int aim() {
        double[] mean = new double[angles.size()];
        for (ToneResult run : findings.runs()) {
            double[] energies = Arrays.stream(magnitudes(run))
                    .map(magnitude -> magnitude * magnitude)
                    .toArray();
            double sum = Arrays.stream(energies).sum();
            for (int i = 0; i < mean.length && sum > 0; i++) {
                mean[i] += energies[i] / sum;
            }
        }
        Complex centre = Complex.ZERO;
        for (int i = 0; i < mean.length; i++) {
            centre = centre.plus(
                    new Complex(0, Math.toRadians(angles.get(i))).exp().times(mean[i]));
        }
        int middle = nearest(Math.toDegrees(Math.atan2(centre.im(), centre.re())));
        double loudest = Arrays.stream(mean).max().orElseThrow();
        if (centre.abs() > AIMLESS * Arrays.stream(mean).sum() && mean[middle] >= EDGE * EDGE * loudest) {
            return middle;
        }
        return IntStream.range(0, mean.length)
                .filter(i -> mean[i] >= EQUAL * loudest && isPeak(mean, i))
                .findFirst()
                .orElseThrow();
    }

    private static boolean isPeak(double[] values, int i) {
        return values[i]
                >= Math.max(values[(i + 1) % values.length], values[Math.floorMod(i - 1, values.length)]) * (1 - 1e-6);
    }

    private int nearest(double degrees) {
        int index = (int) Math.round(degrees / step);
        return half ? Math.min(Math.abs(index), angles.size() - 1) : Math.floorMod(index, angles.size());
    }

    /** The level less that on the axis, by degrees from the axis. */
    List<Point> offAxis(Beam beam) {
        return IntStream.range(0, angles.size())
                .mapToObj(i -> new Point(
                        Math.IEEEremainder(angles.get(i) - axis(), 360),
                        beam.levels().get(i) - beam.onAxis()))
                .toList();
    }

    static void write(Findings findings, TableWriter.Target out) throws IOException {
        Tones tones = findings.study().tones();
        List<Beams> all = IntStream.range(0, findings.study().emitters().size())
                .mapToObj(incident -> new Beams(findings, incident))
                .toList();
        List<String> columns =
                new ArrayList<>(List.of("wavenumber", "incident", "axis_deg", "level_db", "beamwidth_deg"));
        columns.addAll(tones.hertz() ? List.of("frequency_hz") : List.of());
        try (TableWriter writer = out.start(columns)) {
            for (ToneResult run : findings.runs()) {
                for (Beams beams : all) {
                    Beam beam = beams.at(run.tone());
                    writer.number(run.wavenumber())
                            .number(beams.incident)
                            .number(beams.axis())
                            .number(beam.onAxis())
                            .number(beam.width());
                    (tones.hertz() ? writer.number(tones.values().get(run.tone())) : writer).endRow();
                }
            }
        }
    }
}
