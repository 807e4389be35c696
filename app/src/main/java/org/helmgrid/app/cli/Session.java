package org.helmgrid.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.helmgrid.api.InputException;
import org.helmgrid.api.Workers;
import org.helmgrid.pipeline.Helmgrid;
import org.helmgrid.study.text.Packed;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options that hold for every command, and the console, threads and solver that follow from them. */
public final class Session {
    private static final int MAX_THREADS = 4096;

    @Option(
            names = {"-q", "--quiet"},
            scope = ScopeType.INHERIT,
            description = "Print only warnings and errors.")
    private boolean quiet;

    @Option(
            names = {"-v", "--verbose"},
            scope = ScopeType.INHERIT,
            description = "Print every iteration, and stack traces.")
    private boolean verbose;

    @Option(
            names = "--threads",
            paramLabel = "N",
            scope = ScopeType.INHERIT,
            description = "Use N threads (default: one for each core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--plugin-path",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "Also load plugins from the jars in DIR. May be repeated.")
    private List<Path> pluginPath = new ArrayList<>();

    private final Console.Streams streams;
    private final long start = System.nanoTime();
    private @Nullable Console console;
    private @Nullable Workers workers;
    private @Nullable Helmgrid solver;

    /** A session whose options are yet to be parsed. */
    public Session(Console.Streams streams) {
        this.streams = streams;
    }

    /** The program's version. */
    public static String version() {
        return Packed.text(Session.class.getResourceAsStream("version.txt")).strip();
    }

    /** Where to speak. */
    public synchronized Console console() {
        if (console == null) {
            console = new Console(streams, quiet, verbose);
        }
        return console;
    }

    /** The threads to work on. */
    public synchronized Workers workers() {
        if (workers == null) {
            if (threads < 1 || threads > MAX_THREADS) {
                throw new InputException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
            }
            workers = Workers.of(threads);
        }
        return workers;
    }

    /** The folders of further plugins. */
    public List<Path> pluginPath() {
        return List.copyOf(pluginPath);
    }

    /** The solver, which reports no progress unless it is given a listener. */
    public synchronized Helmgrid solver() {
        if (solver == null) {
            Preloader.await();
            Helmgrid.Builder builder = Helmgrid.builder().workers(workers());
            pluginPath.forEach(builder::pluginPath);
            solver = builder.build();
        }
        return solver;
    }

    /** The seconds since the command began. */
    public double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }
}
