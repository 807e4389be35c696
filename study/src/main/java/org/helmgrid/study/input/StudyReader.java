package org.helmgrid.study.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.GeometryReader;
import org.helmgrid.pipeline.Design;
import org.helmgrid.pipeline.Problem;

/** Reads the top level of a problem file into a study. */
public final class StudyReader {
    private static final int MAX_ANGLES = 1_000_000;

    /** Heap for one value of one wave's output: the point, the complex numbers made for it, and its row. */
    private static final int BYTES_PER_VALUE = 160;

    private final ProblemSource source;
    private final Attachments attachments;
    private final Section top;
    private final boolean laplace;

    private StudyReader(ProblemSource source, Attachments attachments) {
        this.source = source;
        this.attachments = attachments;
        DocumentNode document = source.document();
        Design design = Parametrisation.first(Optional.ofNullable(
                new KeyValue("", document).entries("a problem").get("parameters")));
        top = new KeyValue("", document, design)
                .section(
                        "parameters",
                        "optimize",
                        "wavenumber",
                        "frequency",
                        "sound_speed",
                        "density",
                        "equation",
                        "scatterers",
                        "enclosure",
                        "ground",
                        "ground_strips",
                        "period",
                        "air",
                        "incident",
                        "source_spectrum",
                        "modes",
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
        Section output = optionalSection(top, "output")
                .section("far_field", "points", "plots", "boundary", "field", "map", "axis", "diffusion", "gradient");
        if (laplace) {
            top.forbid(
                    "has no meaning with equation: laplace; remove one of them",
                    "wavenumber",
                    "frequency",
                    "sound_speed",
                    "density",
                    "ground_strips",
                    "air",
                    "modes",
                    "incident");
        }
        Optional<Tones> given = tones();
        Scatterers shapes = new Scatterers(attachments, laplace);
        KeyValue geometry = top.optional("enclosure")
                .or(() -> top.optional("scatterers"))
                .or(() -> top.optional("ground_strips"))
                .orElseGet(() -> top.required("scatterers"));
        List<Body> bodies = top.optional("scatterers").map(shapes::read).orElse(List.of());
        Problem.Builder builder = Problem.builder();
        bodies.forEach(builder::scatterer);
        top.optional("enclosure").map(shapes::enclosure).ifPresent(builder::enclosure);
        Tones tones = given.orElseGet(() -> new Tones(List.of(oneWavelengthAcross(bodies)), false));
        top.optional("sound_speed").map(KeyValue::positive).ifPresent(builder::soundSpeed);
        top.optional("density").map(KeyValue::positive).ifPresent(builder::density);
        Backdrop.read(top, attachments, builder);
        top.optional("modes").map(ModeNotation::read).ifPresent(builder::modes);
        List<Emitter> waves = top.optional("incident").map(IncidentWaves::read).orElse(List.of());
        waves.forEach(emitter -> builder.incident(emitter.section()));
        boolean planar = waves.isEmpty() || !waves.stream().allMatch(Emitter::spatial);

        top.optional("mesh").filter(mesh -> !mesh.isBlank()).map(Numerics::mesh).ifPresent(builder::mesh);
        top.optional("solver").map(Numerics::solver).ifPresent(builder::solver);
        Numerics.with(top, "accuracy", builder, KeyValue::number, Problem.Builder::accuracy);
        output.optional("far_field").map(steps -> steps.count(0, MAX_ANGLES)).ifPresent(builder::farField);
        if (!planar) {
            builder.farField(0);
        }
        ReceiverList receivers = output.optional("points")
                .map(points ->
                        ReceiverList.read(points, attachments, waves.stream().anyMatch(Emitter::spatial)))
                .orElse(ReceiverList.NONE);
        builder.points(receivers.points());
        if (top.has("enclosure")) {
            Combinations.checkRoom(top, output, waves);
        }
        if (top.has("period")) {
            Combinations.checkRow(top, output, tones.apply(0, builder));
        }
        Problem scene = top.optional("incident")
                .filter(incident -> waves.stream().anyMatch(Emitter::silent))
                .orElse(geometry)
                .located((isForModesOnly() ? builder : tones.apply(0, builder))::build);
        List<Emitter> emitters =
                waves.isEmpty() ? scene.incidents().stream().map(Emitter::of).toList() : waves;
        Combinations.checkSpatial(top, bodies, emitters);
        if (scene.isDriven()) {
            Combinations.checkDriven(top, output, emitters);
        }
        if (!scene.isDriven() || scene.farFieldAngles().isEmpty()) {
            output.forbid(
                    "is where the far field of a vibrating surface points, so it needs a velocity or a pressure, and a far field",
                    "axis");
        }
        requireRoomForOutput(scene);

        FieldView view = FieldView.read(optionalSection(output, "field"), scene, tones);
        List<String> warnings = new ArrayList<>(attachments.warnings());
        warnings.addAll(Parametrisation.unused(top));
        checkSources(emitters, receivers, tones, output, warnings);
        if (top.has("accuracy") && scene.mesh().isPresent()) {
            warnings.add(
                    "accuracy is not checked, because mesh fixes the discretisation; remove mesh to have the error controlled");
        }
        return new StudySpec(
                source,
                scene,
                tones,
                emitters,
                receivers.offsets(),
                spectrum(tones, scene),
                output.optional("plots").map(KeyValue::flag).orElse(true) ? Optional.of(view) : Optional.empty(),
                output.optional("map").flatMap(map -> MapView.read(map, scene, tones)),
                output.optional("boundary").map(KeyValue::flag).orElse(true) && planar,
                output.optional("axis").stream()
                        .mapToDouble(angle -> axis(angle, scene))
                        .findFirst(),
                Combinations.diffusion(output, scene, tones),
                new Parametrisation(top, output, scene, emitters, this::changed),
                attachments.files(),
                attachments.notes(),
                warnings);
    }

    /** The same study with further changes. The files that it names have been read already. */
    private StudySpec changed(List<KeyChange> changes) {
        List<KeyChange> all =
                Stream.concat(source.settings().stream(), changes.stream()).toList();
        return new StudyReader(new ProblemSource(source.name(), source.text(), all, source.bareGeometry()), attachments)
                .study();
    }

    private static double axis(KeyValue field, Problem scene) {
        double angle = (field.number() % 360 + 360) % 360;
        if (Backdrop.of(scene).halfPlane() && angle > 180) {
            throw field.error("points into the ground; give an angle from 0 to 180 degrees");
        }
        return angle;
    }

    private KeyValue optionalSection(Section parent, String key) {
        return parent.optional(key)
                .orElse(new KeyValue(key, new DocumentNode.Scalar(new DocumentNode.Location(source.name(), 0), "")));
    }

    private boolean isForModesOnly() {
        return top.has("modes") && !top.has("wavenumber") && !top.has("frequency");
    }

    private Optional<Tones> tones() {
        if (isForModesOnly()) {
            return Optional.of(ModeNotation.highest(top.required("modes")));
        }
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

    /** Refuses what the kinds of source cannot give, and warns of what only some of them do. */
    private void checkSources(
            List<Emitter> emitters, ReceiverList receivers, Tones tones, Section output, List<String> warnings) {
        if (emitters.stream().anyMatch(emitter -> emitter.level().isPresent())
                && (!tones.hertz() || receivers.points().isEmpty())) {
            throw top.required("incident")
                    .error(
                            "has levels, which add up by band at the receivers, so it needs frequency and output.points");
        }
        long spatial = emitters.stream().filter(Emitter::spatial).count();
        if (spatial == 0) {
            return;
        }
        if (receivers.points().isEmpty()) {
            throw top.required("incident")
                    .error(
                            "has a source in three dimensions, whose field is found only at receivers; give output.points");
        }
        if (spatial < emitters.size() && receivers.offsets().stream().anyMatch(z -> z != 0)) {
            warnings.add(
                    "output.points have a z, which means nothing to the two-dimensional sources: their field is the same at every z");
        }
        boolean asked = output.has("field")
                || output.optional("far_field")
                        .filter(steps -> steps.number() > 0)
                        .isPresent()
                || output.optional("boundary").filter(KeyValue::flag).isPresent();
        if (asked) {
            warnings.add(
                    "output.far_field, boundary and field are given only for two-dimensional sources; for a picture of the others, ask for output.map");
        }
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
