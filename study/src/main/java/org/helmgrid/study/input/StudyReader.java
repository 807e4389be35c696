package org.helmgrid.study.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.GeometryReader;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.Problem;

/** Reads the top level of a problem file into a study. */
public final class StudyReader {
    private static final int MAX_ANGLES = 1_000_000;
    private static final int MAX_POINTS = 10_000_000;

    /** Heap for one value of one wave's output: the point, the complex numbers made for it, and its row. */
    private static final int BYTES_PER_VALUE = 160;

    private final ProblemSource source;
    private final Attachments attachments;
    private final Section top;
    private final boolean laplace;

    private StudyReader(ProblemSource source, Attachments attachments) {
        this.source = source;
        this.attachments = attachments;
        top = new KeyValue("", source.document())
                .section(
                        "wavenumber",
                        "frequency",
                        "sound_speed",
                        "equation",
                        "scatterers",
                        "ground",
                        "ground_strips",
                        "air",
                        "incident",
                        "source_spectrum",
                        "accuracy",
                        "mesh",
                        "solver",
                        "output",
                        "$schema");
        laplace = top.optional("equation")
                .map(equation -> equation.word("helmholtz", "laplace").equals("laplace"))
                .orElse(false);
    }

    /**
     * Reads a study. A bare geometry file without a wavenumber gets one wavelength across its extent.
     *
     * @param locator where the files are that the problem names
     * @param readers of geometry files
     */
    public static StudySpec read(ProblemSource source, Function<String, Path> locator, List<GeometryReader> readers) {
        return new StudyReader(source, new Attachments(locator, readers)).study();
    }

    /** Reads a problem file, whose files lie relative to it, or a geometry file. */
    public static StudySpec read(Path file, List<KeyChange> changes, List<GeometryReader> readers) {
        ProblemSource source = ProblemSource.of(file, changes);
        return read(
                source,
                name -> source.bareGeometry() && name.equals(file.getFileName().toString())
                        ? file
                        : file.resolveSibling(name),
                readers);
    }

    private StudySpec study() {
        Section output = optionalSection(top, "output").section("far_field", "points", "plots", "boundary", "field");
        if (laplace) {
            top.forbid(
                    "has no meaning with equation: laplace; remove one of them",
                    "wavenumber",
                    "frequency",
                    "sound_speed",
                    "ground_strips",
                    "air",
                    "incident");
        }
        Optional<Tones> given = tones();
        List<Body> bodies = new Scatterers(attachments, laplace).read(top.required("scatterers"));
        Problem.Builder builder = Problem.builder();
        bodies.forEach(builder::scatterer);
        Tones tones = given.orElseGet(() -> new Tones(List.of(oneWavelengthAcross(bodies)), false));
        top.optional("sound_speed").map(KeyValue::positive).ifPresent(builder::soundSpeed);
        Backdrop.read(top, builder);
        top.optional("incident").map(IncidentWaves::read).ifPresent(waves -> waves.forEach(builder::incident));
        top.optional("mesh").filter(mesh -> !mesh.isBlank()).map(Numerics::mesh).ifPresent(builder::mesh);
        top.optional("solver").map(Numerics::solver).ifPresent(builder::solver);
        Numerics.with(top, "accuracy", builder, KeyValue::number, Problem.Builder::accuracy);
        output.optional("far_field").map(steps -> steps.count(0, MAX_ANGLES)).ifPresent(builder::farField);
        output.optional("points").map(this::points).ifPresent(builder::points);
        Problem scene = top.required("scatterers").located(tones.apply(0, builder)::build);
        requireRoomForOutput(scene);

        FieldView view = FieldView.read(optionalSection(output, "field"), scene, tones);
        List<String> warnings = new ArrayList<>(attachments.warnings());
        if (top.has("accuracy") && scene.mesh().isPresent()) {
            warnings.add(
                    "accuracy is not checked, because mesh fixes the discretisation; remove mesh to have the error controlled");
        }
        return new StudySpec(
                source,
                scene,
                tones,
                spectrum(tones, scene),
                output.optional("plots").map(KeyValue::flag).orElse(true) ? Optional.of(view) : Optional.empty(),
                output.optional("boundary").map(KeyValue::flag).orElse(true),
                attachments.files(),
                attachments.notes(),
                warnings);
    }

    private KeyValue optionalSection(Section parent, String key) {
        return parent.optional(key)
                .orElse(new KeyValue(key, new DocumentNode.Scalar(new DocumentNode.Location(source.name(), 0), "")));
    }

    private Optional<Tones> tones() {
        if (laplace) {
            return Optional.of(new Tones(List.of(0.0), false));
        }
        if (source.bareGeometry() && !top.has("wavenumber") && !top.has("frequency")) {
            return Optional.empty();
        }
        return Optional.of(
                top.oneOf("wavenumber", "frequency").equals("frequency")
                        ? NumberSeries.frequencies(top.required("frequency"))
                        : new Tones(NumberSeries.read(top.required("wavenumber"), KeyValue::positive), false));
    }

    private double oneWavelengthAcross(List<Body> bodies) {
        double extent = bodies.isEmpty() ? 0 : Window.around(bodies).extent();
        if (!(extent > 0)) {
            throw new InputException(source.name() + " holds no outline with any extent");
        }
        return 2 * Math.PI / extent;
    }

    private List<Point> points(KeyValue field) {
        if (field.node() instanceof DocumentNode.Sequence list && list.items().isEmpty()) {
            return List.of();
        }
        List<Point> points = field.isList() || field.isMapping() ? field.points() : attachments.points(field);
        if (points.size() > MAX_POINTS) {
            throw field.pastLimit(points.size() + " points", MAX_POINTS);
        }
        return points;
    }

    private Map<Band, Double> spectrum(Tones tones, Problem scene) {
        if (!tones.hertz() || scene.points().isEmpty()) {
            top.forbid(
                    "weights the insertion loss at receivers, so it needs frequency and output.points",
                    "source_spectrum");
        }
        return top.optional("source_spectrum")
                .map(levels -> NumberSeries.spectrum(levels, tones))
                .orElse(Map.of());
    }

    private static void requireRoomForOutput(Problem scene) {
        long values = (long) Math.max(1, scene.incidents().size())
                * (scene.points().size() + scene.farFieldAngles().size());
        long room = Math.min(Runtime.getRuntime().maxMemory() / 2 / BYTES_PER_VALUE, 100_000_000);
        if (values > room) {
            throw new LimitException(
                    "the points and far-field angles of all incident waves make " + values + " values, but " + room
                            + " would fit in memory; ask for fewer, or raise the heap with JAVA_OPTS=-Xmx");
        }
    }
}
