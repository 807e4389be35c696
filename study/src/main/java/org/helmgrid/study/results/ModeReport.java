package org.helmgrid.study.results;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.Mode;
import org.helmgrid.pipeline.ModeWindow;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.study.folder.ResultFolder;
import org.helmgrid.study.input.FieldView;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.modes.ModeStudy;
import org.helmgrid.study.plot.Chart;
import org.helmgrid.study.plot.CurvePictures;
import org.helmgrid.study.plot.ModePictures;
import org.helmgrid.study.plot.Pictures;
import org.helmgrid.study.plot.SampledField;
import org.helmgrid.study.plot.ScenePictures;
import org.helmgrid.study.text.Numbers;

/** Stages the pictures of a search for resonances, and the page that shows them. */
final class ModeReport {
    static final String OVERVIEW = "modes.png";
    static final String PAGE = "report.html";

    /** The most fields that the page holds itself, at some 60 kB each. */
    private static final int MOST_SHOWN = 120;

    private final ModeStudy search;
    private final StudySpec study;
    private final List<Mode> modes;
    private final FieldView view;
    private final ResultFolder folder;
    private final Map<String, byte[]> shown = new ConcurrentHashMap<>();

    ModeReport(ModeStudy search, FieldView view, ResultFolder folder) {
        this.search = search;
        this.view = view;
        this.folder = folder;
        study = search.study();
        modes = search.found().modes();
    }

    void write(List<String> warnings, Workers workers) {
        if (Pictures.unavailable().isEmpty()) {
            ScenePictures scene = new ScenePictures(search.bodies(), withoutSources(), window().isInHertz() ? "m" : "");
            shown.put(ResultFiles.GEOMETRY, staged(ResultFiles.GEOMETRY, scene.geometry(study.name())));
            if (!modes.isEmpty()) {
                shown.put(OVERVIEW, staged(OVERVIEW, overview()));
            }
            workers.forEach(modes.size(), mode -> {
                byte[] png = staged(fileName(mode), scene.realPart(caption(mode), field(mode)));
                if (mode < MOST_SHOWN) {
                    shown.put(fileName(mode), ModePictures.halved(png));
                }
            });
        }
        folder.write(PAGE, out -> out.write(page(warnings).getBytes(StandardCharsets.UTF_8)));
    }

    private ModeWindow window() {
        return study.scene().modes().orElseThrow();
    }

    /** A file may have sources and receivers for other commands, which play no part here. */
    private Problem withoutSources() {
        Problem scene = study.scene();
        Problem.Builder bare = Problem.builder().modes(window()).soundSpeed(scene.soundSpeed());
        scene.scatterers().forEach(bare::scatterer);
        scene.enclosure().ifPresent(bare::enclosure);
        scene.groundCondition().ifPresent(bare::ground);
        scene.groundStrips().forEach(bare::groundStrip);
        return bare.build();
    }

    private byte[] staged(String name, byte[] png) {
        folder.write(name, out -> out.write(png));
        return png;
    }

    private String fileName(int mode) {
        return String.format(Locale.ROOT, modes.size() < 1000 ? "mode_%03d.png" : "mode_%04d.png", mode + 1);
    }

    private String caption(int index) {
        Mode mode = modes.get(index);
        return "Mode " + (index + 1) + ": "
                + (window().isInHertz()
                        ? Numbers.brief(mode.frequency()) + " Hz"
                        : "wavenumber " + Numbers.brief(mode.wavenumber().re()))
                + (Double.isFinite(mode.q()) ? ", Q = " + Numbers.rounded(mode.q(), 3) : "")
                + (search.found().converged() ? "" : " (NOT CONVERGED)");
    }

    /** At the phase at which most of it is real, and with an amplitude of 1. */
    private SampledField field(int mode) {
        SampledField raw = new SampledField(view.window(), view.columns(), view.rows(), search.field(mode));
        Complex squares = IntStream.range(0, view.columns() * view.rows())
                .mapToObj(raw::at)
                .filter(Complex::isFinite)
                .map(value -> value.times(value))
                .reduce(Complex.ZERO, Complex::plus);
        Complex factor = Complex.polar(1 / raw.amplitude(), -squares.arg() / 2);
        return new SampledField(
                view.window(),
                view.columns(),
                view.rows(),
                point -> raw.at(point).times(factor));
    }

    /** The plane of κ, or where all modes are real their rising number. */
    private byte[] overview() {
        ModeWindow.Range imaginary = search.found().imaginary();
        if (imaginary.from() < imaginary.to()) {
            return ModePictures.plane(modes, window().real(study.scene().soundSpeed()), imaginary);
        }
        boolean hertz = window().isInHertz();
        List<Point> steps = IntStream.range(0, modes.size())
                .mapToObj(i -> new Point(
                        hertz
                                ? modes.get(i).frequency()
                                : modes.get(i).wavenumber().re(),
                        i + 1))
                .toList();
        return CurvePictures.lines(new Chart(
                "Resonances",
                new Chart.Axis(hertz ? "frequency (Hz)" : "wavenumber", Chart.Scale.LINEAR),
                new Chart.Axis("mode", Chart.Scale.WHOLE),
                List.of(new Chart.Trace("modes in the window", steps))));
    }

    private String page(List<String> warnings) {
        HtmlPage page = new HtmlPage(study, shown, ModeOverview.scope(study, search.bodies()));
        page.status(search.found().converged());
        page.messages("bad", "Error: ", search.found().shortfall().stream().toList());
        page.messages("warning", "Warning: ", warnings);
        page.picture(OVERVIEW, "The resonances in the window");
        page.table(ModeOverview.COLUMNS, ModeOverview.rows(search).stream(), "modes.csv");
        if (shown.containsKey(fileName(0))) {
            page.heading("Fields");
            page.append("<div class=\"gallery\">\n");
            IntStream.range(0, modes.size()).forEach(mode -> page.picture(fileName(mode), caption(mode)));
            page.append("</div>\n");
            page.messages(
                    "note",
                    "",
                    modes.size() > MOST_SHOWN
                            ? List.of("The other fields are in " + fileName(MOST_SHOWN) + " and the files after it.")
                            : List.of());
        }
        page.geometry(search.bodies(), search.notes());
        page.heading("How it was solved");
        page.table(List.of("figure", "value"), ModeOverview.figures(search).stream());
        page.input();
        return page.text();
    }
}
