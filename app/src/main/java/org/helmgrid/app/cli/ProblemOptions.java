package org.helmgrid.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.GeometryReader;
import org.helmgrid.app.input.Setting;
import org.helmgrid.app.input.Source;
import org.helmgrid.app.input.Study;
import org.helmgrid.app.input.StudyReader;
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

    /** Reads the study. A geometry file that is given no wavenumber gets one wavelength across its extent. */
    public Study read(Session session) {
        Source source = Source.of(file, settings());
        return StudyReader.read(
                source,
                name -> source.bareGeometry() && name.equals(file.getFileName().toString())
                        ? file
                        : file.resolveSibling(name),
                session.solver().providers(GeometryReader.class));
    }

    /** Whether the study is a geometry file to which no option gave a wavenumber. */
    public static boolean lacksWavenumber(Study study) {
        return study.source().bareGeometry()
                && !study.laplace()
                && study.source().settings().stream()
                        .noneMatch(setting -> setting.path().matches("(wavenumber|frequency)\\b.*"));
    }

    /** The folder that {@code --out} names, if it was given. */
    public Optional<Path> out() {
        return Optional.ofNullable(out);
    }

    /** The folder for the results. */
    public Path folder(Study study) {
        Path named = Path.of(study.name());
        return out().orElse(
                        Files.exists(named) && !Files.isDirectory(named) ? Path.of(study.name() + "-results") : named);
    }

    /** The files that the study was read from. */
    public List<Path> inputs(Study study) {
        return Stream.concat(Stream.of(file), study.files().values().stream()).toList();
    }

    private List<Setting> settings() {
        if (wavenumber != null && frequency != null) {
            throw new InputException("--wavenumber contradicts --frequency; give one of them");
        }
        List<Setting> settings = new ArrayList<>();
        replace(settings, "--wavenumber", wavenumber, "frequency", "wavenumber");
        replace(settings, "--frequency", frequency, "wavenumber", "frequency");
        replace(settings, "--direction", direction, "incident", "incident.plane_wave.direction");
        replace(settings, "--boundary", boundary, "scatterers.*.conditions", "scatterers.*.boundary");
        assignments.forEach(assignment -> settings.add(Setting.parse(assignment)));
        return settings;
    }

    private static void replace(
            List<Setting> settings, String option, @Nullable String value, String removed, String key) {
        if (value != null) {
            if (value.isBlank()) {
                throw new InputException(option + " needs a value");
            }
            settings.add(new Setting(option + " " + value, removed, "null"));
            settings.add(new Setting(option + " " + value, key, value));
        }
    }
}
