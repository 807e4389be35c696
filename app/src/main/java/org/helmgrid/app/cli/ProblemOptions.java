package org.helmgrid.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.GeometryReader;
import org.helmgrid.study.executor.ClusterProvider;
import org.helmgrid.study.input.KeyChange;
import org.helmgrid.study.input.StudyReader;
import org.helmgrid.study.input.StudySpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that name a problem, change it, and say where its results go. */
public final class ProblemOptions {
    @Parameters(paramLabel = "FILE", description = "A problem file (YAML or JSON), or a geometry file.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--out"},
            paramLabel = "DIR",
            description = "The folder for results (default: named after FILE).")
    private @Nullable Path out;

    @Option(names = "--wavenumber", paramLabel = "K", description = "In radians per unit of length.")
    private @Nullable String wavenumber;

    @Option(
            names = "--frequency",
            paramLabel = "HZ",
            description = "In place of a wavenumber; lengths are then metres.")
    private @Nullable String frequency;

    @Option(
            names = "--direction",
            paramLabel = "A",
            description = "A plane wave that travels towards A degrees (default: 0).")
    private @Nullable String direction;

    @Option(
            names = "--boundary",
            paramLabel = "B",
            description = "The condition on every body: soft (default), hard, or as in a problem file.")
    private @Nullable String boundary;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "Change a key of the problem, as in solver.tolerance=1e-10. The value null removes it. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    /** The folder in which the command was given, which is the current one unless a cluster moved the program. */
    private Path origin = Path.of("");

    /** Finds the problem where a cluster put it. If the folder that it was named from is there too, the results go to that. */
    public void locate(ClusterProvider cluster) {
        Path found = cluster.locate(file);
        Path named = file.normalize();
        int depth = found.getNameCount() - named.getNameCount();
        if (depth >= 0 && found.isAbsolute() && !named.isAbsolute() && found.endsWith(named)) {
            origin = depth == 0 ? found.getRoot() : found.getRoot().resolve(found.subpath(0, depth));
        }
        file = found;
    }

    /**
     * Reads the study, and shows its readers' warnings at once: they may be why a later step fails, or a reason not to wait
     * for it. A geometry file that is given no wavenumber gets one wavelength across its extent.
     */
    public StudySpec read(Session session) {
        StudySpec study = StudyReader.read(file, settings(), session.solver().providers(GeometryReader.class));
        session.console().warnings(study.warnings());
        return study;
    }

    /** The folder that {@code --out} names, if it was given. */
    public Optional<Path> out() {
        return Optional.ofNullable(out).map(origin::resolve);
    }

    /** The folder for the results. */
    public Path folder(StudySpec study) {
        Path named = origin.resolve(study.name());
        return out().orElse(
                        Files.exists(named) && !Files.isDirectory(named)
                                ? origin.resolve(study.name() + "-results")
                                : named);
    }

    private List<KeyChange> settings() {
        if (wavenumber != null && frequency != null) {
            throw new InputException("--wavenumber contradicts --frequency; give one of them");
        }
        List<KeyChange> settings = new ArrayList<>();
        replace(settings, "--wavenumber", wavenumber, "frequency", "wavenumber");
        replace(settings, "--frequency", frequency, "wavenumber", "frequency");
        replace(settings, "--direction", direction, "incident", "incident.plane_wave.direction");
        replace(settings, "--boundary", boundary, "scatterers.*.conditions", "scatterers.*.boundary");
        assignments.forEach(assignment -> settings.add(KeyChange.parse(assignment)));
        return settings;
    }

    private static void replace(
            List<KeyChange> settings, String option, @Nullable String value, String removed, String key) {
        if (value != null) {
            if (value.isBlank()) {
                throw new InputException(option + " needs a value");
            }
            settings.add(new KeyChange(option + " " + value, removed, "null"));
            settings.add(new KeyChange(option + " " + value, key, value));
        }
    }
}
