package org.helmgrid.study.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.Problem;

/**
 * Which field is sampled for the pictures and the VTK file, and where.
 *
 * @param tone the index of the wavenumber
 * @param incident the index of the incident wave
 * @param window the part of the plane
 * @param samples along the window's longer side
 */
public record FieldView(int tone, int incident, Window window, int samples) {
    private static final int MAX_SAMPLES = 4000;

    /** Beyond this many wavelengths across, a picture of a wave turns to moiré. */
    private static final int CLEAR_WAVELENGTHS = 40;

    /** A decaying mode grows with the distance, and in a wide margin would outshine what resonates. */
    private static final double AROUND_MODES = 0.4;

    static FieldView read(KeyValue field, Problem problem, Tones tones) {
        Section keys = field.section("at", "incident", "window", "samples");
        Window window = keys.optional("window")
                .map(FieldView::window)
                .orElseGet(() -> Window.of(problem, margin(problem, tones)));
        double wavelengthsPerUnit = window.extent() / (tones.hertz() ? problem.soundSpeed() : 2 * Math.PI);
        List<Double> sorted = tones.values().stream().sorted().toList();
        double target = keys.optional("at")
                .map(KeyValue::positive)
                .orElse(Math.min(sorted.get(sorted.size() / 2), CLEAR_WAVELENGTHS / wavelengthsPerUnit));
        int tone = IntStream.range(0, tones.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(tones.values().get(i) - target)))
                .orElseThrow();
        int incident = keys.optional("incident")
                .map(index -> index.count(0, Integer.MAX_VALUE))
                .orElse(0);
        if (incident > 0 && incident >= problem.incidents().size()) {
            throw keys.required("incident")
                    .expected("the index from 0 of one of the "
                            + problem.incidents().size() + " incident waves");
        }
        int automatic = (int) Math.max(
                220, Math.min(640, 10 * wavelengthsPerUnit * tones.values().get(tone)));
        return new FieldView(
                tone,
                incident,
                window,
                keys.optional("samples")
                        .map(count -> count.count(2, MAX_SAMPLES))
                        .orElse(automatic));
    }

    /** Room for two wavelengths around the bodies, within reason, in units of their extent. */
    private static double margin(Problem problem, Tones tones) {
        if (problem.isForModesOnly()) {
            return AROUND_MODES;
        }
        double wavelength = (tones.hertz() ? problem.soundSpeed() : 2 * Math.PI) / Collections.max(tones.values());
        double wanted = 2 * wavelength / Window.core(problem).extent();
        return problem.wavenumber() > 0 ? Math.max(0.9, Math.min(2.5, wanted)) : 0.9;
    }

    static Window window(KeyValue field) {
        List<Point> corners = field.points();
        if (corners.size() != 2
                || corners.get(0).x() >= corners.get(1).x()
                || corners.get(0).y() >= corners.get(1).y()) {
            throw field.error("must be the lower left corner and then the upper right one, as in [[-2, -1], [2, 1]]");
        }
        return new Window(
                corners.get(0).x(),
                corners.get(0).y(),
                corners.get(1).x(),
                corners.get(1).y());
    }

    /** The samples in a row. */
    public int columns() {
        return along(window.width());
    }

    /** The samples in a column. */
    public int rows() {
        return along(window.height());
    }

    /** The sample points, row by row from the lower left corner. */
    public List<Point> points() {
        int columns = columns();
        int rows = rows();
        List<Point> points = new ArrayList<>(columns * rows);
        for (int j = 0; j < rows; j++) {
            for (int i = 0; i < columns; i++) {
                points.add(new Point(
                        window.left() + window.width() * i / (columns - 1),
                        window.bottom() + window.height() * j / (rows - 1)));
            }
        }
        return points;
    }

    private int along(double length) {
        return Math.max(2, (int) Math.round(samples * length / window.extent()));
    }
}
