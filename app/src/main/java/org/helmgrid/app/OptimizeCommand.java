package org.helmgrid.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.helmgrid.app.cli.ClusterOptions;
import org.helmgrid.app.cli.Console;
import org.helmgrid.app.cli.Farewell;
import org.helmgrid.app.cli.ProblemOptions;
import org.helmgrid.app.cli.Session;
import org.helmgrid.study.executor.StudyExecutor;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.plot.Pictures;
import org.helmgrid.study.results.DesignReport;
import org.helmgrid.study.results.Overview;
import org.helmgrid.study.run.OptimizeRun;
import org.helmgrid.study.schedule.Failure;
import org.helmgrid.study.schedule.Workbench;
import org.helmgrid.study.sweep.Digest;
import org.helmgrid.study.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** From a design and its bounds to a better one. */
@Command(
        name = "optimize",
        description =
                "Vary the parameters within their bounds to a local optimum. An interrupted search resumes where it stopped.")
final class OptimizeCommand implements Callable<Integer> {
    @Mixin
    private ProblemOptions options = new ProblemOptions();

    @Mixin
    private ClusterOptions cluster = new ClusterOptions();

    private final Session session;

    OptimizeCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Optional<StudyExecutor> executor = cluster.executor(options);
        StudySpec study = options.read(session);
        // The results of solving the start stay where they are.
        Path folder = options.out().orElseGet(() -> options.folder(study).resolveSibling(study.name() + "-optimized"));
        Console console = session.console();
        Farewell farewell = new Farewell(console, List.of("interrupted; the same command resumes the search"));
        OptimizeRun run;
        try {
            run = OptimizeRun.into(
                    folder,
                    new Workbench(study, session.solver(), session.workers(), session.pluginPath()),
                    executor,
                    console,
                    session::seconds);
        } finally {
            farewell.withdraw();
        }
        Digest digest = run.digest();
        console.summary(study.name() + ": "
                + Overview.scope(study, run.report().confirmed().bodies()));
        console.summary(run.report().answers());
        console.summary(DesignReport.LOCAL);
        console.summary((digest.worst().converged() ? "Converged" : "NOT CONVERGED") + " in "
                + Numbers.duration(session.seconds()) + ". Results in " + folder + ": "
                + String.join(", ", run.files()));
        console.notes(digest.notes());
        console.warnings(digest.warnings());
        console.warnings(
                study.field().flatMap(view -> Pictures.unavailable()).stream().toList());
        console.errors(digest.errors());
        return digest.worst().converged() ? 0 : Failure.NOT_CONVERGED;
    }
}
