package org.helmgrid.study.input;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.pipeline.Problem;

/** Refuses the keys that cannot go with a room, a row, a driven surface or a fluid. */
final class Combinations {
    private static final int CHORDS = 256;

    /** Steps of 10°, twice those of the standard. */
    private static final int FEWEST_ANGLES = 36;

    private Combinations() {}

    static void checkRoom(Section top, Section output, List<Emitter> emitters) {
        if (output.optional("far_field").filter(steps -> steps.number() > 0).isPresent()) {
            throw output.required("far_field")
                    .error("cannot be given, since no sound leaves an enclosure; ask for output.points instead");
        }
        if (emitters.stream()
                .anyMatch(emitter -> IncidentWaves.direction(emitter.section()).isPresent())) {
            throw top.required("incident")
                    .error(
                            "has a plane wave, which cannot enter an enclosure; use a point_source inside it, or give a wall a velocity");
        }
        if (emitters.stream().anyMatch(Emitter::spatial)) {
            throw top.required("incident")
                    .error(
                            "has a source in three dimensions, which is not supported in an enclosure; use a point_source");
        }
        refuseMap(output, "in an enclosure");
    }

    /** The library knows what a period demands, and names the key at fault. This adds that key's place. */
    static void checkRow(Section top, Section output, Problem.Builder problem) {
        try {
            problem.build();
        } catch (InputException e) {
            String key = String.valueOf(e.getMessage()).split("[.:]", 2)[0];
            List.of("incident", "output").stream()
                    .filter(key::equals)
                    .findFirst()
                    .flatMap(top::optional)
                    .orElse(top.required("period"))
                    .located(() -> {
                        throw e;
                    });
        }
        refuseMap(output, "for an endless row");
    }

    /** Whether the coefficients of a diffuser are asked for. */
    static boolean diffusion(Section output, Problem scene, Tones tones) {
        Optional<KeyValue> key = output.optional("diffusion").filter(KeyValue::flag);
        key.ifPresent(asked -> {
            if (scene.period().isPresent()) {
                throw asked.error(
                        "is for a panel of finite width; leave period out and draw as many periods as the panel has, or read orders.csv");
            }
            if (scene.groundCondition().isPresent()
                    || scene.enclosure().isPresent()
                    || scene.isDriven()
                    || scene.scatterers().isEmpty()) {
                throw asked.error(
                        "is for a panel that stands free and does not move; give scatterers, and no ground, enclosure, velocity or pressure");
            }
            if (!tones.hertz()) {
                throw asked.error("is given by band, so it needs frequency in place of wavenumber");
            }
            if (!scene.incidents().stream()
                    .map(IncidentWaves::direction)
                    .allMatch(direction ->
                            direction.isPresent() && Math.sin(Math.toRadians(direction.getAsDouble())) < -1e-9)) {
                throw asked.error(
                        "needs plane waves from above; give each incident wave a direction between -180 and 0, such as -90");
            }
            if (scene.farFieldAngles().size() < FEWEST_ANGLES) {
                throw asked.error("is read from the far field; raise output.far_field to at least " + FEWEST_ANGLES);
            }
            if (!(Window.around(scene.scatterers()).width() > 0)) {
                throw asked.error("needs a panel that lies along x, and this one has no width; turn it");
            }
        });
        return key.isPresent();
    }

    static void checkDriven(Section top, Section output, List<Emitter> emitters) {
        if (emitters.stream().anyMatch(Emitter::spatial)) {
            throw top.required("incident")
                    .error(
                            "has a source in three dimensions, but a surface with a velocity or a pressure moves alike all along z; use a point_source, or solve for each in a file of its own");
        }
        if (emitters.stream().anyMatch(emitter -> emitter.level().isPresent())) {
            throw top.required("incident")
                    .error(
                            "has a level, which adds in energy, but the field of a velocity or a pressure adds to the wave in phase; remove the level, or solve for each in a file of its own");
        }
        top.forbid(
                "weights the insertion loss, which a surface with a velocity or a pressure does not have; remove it, and read level_db in points.csv",
                "source_spectrum");
        refuseMap(output, "for a surface with a velocity or a pressure");
    }

    /** The integral along z is cut off as for a source in the medium itself. */
    static void checkSpatial(Section top, List<Body> bodies, List<Emitter> emitters) {
        for (Emitter source : emitters.stream().filter(Emitter::spatial).toList()) {
            for (Body body : bodies) {
                if (body.closed() && !ConditionNotation.impenetrable(body) && holds(body, source.place())) {
                    throw top.required("incident")
                            .error("has a source in three dimensions inside the fluid " + body.name()
                                    + ", which is not supported; move it out, or use a point_source");
                }
            }
        }
    }

    /** Whether a ray to the right crosses the body's outline an odd number of times. */
    private static boolean holds(Body body, Point point) {
        boolean inside = false;
        for (Side side : body.sides()) {
            int chords = side.segment().straight() ? 1 : CHORDS;
            for (int i = 0; i < chords; i++) {
                Point from = side.segment().at((double) i / chords).minus(point);
                Point to = side.segment().at((i + 1.0) / chords).minus(point);
                inside ^= (from.y() > 0) != (to.y() > 0)
                        && from.x() - from.y() * (to.x() - from.x()) / (to.y() - from.y()) > 0;
            }
        }
        return inside;
    }

    private static void refuseMap(Section output, String where) {
        if (output.optional("map").filter(map -> map.isMapping() || map.flag()).isPresent()) {
            throw output.required("map")
                    .error("shows the insertion loss, which has no meaning " + where
                            + "; remove it, and see field_level.png");
        }
    }
}
