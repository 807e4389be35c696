package org.helmgrid.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.helmgrid.app.cli.ClusterOptions;
import org.helmgrid.app.cli.Console;
import org.helmgrid.app.cli.Farewell;
import org.helmgrid.app.cli.ProblemOptions;
import org.helmgrid.app.cli.Session;
import org.helmgrid.study.executor.StudyExecutor;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.plot.Pictures;
import org.helmgrid.study.results.Overview;
import org.helmgrid.study.results.SeriesFiles;
import org.helmgrid.study.run.SeriesRun;
import org.helmgrid.study.run.StudyRun;
import org.helmgrid.study.schedule.Workbench;
import org.helmgrid.study.sweep.Digest;
import org.helmgrid.study.sweep.Findings;
import org.helmgrid.study.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The main job: from a problem to a folder of results. */
@Command(
        name = "solve",
        description = "Solve a problem and write its results. An interrupted sweep resumes where it stopped.")
final class SolveCommand implements Callable<Integer> {
    private static final int INTERRUPTED = 130;
    private static final int MOST_DESIGNS = 30;

    @Mixin
    private ProblemOptions options = new ProblemOptions();

    @Mixin
    private ClusterOptions cluster = new ClusterOptions();

    private final Session session;

    SolveCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Optional<StudyExecutor> executor = cluster.executor(options);
        StudySpec study = options.read(session);

        Workbench bench = new Workbench(study, session.solver(), session.workers(), session.pluginPath());
        Path folder = options.folder(study);
        if (!study.parameters().series().isEmpty()) {
            return series(bench, executor, folder);
        }
        List<String> advice = StudyRun.scheduled(study, executor)
                ? List.of("interrupted; the same command resumes the sweep")
                : List.of();
        Farewell farewell = new Farewell(session.console(), advice);

        StudyRun run;
        boolean interrupted;
        try {
            run = StudyRun.of(bench, executor, Optional.of(folder), session.console());
        } finally {
            interrupted = !farewell.withdraw();
        }
        try (run) {
            // A cluster cancels its tasks on Ctrl-C, and those are no failures to publish.
            return interrupted ? INTERRUPTED : finish(run, folder);
        }
    }

    private int series(Workbench bench, Optional<StudyExecutor> executor, Path folder) {
        Console console = session.console();
        Farewell farewell = new Farewell(console, List.of("interrupted; the same command resumes the series"));
        SeriesRun run;
        try {
            run = SeriesRun.into(folder, bench, executor, console, session::seconds);
        } finally {
            farewell.withdraw();
        }
        SeriesFiles series = run.series();
        if (!run.files().isEmpty()) {
            console.summary(bench.study().name() + ": " + series.scope());
            console.table(series.rows().stream().limit(1 + MOST_DESIGNS).toList());
            if (series.designs().size() > MOST_DESIGNS) {
                console.summary("  ... and " + (series.designs().size() - MOST_DESIGNS) + " more in series.csv");
            }
            console.summary(
                    (series.converged() ? "Converged" : "NOT CONVERGED") + " in " + Numbers.duration(session.seconds())
                            + ". Results in " + folder + ": " + String.join(", ", run.files()));
        }
        console.notes(bench.study().notes());
        console.warnings(run.warnings());
        console.warnings(bench.study().field().flatMap(view -> Pictures.unavailable()).stream()
                .toList());
        console.errors(series.errors());
        return series.exitCode();
    }

    private int finish(StudyRun run, Path folder) {
        Findings findings = run.findings();
        StudySpec study = findings.study();
        Console console = session.console();
        Digest digest = run.digest();
        if (findings.any()) {
            console.stage("writing results");
            List<String> files = run.write(folder, session::seconds);
            console.summary(study.name() + ": " + Overview.scope(study, findings.bodies()));
            console.summary(Stream.concat(Overview.figures(study, digest).stream(), Overview.answers(findings).stream())
                    .toList());
            console.summary((digest.worst().converged() ? "Converged" : "NOT CONVERGED") + " in "
                    + Numbers.duration(session.seconds()) + ". Results in " + folder + ": "
                    + String.join(", ", files));
        }
        console.notes(digest.notes());
        console.warnings(digest.warnings());
        console.warnings(
                study.field().flatMap(view -> Pictures.unavailable()).stream().toList());
        console.errors(digest.errors());
        findings.failures().values().forEach(console::trace);
        return run.exitCode();
    }
}
