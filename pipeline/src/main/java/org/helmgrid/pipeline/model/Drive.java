package org.helmgrid.pipeline.model;

import java.util.Optional;
import java.util.OptionalDouble;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;

/**
 * What drives one solve: any of a plane wave, a line source, and given values on the surfaces.
 *
 * @param direction in which a plane wave travels, in degrees
 * @param source where a line source lies, in the user's coordinates
 * @param data the values of the field on surfaces that fix it
 */
public record Drive(OptionalDouble direction, Optional<Point> source, Optional<Data> data) {
    /** Nothing but the driven surfaces, which take part in every solve. */
    public static final Drive NONE = new Drive(OptionalDouble.empty(), Optional.empty(), Optional.empty());

    /** Values on the surfaces. Must be thread-safe. */
    @FunctionalInterface
    public interface Data {
        /** At a user's point on the body with that index. */
        Complex at(int body, Point point);
    }

    /** A plane wave alone. */
    public static Drive planeWave(double direction) {
        return new Drive(OptionalDouble.of(direction), Optional.empty(), Optional.empty());
    }

    /** A line source alone. */
    public static Drive lineSource(Point at) {
        return new Drive(OptionalDouble.empty(), Optional.of(at), Optional.empty());
    }

    /** Values alone. */
    public static Drive of(Data data) {
        return new Drive(OptionalDouble.empty(), Optional.empty(), Optional.of(data));
    }
}
