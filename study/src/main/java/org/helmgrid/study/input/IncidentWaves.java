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
    private IncidentWaves() {}

    static List<Incident> read(KeyValue list) {
        List<Incident> waves = new ArrayList<>();
        for (KeyValue entry : list.items()) {
            Section keys = entry.section("plane_wave", "point_source");
            if (keys.oneOf("plane_wave", "point_source").equals("plane_wave")) {
                keys.required("plane_wave")
                        .section("direction")
                        .optional("direction")
                        .map(direction -> NumberSeries.read(direction, KeyValue::number))
                        .orElse(List.of(0.0))
                        .forEach(direction -> waves.add(Incident.planeWave(direction)));
            } else {
                waves.add(new Incident.PointSource(keys.required("point_source")
                        .section("at")
                        .required("at")
                        .point()));
            }
            NumberSeries.limited(list, waves);
        }
        return waves;
    }

    /** The direction of travel in degrees, if the wave has one. Such a wave has cross sections and a target strength. */
    public static OptionalDouble direction(Incident wave) {
        return wave instanceof Incident.PlaneWave plane ? OptionalDouble.of(plane.direction()) : OptionalDouble.empty();
    }

    private static Optional<Point> place(Incident wave) {
        return wave instanceof Incident.PointSource source ? Optional.of(source.at()) : Optional.empty();
    }

    /** The places of those of a problem's waves that come from one. */
    public static List<Point> sources(Problem problem) {
        return problem.incidents().stream()
                .flatMap(wave -> place(wave).stream())
                .toList();
    }

    /**
     * The factor on |u|² that gives the wave equal power at every wavenumber. The energy that the Green's function radiates
     * falls as 1/κ, and that of a plane wave is constant.
     */
    public static double equalPower(Incident wave, double wavenumber) {
        return place(wave).isPresent() ? wavenumber : 1;
    }

    /** What a legend calls the wave with that index. */
    public static String label(Problem problem, int incident) {
        OptionalDouble direction = direction(problem.incidents().get(incident));
        return direction.isPresent()
                ? "direction " + Numbers.brief(direction.getAsDouble()) + "°"
                : "point source, incident " + incident;
    }
}
