package org.helmgrid.app.serve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.GeometryReader;
import org.helmgrid.app.cli.Session;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.results.Inspection;
import org.helmgrid.study.results.ResultsInMemory;
import org.helmgrid.study.run.ModeRun;
import org.helmgrid.study.run.StudyRun;
import org.helmgrid.study.schedule.Failure;
import org.helmgrid.study.schedule.Workbench;

/** Does the work of one request, and replies. Interrupting its thread cancels it. */
final class Job implements Runnable {
    private final long start = System.nanoTime();
    private final Session session;
    private final Pipe pipe;
    private final List<String> words;

    Job(Session session, Pipe pipe, List<String> words) {
        this.session = session;
        this.pipe = pipe;
        this.words = words;
    }

    @Override
    public void run() {
        Optional<Failure> failure;
        try {
            failure = answer(Inquiry.of(words));
        } catch (IOException | RuntimeException | Error e) {
            failure = Optional.of(Failure.of(e));
        }
        try {
            pipe.write(
                    "end",
                    failure.map(why -> List.of(String.valueOf(why.exitCode()), why.message(), why.trace()))
                            .orElse(List.of("0", "", "")));
        } catch (UncheckedIOException e) {
            // The client has gone, as the server is about to notice.
        }
    }

    private Optional<Failure> answer(Inquiry request) throws IOException {
        StudySpec study = request.read(session.solver().providers(GeometryReader.class));
        // They may be why a later step fails.
        pipe.write("warnings", study.warnings());
        Workbench bench = new Workbench(study, session.solver(), session.workers(), session.pluginPath());
        return switch (request.verb()) {
            case "solve" -> solve(bench, request.out());
            case "modes" -> modes(bench, request.out());
            case "check" -> check(bench);
            default -> throw new InputException("there is no request named " + request.verb());
        };
    }

    private Optional<Failure> solve(Workbench bench, Optional<Path> out) throws IOException {
        try (StudyRun run = StudyRun.of(bench, Optional.empty(), out, this::stage)) {
            pipe.write("warnings", run.digest().warnings());
            out.ifPresent(folder -> run.write(folder, this::seconds));
            if (run.findings().any()) {
                send(ResultsInMemory.solved(run.findings(), run.digest(), bench.workers(), seconds()));
            }
            String trace = run.findings().failures().values().stream()
                    .map(Failure::trace)
                    .findFirst()
                    .orElse("");
            return Optional.of(new Failure(
                            run.exitCode(), String.join("\n", run.digest().errors()), trace))
                    .filter(failure -> failure.exitCode() != 0);
        }
    }

    private Optional<Failure> modes(Workbench bench, Optional<Path> out) throws IOException {
        ModeRun run = out.map(folder -> ModeRun.into(folder, bench, Optional.empty(), this::stage, this::seconds))
                .orElseGet(() -> ModeRun.inMemory(bench, Optional.empty(), this::stage));
        pipe.write("warnings", run.warnings());
        send(ResultsInMemory.searched(run.search(), run.warnings(), seconds()));
        return run.search().found().shortfall().map(why -> new Failure(Failure.NOT_CONVERGED, why, ""));
    }

    private Optional<Failure> check(Workbench bench) throws IOException {
        Inspection inspection = Inspection.of(bench, List.of());
        pipe.write("warnings", inspection.warnings());
        send(ResultsInMemory.checked(inspection));
        return Optional.empty();
    }

    private void send(ResultsInMemory results) {
        results.tables()
                .forEach((table, columns) -> columns.forEach(column -> {
                    List<String> names = List.of(table, column.name());
                    if (column.texts().isEmpty()) {
                        pipe.write("numbers", names, column.numbers());
                    } else {
                        pipe.write(
                                "texts",
                                Stream.concat(names.stream(), column.texts().stream())
                                        .toList());
                    }
                }));
        pipe.write("summary", List.of(results.summary()));
    }

    private void stage(String description) {
        pipe.write("stage", List.of(description));
    }

    private double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }
}
