package org.helmgrid.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helmgrid.app.cli.ClusterOptions;
import org.helmgrid.app.cli.Console;
import org.helmgrid.app.cli.Farewell;
import org.helmgrid.app.cli.ProblemOptions;
import org.helmgrid.app.cli.Session;
import org.helmgrid.study.executor.StudyExecutor;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.modes.ModeStudy;
import org.helmgrid.study.plot.Pictures;
import org.helmgrid.study.results.ModeOverview;
import org.helmgrid.study.run.ModeRun;
import org.helmgrid.study.schedule.Failure;
import org.helmgrid.study.schedule.Workbench;
import org.helmgrid.study.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** From a scene and a window of wavenumbers to its resonances. */
@Command(
        name = "modes",
        description =
                "Find every resonance in the problem's window of modes. An interrupted search resumes where it stopped.")
final class ModesCommand implements Callable<Integer> {
    private static final int MOST_ROWS = 30;

    @Mixin
    private ProblemOptions options = new ProblemOptions();

    @Mixin
    private ClusterOptions cluster = new ClusterOptions();

    private final Session session;

    ModesCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Optional<StudyExecutor> executor = cluster.executor(options);
        StudySpec study = options.read(session);
        Path named = options.folder(study);
        // The results of solving the same file stay where they are.
        Path folder = study.scene().isForModesOnly() || options.out().isPresent()
                ? named
                : named.resolveSibling(study.name() + "-modes");
        Workbench bench = new Workbench(study, session.solver(), session.workers(), session.pluginPath());
        Farewell farewell =
                new Farewell(session.console(), List.of("interrupted; the same command resumes the search"));
        ModeRun run;
        try {
            run = ModeRun.into(folder, bench, executor, session.console(), session::seconds);
        } finally {
            farewell.withdraw();
        }
        show(run, folder);
        return run.search().found().converged() ? 0 : Failure.NOT_CONVERGED;
    }

    private void show(ModeRun run, Path folder) {
        ModeStudy search = run.search();
        Console console = session.console();
        console.summary(search.study().name() + ": " + ModeOverview.scope(search.study(), search.bodies()));
        List<List<String>> rows = ModeOverview.rows(search);
        if (!rows.isEmpty()) {
            console.table(
                    Stream.concat(Stream.of(ModeOverview.COLUMNS), rows.stream().limit(MOST_ROWS))
                            .toList());
        }
        if (rows.size() > MOST_ROWS) {
            console.summary("  ... and " + (rows.size() - MOST_ROWS) + " more in modes.csv");
        }
        console.summary(ModeOverview.figures(search));
        Map<Boolean, List<String>> files =
                run.files().stream().collect(Collectors.partitioningBy(name -> name.startsWith("mode_")));
        List<String> fields = files.getOrDefault(true, List.of());
        console.summary((search.found().converged() ? "Converged" : "NOT CONVERGED") + " in "
                + Numbers.duration(session.seconds()) + ". Results in " + folder + ": "
                + String.join(", ", files.getOrDefault(false, List.of()))
                + (fields.isEmpty()
                        ? ""
                        : ", and " + Numbers.counted(fields.size(), "field") + " from " + fields.get(0) + " on"));
        console.notes(search.notes());
        console.warnings(run.warnings());
        console.warnings(search.study().field().flatMap(view -> Pictures.unavailable()).stream()
                .toList());
        console.errors(search.found().shortfall().stream().toList());
    }
}
