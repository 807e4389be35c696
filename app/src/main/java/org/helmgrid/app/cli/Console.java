package org.helmgrid.app.cli;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.helmgrid.pipeline.Progress;
import org.helmgrid.study.schedule.Failure;
import org.helmgrid.study.text.Numbers;

/**
 * Where a command speaks. Results go to standard output, and all else to standard error. On a terminal, progress keeps to
 * one line that is rewritten; elsewhere each stage has its own, with no control codes. Thread-safe.
 */
public final class Console implements Progress {
    private static final int MOST_MESSAGES = 12;
    private static final int STATUS_WIDTH = 78;

    /** What would break a line of ours in two, so that the rest could pass for a message of its own. */
    private static final Pattern LINE_BREAK = Pattern.compile("\\R");

    /** Control codes but the tab, and the marks that reorder text by its direction of writing. */
    private static final Pattern STEERING =
            Pattern.compile("[\\p{Cc}\\u061C\\u200E\\u200F\\u202A-\\u202E\\u2066-\\u2069&&[^\\t]]");

    private final Set<String> warned = new HashSet<>();
    private final Streams streams;
    private final boolean quiet;
    private final boolean verbose;
    private String stage = "";
    private boolean statusShown;

    /**
     * The two streams of a process.
     *
     * @param out standard output
     * @param err standard error
     * @param terminal whether standard error is a terminal
     */
    public record Streams(PrintWriter out, PrintWriter err, boolean terminal) {}

    Console(Streams streams, boolean quiet, boolean verbose) {
        this.streams = streams;
        this.quiet = quiet;
        this.verbose = verbose;
    }

    /** Prints a line of a result, even with {@code --quiet}. */
    public synchronized void print(String line) {
        write(streams.out(), line);
    }

    /** Prints a line about results that are in files, unless {@code --quiet}. */
    public void summary(String line) {
        if (!quiet) {
            print(line);
        }
    }

    /** Prints labels and values in two columns, unless {@code --quiet}. */
    public void summary(List<List<String>> rows) {
        int width = rows.stream().mapToInt(row -> row.get(0).length()).max().orElse(0);
        rows.forEach(row ->
                summary("  " + row.get(0) + " ".repeat(width + 2 - row.get(0).length()) + row.get(1)));
    }

    /** Prints rows in columns that are aligned on the right, unless {@code --quiet}. */
    public void table(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            summary(IntStream.range(0, row.size())
                    .mapToObj(column ->
                            " ".repeat(2 + widths[column] - row.get(column).length()) + row.get(column))
                    .collect(Collectors.joining()));
        }
    }

    /** Prints repairs and conversions, unless {@code --quiet}. */
    public void notes(List<String> notes) {
        messages("note: ", quiet ? List.of() : notes);
    }

    /** Prints those of the warnings that it has not printed before, even with {@code --quiet}. */
    public synchronized void warnings(List<String> warnings) {
        messages("warning: ", warnings.stream().filter(warned::add).toList());
    }

    /** Prints errors. */
    public void errors(List<String> errors) {
        messages("error: ", errors);
    }

    /** Prints a failure's stack trace, with {@code --verbose}. */
    public synchronized void trace(Failure failure) {
        if (verbose) {
            failure.trace().lines().forEach(line -> write(streams.err(), "  " + line));
        }
    }

    @Override
    public synchronized void stage(String description) {
        stage = description;
        if (streams.terminal() && !verbose) {
            status(description);
        } else if (!quiet) {
            write(streams.err(), description);
        }
    }

    @Override
    public synchronized void iteration(int iteration, double residual) {
        if (verbose && !quiet) {
            write(streams.err(), "  " + step(iteration, residual));
        } else if (streams.terminal()) {
            status(stage + ": " + step(iteration, residual));
        }
    }

    private static String step(int iteration, double residual) {
        return "iteration " + iteration + ", residual " + Numbers.rounded(residual, 2);
    }

    private synchronized void messages(String prefix, List<String> messages) {
        int shown = verbose ? messages.size() : Math.min(messages.size(), MOST_MESSAGES);
        messages.subList(0, shown).forEach(message -> write(streams.err(), prefix + message));
        if (shown < messages.size()) {
            write(streams.err(), prefix + (messages.size() - shown) + " more like these are in summary.json");
        }
    }

    private void status(String text) {
        if (!quiet) {
            streams.err().print("\r" + inert(text.substring(0, Math.min(text.length(), STATUS_WIDTH))) + "\033[K");
            streams.err().flush();
            statusShown = true;
        }
    }

    private void write(PrintWriter stream, String line) {
        if (statusShown) {
            streams.err().print("\r\033[K");
            streams.err().flush();
            statusShown = false;
        }
        stream.println(inert(line));
        stream.flush();
    }

    /** Names come from users' files, and must not steer the terminal. */
    private static String inert(String text) {
        return STEERING.matcher(LINE_BREAK.matcher(text).replaceAll(" ")).replaceAll("?");
    }
}
