package org.helmgrid.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.app.cli.Console;
import org.helmgrid.app.cli.ProblemOptions;
import org.helmgrid.app.cli.Session;
import org.helmgrid.study.executor.ClusterProvider;
import org.helmgrid.study.executor.StudyExecutor;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.plot.Pictures;
import org.helmgrid.study.results.Overview;
import org.helmgrid.study.run.StudyRun;
import org.helmgrid.study.schedule.Failure;
import org.helmgrid.study.schedule.Workbench;
import org.helmgrid.study.sweep.Digest;
import org.helmgrid.study.sweep.Findings;
import org.helmgrid.study.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The main job: from a problem to a folder of results. */
@Command(
        name = "solve",
        description = "Solve a problem and write its results. An interrupted sweep resumes where it stopped.")
final class SolveCommand implements Callable<Integer> {
    private static final int INTERRUPTED = 130;

    @Mixin
    private ProblemOptions options = new ProblemOptions();

    @Option(names = "--master", paramLabel = "URL", description = "Run the sweep on the Apache Spark cluster at URL.")
    private @Nullable String master;

    private final Session session;

    SolveCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Optional<ClusterProvider> cluster = cluster();
        cluster.ifPresent(options::locate);
        StudySpec study = options.read(session);
        Optional<StudyExecutor> executor = cluster.map(provider -> provider.executor(Optional.ofNullable(master)));
        Workbench bench = new Workbench(study, session.solver(), session.workers(), session.pluginPath());
        Path folder = options.folder(study);
        List<String> advice = StudyRun.scheduled(study, executor)
                ? List.of("interrupted; the same command resumes the sweep")
                : List.of();
        Thread farewell = new Thread(() -> session.console().notes(advice));
        Runtime.getRuntime().addShutdownHook(farewell);
        StudyRun run;
        boolean interrupted;
        try {
            run = StudyRun.of(bench, executor, Optional.of(folder), session.console());
        } finally {
            interrupted = !withdraw(farewell);
        }
        try (run) {
            // A cluster cancels its tasks on Ctrl-C, and those are no failures to publish.
            return interrupted ? INTERRUPTED : finish(run, folder);
        }
    }

    private Optional<ClusterProvider> cluster() {
        // spark-submit names its cluster in this property.
        if (master == null && System.getProperty("spark.master") == null) {
            return Optional.empty();
        }
        return Optional.of(
                ServiceLoader.load(ClusterProvider.class)
                        .findFirst()
                        .orElseThrow(
                                () -> new InputException(
                                        "--master needs the spark module, which this installation lacks; run ./helmgrid from the source tree, which builds it")));
    }

    /** Whether the hook could be removed, which it cannot once the JVM is shutting down. */
    private static boolean withdraw(Thread hook) {
        try {
            return Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            return false;
        }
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
        return findings.failures().values().stream()
                .mapToInt(Failure::exitCode)
                .min()
                .orElse(digest.worst().converged() ? 0 : Failure.NOT_CONVERGED);
    }
}
