package org.helmgrid.app;

import java.nio.file.Path;
import java.util.List;
import org.helmgrid.api.InputException;
import org.helmgrid.app.cli.Console;
import org.helmgrid.app.cli.ProblemOptions;
import org.helmgrid.app.cli.Session;
import org.helmgrid.app.paper.Modes;
import org.helmgrid.pipeline.Spectrum;
import org.helmgrid.study.folder.ResultFolder;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.plot.Pictures;
import org.helmgrid.study.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows why the single layer needs the weak inner product. */
@Command(
        name = "spectrum",
        description =
                "Draw the extreme eigenfunctions of the Laplace single layer, in the plain and the weak inner product.")
final class SpectrumCommand implements Runnable {
    private static final String TABLE = "spectrum.csv";
    private static final String PICTURE = "spectrum.png";
    private static final int MAX_COUNT = 16;

    @Mixin
    private ProblemOptions options = new ProblemOptions();

    @Option(names = "--count", paramLabel = "N", description = "The N smallest and the N largest (default: 2).")
    private int count = 2;

    private final Session session;

    SpectrumCommand(Session session) {
        this.session = session;
    }

    @Override
    public void run() {
        if (count < 1 || count > MAX_COUNT) {
            throw new InputException("--count must be from 1 to " + MAX_COUNT + ", not " + count);
        }
        StudySpec study = options.read(session);
        Console console = session.console();
        // Its own default folder, or it would replace the results of solving the same problem.
        try (ResultFolder folder = ResultFolder.open(options.out().orElse(Path.of(study.name() + "-spectrum")))) {
            folder.reserve(List.of(TABLE, PICTURE), study.inputs());
            console.stage("finding the eigenpairs");
            Spectrum spectrum = session.solver().spectrum(study.scene());
            Modes modes = new Modes(spectrum);
            String title = study.name() + ": "
                    + Numbers.counted(spectrum.lengths().size(), "element")
                    + (spectrum.unit() == 1 ? "" : ", lengths in multiples of " + Numbers.brief(spectrum.unit()));
            folder.write(TABLE, out -> modes.write(modes.extremes(count), out));
            Pictures.unavailable()
                    .ifPresentOrElse(
                            why -> console.warnings(List.of(why)),
                            () -> folder.write(PICTURE, out -> out.write(modes.picture(title, modes.extremes(count)))));
            List<String> files = folder.publish();
            console.summary(title + ", backend " + spectrum.backend());
            console.summary(modes.overview());
            console.summary("Results in " + folder.path() + ": " + String.join(", ", files));
            console.notes(study.notes());
            console.warnings(folder.warning().stream().toList());
        }
    }
}
