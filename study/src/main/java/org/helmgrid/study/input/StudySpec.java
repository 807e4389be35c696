package org.helmgrid.study.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.helmgrid.pipeline.Problem;

/**
 * Everything that a problem file asks for: one scene at one or more wavenumbers, and the outputs.
 *
 * @param source what the user wrote
 * @param scene the problem at the first wavenumber
 * @param tones all wavenumbers
 * @param emitters the sources of the incident waves of the scene, in their order
 * @param offsets the z of each of its points
 * @param spectrum the source's level in dB by band; empty if none was given
 * @param field what the pictures show; empty if no pictures are wanted
 * @param map the map of insertion loss, if one is wanted
 * @param boundary whether the solution on the boundary is wanted
 * @param axis the direction in degrees about which directivity is measured, if it was given
 * @param diffusion whether the diffusion and scattering coefficients are wanted
 * @param parameters its named numbers, and what is asked about them
 * @param files those that the problem names, by the name that it uses
 * @param notes what the readers understood or changed
 * @param warnings what they skipped or doubt
 */
public record StudySpec(
        ProblemSource source,
        Problem scene,
        Tones tones,
        List<Emitter> emitters,
        List<Double> offsets,
        Map<Band, Double> spectrum,
        Optional<FieldView> field,
        Optional<MapView> map,
        boolean boundary,
        OptionalDouble axis,
        boolean diffusion,
        Parametrisation parameters,
        Map<String, Path> files,
        List<String> notes,
        List<String> warnings) {
    /** The problem at one of the wavenumbers. */
    public Problem problem(int tone) {
        return tones.apply(tone, scene.toBuilder()).build();
    }

    /** What lies around the bodies at one of the wavenumbers, with the choices of solver: no bodies, strips, sources or outputs. */
    public Problem.Builder site(int tone) {
        Problem.Builder site = tones.apply(tone, Problem.builder())
                .soundSpeed(scene.soundSpeed())
                .density(scene.density())
                .solver(scene.solver())
                .farField(0);
        scene.groundCondition().ifPresent(site::ground);
        scene.air().ifPresent(site::air);
        return site;
    }

    /** The same study without pictures, and so without their samples of the field. */
    public StudySpec withoutPictures() {
        return new StudySpec(
                source,
                scene,
                tones,
                emitters,
                offsets,
                spectrum,
                Optional.empty(),
                map,
                boundary,
                axis,
                diffusion,
                parameters,
                files,
                notes,
                warnings);
    }

    /** Whether any source is one in three dimensions. */
    public boolean spatial() {
        return emitters.stream().anyMatch(Emitter::spatial);
    }

    /** Whether anything is two-dimensional, and so needs a solve at each wavenumber. */
    public boolean planar() {
        return emitters.isEmpty() || !emitters.stream().allMatch(Emitter::spatial);
    }

    /** Whether a gradient is wanted. */
    public boolean differentiates() {
        return !parameters.differentiated().isEmpty();
    }

    /** Whether the sources have levels, and so add up. */
    public boolean combined() {
        return emitters.stream().anyMatch(emitter -> emitter.level().isPresent());
    }

    /** The share of a source's A-weighted power that lies in a band of the spectrum. Without a spectrum it is 1. */
    public double share(Band band) {
        if (spectrum.isEmpty()) {
            return 1;
        }
        double own = Objects.requireNonNull(spectrum.get(band)) + band.aWeighting();
        return 1
                / spectrum.entrySet().stream()
                        .mapToDouble(other ->
                                Math.pow(10, (other.getValue() + other.getKey().aWeighting() - own) / 10))
                        .sum();
    }

    /** The name of the problem's file, without folder and extension. */
    public String name() {
        return stem(source.name());
    }

    /** Whether the equation is Laplace's. */
    public boolean laplace() {
        return scene.wavenumber() == 0;
    }

    /** Whether it is a geometry file to which no change gave a wavenumber, so that one was guessed. */
    public boolean lacksWavenumber() {
        return source.bareGeometry()
                && !laplace()
                && source.settings().stream()
                        .noneMatch(setting -> setting.path().matches("(wavenumber|frequency)\\b.*"));
    }

    /** The files that it was read from. */
    public List<Path> inputs() {
        return Stream.concat(Stream.of(Path.of(source.name())), files.values().stream())
                .toList();
    }

    static String stem(String file) {
        String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
