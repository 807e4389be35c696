package org.helmgrid.study.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.Incident;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.study.text.Numbers;

/** Reads incident waves, and answers all that a study asks about their kinds. */
public final class IncidentWaves {
    private static final String[] KINDS = {"plane_wave", "point_source", "spherical_source", "incoherent_line"};

    private IncidentWaves() {}

    static List<Emitter> read(KeyValue list) {
        List<Emitter> waves = new ArrayList<>();
        for (KeyValue entry : list.items()) {

            List<Emitter> more =
                    entry.isMapping() || entry.isBlank() ? wave(entry.section(KINDS)) : List.of(none(entry));
            boolean level = more.get(0).level().isPresent();
            if (!waves.isEmpty() && waves.get(0).level().isPresent() != level) {
                throw entry.error(
                        (level ? "has a level, and the first has none" : "has no level, and the first has one")
                                + "; give every source a level, or none");
            }
            waves.addAll(more);
            NumberSeries.limited(list, waves);
        }
        return waves;
    }

    private static Emitter none(KeyValue entry) {
        if (entry.isList() || !entry.text().equalsIgnoreCase("none")) {
            throw entry.expected("none, or a mapping with keys among " + String.join(", ", KINDS));
        }
        return Emitter.of(Incident.none());
    }

    private static List<Emitter> wave(Section keys) {
        String kind = keys.oneOf(KINDS);
        Section wave = keys.required(kind).section(kind.equals("plane_wave") ? "direction" : "at", "level");
        OptionalDouble level =
                wave.optional("level").stream().mapToDouble(KeyValue::number).findFirst();
        Emitter.Spread spread = switch (kind) {
            case "spherical_source" -> Emitter.Spread.SPHERICAL;
            case "incoherent_line" -> Emitter.Spread.INCOHERENT;
            default -> Emitter.Spread.UNIFORM;
        };
        if (!kind.equals("plane_wave")) {
            return List.of(
                    new Emitter(new Incident.PointSource(wave.required("at").point()), spread, level));
        }
        return wave
                .optional("direction")
                .map(direction -> NumberSeries.read(direction, KeyValue::number))
                .orElse(List.of(0.0))
                .stream()
                .map(direction -> new Emitter(Incident.planeWave(direction), spread, level))
                .toList();
    }

    /** The direction of travel in degrees, if the wave has one. Such a wave has cross sections and a target strength. */
    public static OptionalDouble direction(Incident wave) {
        return wave instanceof Incident.PlaneWave plane ? OptionalDouble.of(plane.direction()) : OptionalDouble.empty();
    }

    static Optional<Point> place(Incident wave) {
        return wave instanceof Incident.PointSource source ? Optional.of(source.at()) : Optional.empty();
    }

    /** The places of those of a problem's waves that come from one. */
    public static List<Point> sources(Problem problem) {
        return problem.incidents().stream()
                .flatMap(wave -> place(wave).stream())
                .toList();
    }

    /** What a legend calls the wave with that index. */
    public static String label(Problem problem, int incident) {
        if (problem.incidents().get(incident).equals(Incident.none())) {
            return "driven surfaces";
        }
        OptionalDouble direction = direction(problem.incidents().get(incident));
        return direction.isPresent()
                ? "direction " + Numbers.brief(direction.getAsDouble()) + "°"
                : "point source, incident " + incident;
    }
}
