package org.helmgrid.app;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.app.cli.Console;
import org.helmgrid.app.cli.ProblemOptions;
import org.helmgrid.app.cli.Session;
import org.helmgrid.app.folder.ResultFolder;
import org.helmgrid.app.input.Study;
import org.helmgrid.app.plot.Pictures;
import org.helmgrid.app.results.Overview;
import org.helmgrid.app.results.ResultFiles;
import org.helmgrid.app.run.Digest;
import org.helmgrid.app.run.Failure;
import org.helmgrid.app.run.Findings;
import org.helmgrid.app.run.Run;
import org.helmgrid.app.sweep.LocalExecutor;
import org.helmgrid.app.sweep.Sweep;
import org.helmgrid.app.sweep.SweepExecutor;
import org.helmgrid.app.text.Numbers;
import org.helmgrid.pipeline.Solution;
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
        Study study = options.read(session);
        if (ProblemOptions.lacksWavenumber(study)) {
            throw new InputException(
                    study.source().name() + " is a geometry file, so give --wavenumber or --frequency as well");
        }
        Optional<SweepExecutor> cluster = cluster();
        try (ResultFolder folder = ResultFolder.open(options.folder(study))) {
            folder.reserve(ResultFiles.names(study), options.inputs(study));
            return study.tones().size() == 1 && cluster.isEmpty()
                    ? finish(single(study), folder)
                    : sweep(study, cluster.orElseGet(LocalExecutor::new), folder);
        }
    }

    private Optional<SweepExecutor> cluster() {
        // spark-submit names its cluster in this property.
        if (master == null && System.getProperty("spark.master") == null) {
            return Optional.empty();
        }
        return Optional.of(ServiceLoader.load(SweepExecutor.Cluster.class)
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "--master needs the spark module, which this installation lacks; run ./helmgrid from the source tree, which builds it"))
                .connect(Optional.ofNullable(master)));
    }

    private Findings single(Study study) {
        Solution solution = session.solver().run(study.scene(), session.console());
        Run run = Run.of(study, 0, solution, session.console());
        return new Findings(study, solution.bodies(), tone -> run, Map.of());
    }

    private int sweep(Study study, SweepExecutor executor, ResultFolder folder) {
        // A fault in the scene or a plugin's name would fail every wavenumber alike, so it is found once, here.
        List<Double> tones = study.tones().values();
        List<Body> bodies = session.solver()
                .check(study.problem(tones.indexOf(Collections.min(tones))))
                .bodies();

        Sweep sweep = new Sweep(
                study,
                session.solver(),
                session.workers(),
                session.pluginPath(),
                folder.workArea("checkpoints"),
                session.console());
        Thread farewell =
                new Thread(() -> session.console().notes(List.of("interrupted; the same command resumes the sweep")));
        Runtime.getRuntime().addShutdownHook(farewell);
        Findings findings;
        boolean interrupted;
        try {
            findings = sweep.run(executor, bodies);
        } finally {
            interrupted = !withdraw(farewell);
        }
        if (interrupted) {
            // A cluster cancels its tasks on Ctrl-C, and those are no failures to publish.
            return INTERRUPTED;
        }
        int exitCode = finish(findings, folder);
        if (exitCode == 0 || findings.failures().size() == tones.size()) {
            sweep.discardCheckpoints();
        }
        return exitCode;
    }

    /** Whether the hook could be removed, which it cannot once the JVM is shutting down. */
    private static boolean withdraw(Thread hook) {
        try {
            return Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            return false;
        }
    }

    private int finish(Findings findings, ResultFolder folder) {
        Study study = findings.study();
        Console console = session.console();
        Digest digest = Digest.of(findings);
        if (findings.failures().size() < study.tones().size()) {
            console.stage("writing results");
            ResultFiles.solved(findings, digest, folder, session.workers(), session::seconds);
            List<String> files = folder.publish();
            console.summary(study.name() + ": " + Overview.scope(study, findings.bodies()));
            console.summary(Stream.concat(Overview.figures(study, digest).stream(), Overview.answers(findings).stream())
                    .toList());
            console.summary((digest.worst().converged() ? "Converged" : "NOT CONVERGED") + " in "
                    + Numbers.duration(session.seconds()) + ". Results in " + folder.path() + ": "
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
