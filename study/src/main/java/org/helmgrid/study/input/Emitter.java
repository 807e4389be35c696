package org.helmgrid.study.input;

import java.util.OptionalDouble;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Hankel;
import org.helmgrid.pipeline.Incident;

/**
 * One entry of {@code incident}: a wave in the plane, and how its source extends along z.
 *
 * @param section the wave in the plane; for a source in three dimensions, the line source at its place
 * @param spread how the source extends along z
 * @param level of its power in dB re 1 pW, for each metre of a line; of a plane wave, the level of its pressure
 */
public record Emitter(Incident section, Spread spread, OptionalDouble level) {
    /** The trapezoidal rule in t, with z = r·sinh t, gives a line's absorbed energy to round-off with this step. */
    private static final double STEP = 0.125;

    /** How a source extends along z. */
    public enum Spread {
        /** In phase all along it, so that the problem is two-dimensional. */
        UNIFORM,
        /** A point at z = 0. */
        SPHERICAL,
        /** Such points all along it, which add in energy. */
        INCOHERENT
    }

    /** A wave in the plane, without a level. */
    static Emitter of(Incident wave) {
        return new Emitter(wave, Spread.UNIFORM, OptionalDouble.empty());
    }

    /** Whether it stands for no wave, so that only the driven surfaces sound. */
    public boolean silent() {
        return section.equals(Incident.none());
    }

    /** Whether its field is an integral over waves along z. */
    public boolean spatial() {
        return spread != Spread.UNIFORM;
    }

    /** The place of a source in the plane. A plane wave has none, and throws. */
    public Point place() {
        return IncidentWaves.place(section).orElseThrow();
    }

    /** The factor on its energy that gives the squared pressure over (20 µPa)² when its level is 0 dB, with ρc taken as 400 Pa·s/m. */
    public double unitPower(double wavenumber) {
        return spatial() ? 4 * Math.PI : IncidentWaves.direction(section).isPresent() ? 1 : 4 * wavenumber;
    }

    /** Its power over that at 0 dB. */
    public double loudness() {
        return Math.pow(10, level.orElse(0) / 10);
    }

    /** Its energy at a point with neither ground nor bodies, in a medium of that wavenumber; NaN if it is silent. */
    public double freeEnergy(Complex wavenumber, Point at, double z) {
        if (silent()) {
            return Double.NaN;
        }
        OptionalDouble direction = IncidentWaves.direction(section);
        if (direction.isPresent()) {
            double angle = Math.toRadians(direction.getAsDouble());
            return Math.exp(-2 * wavenumber.im() * (at.x() * Math.cos(angle) + at.y() * Math.sin(angle)));
        }
        double distance = place().distance(at);
        return switch (spread) {
            case UNIFORM -> Math.pow(Hankel.h0(wavenumber.times(distance)).abs() / 4, 2);
            case SPHERICAL -> sphericalEnergy(wavenumber.im(), Math.hypot(distance, z));
            case INCOHERENT -> lineEnergy(wavenumber.im(), distance);
        };
    }

    private static double sphericalEnergy(double attenuation, double distance) {
        return Math.pow(Math.exp(-attenuation * distance) / (4 * Math.PI * distance), 2);
    }

    private static double lineEnergy(double attenuation, double distance) {
        if (attenuation == 0) {
            return 1 / (16 * Math.PI * distance);
        }
        double step = STEP / Math.sqrt(1 + attenuation * distance);
        double sum = distance * sphericalEnergy(attenuation, distance);
        double term = sum;
        for (int i = 1; term > Math.ulp(sum); i++) {
            double slant = distance * Math.cosh(i * step);
            term = 2 * slant * sphericalEnergy(attenuation, slant);
            sum += term;
        }
        return step * sum;
    }
}
