package org.helmgrid.study.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.study.input.Backdrop;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.input.Tones;
import org.helmgrid.study.sweep.Digest;
import org.helmgrid.study.sweep.Figures;
import org.helmgrid.study.sweep.Findings;
import org.helmgrid.study.sweep.NumberTable;
import org.helmgrid.study.sweep.Output;
import org.helmgrid.study.sweep.ToneResult;
import org.helmgrid.study.text.Numbers;

/** The few lines about a study that the terminal and the report both show, each a label and a value. */
public final class Overview {
    private static final int MAX_LINES = 12;
    static final String NO_VALUE = "no value";

    private Overview() {}

    /** What was asked, in a phrase. */
    public static String scope(StudySpec study, List<Body> bodies) {
        Tones tones = study.tones();
        String range = tones.size() == 1
                ? tones.label(0)
                : Numbers.counted(tones.size(), tones.noun()) + " from "
                        + Numbers.brief(Collections.min(tones.values())) + " to "
                        + Numbers.brief(Collections.max(tones.values())) + (tones.hertz() ? " Hz" : "");

        long waves =
                study.emitters().stream().filter(emitter -> !emitter.silent()).count();
        return scene(study, bodies) + ", " + range + (study.scene().isDriven() ? ", driven" : "")
                + (waves == 0 ? "" : ", " + Numbers.counted(waves, "incident wave"));
    }

    /** The bodies and their surroundings, in a phrase. */
    static String scene(StudySpec study, List<Body> bodies) {
        Backdrop backdrop = Backdrop.of(study.scene());
        int strips = (int) bodies.stream().filter(backdrop::isStrip).count();
        int free = bodies.size() - strips - (backdrop.enclosed() ? 1 : 0);
        return (backdrop.enclosed()
                        ? "an enclosure" + (free > 0 ? " with " + Numbers.counted(free, "body") : "")
                        : Numbers.counted(free, "body"))
                + study.scene().period().stream()
                        .mapToObj(period -> " repeating every " + Numbers.brief(period))
                        .findFirst()
                        .orElse("")
                + backdrop.floor().map(floor -> " over " + floor).orElse("")
                + (strips > 0 ? " with " + Numbers.counted(strips, "strip") : "");
    }

    /** How the solves went. */
    public static List<List<String>> figures(StudySpec study, Digest digest) {
        Figures worst = digest.worst();
        return List.of(
                List.of("unknowns", Integer.toString(worst.unknowns())),
                List.of("iterations", Integer.toString(worst.iterations())),
                List.of("residual", Numbers.rounded(worst.residual(), 2)),
                List.of(
                        "estimated error",
                        study.scene().mesh().isPresent()
                                ? "not estimated on a fixed mesh"
                                : Numbers.rounded(worst.estimatedError(), 2) + " (asked for "
                                        + Numbers.brief(study.scene().accuracy()) + ")"),
                List.of("operator memory", Numbers.bytes(worst.operatorBytes())),
                List.of(
                        "plugins",
                        digest.usedPlugins().isEmpty()
                                ? "none"
                                : String.join(", ", digest.usedPlugins().values())));
    }

    /** The headline results: the A-weighted loss of a sweep, the response of a loudspeaker or a room, or what a single solve gives. */
    public static List<List<String>> answers(Findings findings) {
        StudySpec study = findings.study();
        List<List<String>> lines = new ArrayList<>();
        lines.addAll(RowPowers.wanted(study) ? new RowPowers(findings).answers() : List.of());
        lines.addAll(study.diffusion() ? new DiffusionBands(findings).answers() : List.of());
        if (study.combined() && !study.spectrum().isEmpty()) {
            Energies sums = new Bands(findings).combined();
            for (int row = 0; row < Math.min(sums.rows(), MAX_LINES); row++) {
                lines.add(List.of(
                        "level at " + Bands.place(study, row),
                        Double.isNaN(sums.level(row))
                                ? NO_VALUE
                                : decibels(sums.level(row), "dB(A)") + ", insertion loss "
                                        + decibels(sums.insertionLoss(row), "dB(A)")));
            }
        } else if (!study.spectrum().isEmpty()) {
            double[] losses = new Bands(findings).aWeighted();
            for (int row = 0; row < Math.min(losses.length, MAX_LINES); row++) {
                lines.add(List.of("insertion loss at " + Bands.receiver(study, row), decibels(losses[row], "dB(A)")));
            }
        } else if (Responses.wanted(study)) {
            lines.addAll(new Responses(findings).answers());
        } else if (study.tones().size() == 1 && study.scene().incidents().size() <= 1) {
            findings.run(0).ifPresent(run -> single(findings, run, lines));
        }
        return lines;
    }

    private static void single(Findings findings, ToneResult run, List<List<String>> lines) {
        NumberTable wave = run.table(Output.CROSS_SECTIONS);
        if (wave.rows() > 0 && !Double.isNaN(wave.get(0, "scattering"))) {
            lines.add(List.of(
                    "cross sections",
                    Stream.of("scattering", "absorption", "extinction")
                            .map(name -> name + " " + Numbers.brief(wave.get(0, name)))
                            .collect(Collectors.joining(", "))));
        }
        if (wave.rows() > 0) {
            lines.add(List.of(
                    "target strength", decibels(wave.get(0, "monostatic_target_strength_db"), "dB") + ", monostatic"));
        }
        NumberTable charges = run.table(Output.CHARGES);
        if (charges.rows() > 0) {
            lines.add(List.of(
                    "logarithmic capacity",
                    Numbers.rounded(run.table(Output.CAPACITY).get(0, "logarithmic_capacity"), 10)));
        }
        for (int body = 0; body < Math.min(charges.rows(), MAX_LINES); body++) {
            lines.add(List.of(
                    "charge on " + findings.bodies().get(body).name(),
                    Numbers.rounded(charges.get(body, "charge"), 8)));
        }
        NumberTable points = run.table(Output.POINTS);
        for (int row = 0; row < points.rows() && points.rows() <= MAX_LINES; row++) {
            String place = Bands.receiver(findings.study(), row);
            lines.add(
                    findings.study().laplace()
                            ? List.of("potential at " + place, potential(points.get(row, "total_re")))
                            : List.of(
                                    "insertion loss at " + place,
                                    decibels(points.get(row, "insertion_loss_db"), "dB")));
        }
    }

    static String decibels(double value, String unit) {
        return Double.isNaN(value) ? NO_VALUE : String.format(Locale.ROOT, "%.1f %s", value, unit);
    }

    private static String potential(double value) {
        return Double.isNaN(value) ? NO_VALUE : Numbers.rounded(value, 8);
    }
}
