package org.helmgrid.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.app.cli.ProblemOptions;
import org.helmgrid.app.cli.Session;
import org.helmgrid.pipeline.Preview;
import org.helmgrid.study.folder.ResultFolder;
import org.helmgrid.study.input.Backdrop;
import org.helmgrid.study.input.ConditionNotation;
import org.helmgrid.study.input.Parametrisation;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.input.Window;
import org.helmgrid.study.plot.Pictures;
import org.helmgrid.study.results.Inspection;
import org.helmgrid.study.results.ModeOverview;
import org.helmgrid.study.results.Overview;
import org.helmgrid.study.results.ResultFiles;
import org.helmgrid.study.schedule.Workbench;
import org.helmgrid.study.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Shows what was understood of a problem. */
@Command(name = "check", description = "Read and validate a problem or a geometry file, and draw it. Solves nothing.")
final class CheckCommand implements Runnable {
    private static final int MOST_BODIES = 20;

    @Mixin
    private ProblemOptions options = new ProblemOptions();

    private final Session session;

    CheckCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        StudySpec study = options.read(session);

        List<String> names = List.of(ResultFiles.GEOMETRY, ResultFolder.SUMMARY);
        Path path = options.folder(study);
        // A look at the input must not wipe out results that took hours, unless --out says so.
        boolean holdsResults = options.out().isEmpty() && !names.containsAll(ResultFolder.published(path));
        try (ResultFolder folder = ResultFolder.open(holdsResults ? path.resolve("check") : path)) {
            folder.reserve(names, study.inputs());
            Inspection inspection = Inspection.of(
                    new Workbench(study, session.solver(), session.workers(), session.pluginPath()),
                    Stream.concat(folder.warning().stream(), Pictures.unavailable().stream())
                            .toList());
            ResultFiles.checked(inspection, folder);
            List<String> files = folder.publish();
            show(inspection);
            session.console().summary("The input is valid. See " + folder.path() + ": " + String.join(", ", files));
            session.console().notes(inspection.notes());
            session.console().warnings(inspection.warnings());
        }
    }

    private void show(Inspection inspection) {
        StudySpec study = inspection.study();
        Preview preview = inspection.preview();
        IntSummaryStatistics solves = inspection.solves();
        List<Body> bodies = preview.bodies();
        boolean guessed = study.lacksWavenumber();
        session.console()
                .summary(study.name() + ": "
                        + (guessed
                                ? Numbers.counted(bodies.size(), "body")
                                        + "; no wavenumber was given, so one wavelength spans the scene"
                                : study.scene().isForModesOnly()
                                        ? ModeOverview.scope(study, bodies)
                                        : Overview.scope(study, bodies)));
        List<List<String>> rows = new ArrayList<>();
        for (Body body : bodies.subList(0, Math.min(bodies.size(), MOST_BODIES))) {
            rows.add(List.of(
                    body.name(),
                    Backdrop.of(study.scene()).kind(body, bodies) + ", "
                            + Numbers.counted(body.sides().size(), "side") + ", length " + Numbers.brief(body.length())
                            + ", " + ConditionNotation.describe(body)));
        }
        if (bodies.size() > MOST_BODIES) {
            rows.add(List.of("...", bodies.size() - MOST_BODIES + " more in summary.json"));
        }
        Window box = bodies.isEmpty() ? Window.core(study.scene()) : Window.around(bodies);
        Parametrisation parameters = study.parameters();
        if (!parameters.design().names().isEmpty()) {
            rows.add(List.of(
                    "parameters",
                    Parametrisation.describe(parameters.design())
                            + (parameters.series().isEmpty()
                                    ? ""
                                    : "; the first of "
                                            + Numbers.counted(
                                                    parameters.designs().size(), "design"))));
        }
        rows.add(List.of(
                "extent",
                Numbers.brief(box.width()) + " by " + Numbers.brief(box.height())
                        + (study.tones().hertz() ? " m" : "")));
        if (!study.laplace()) {
            rows.add(List.of(
                    "size",
                    Numbers.rounded(preview.wavelengths(), 3) + " wavelengths at "
                            + study.tones().label(inspection.highest())));
        }
        rows.add(List.of(
                "unknowns", preview.unknowns() + (study.scene().mesh().isPresent() ? "" : " on the first mesh")));

        rows.add(List.of(
                "solves",
                solves.getMin()
                        + (study.spatial()
                                ? " in the first round, and up to about " + solves.getMax() + " in all"
                                : "")));
        inspection
                .search()
                .ifPresent(own -> rows.add(List.of(
                        "modes",
                        "about " + Math.round(own.expectedModes()) + " by Weyl's estimate; their search starts with "
                                + own.firstSolves() + " solves")));
        rows.add(List.of(
                "memory",
                "about " + Numbers.bytes(preview.bytes()) + " of "
                        + Numbers.bytes(Runtime.getRuntime().maxMemory())));
        session.console().summary(rows);
    }
}
