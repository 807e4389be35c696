package org.helmgrid.pipeline;

import java.util.Locale;
import java.util.OptionalDouble;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;

/** What a period demands of the rest of a {@link Problem}. */
final class RowChecks {
    /** The least angle between an incident wave and the row, in degrees. The power that arrives vanishes with it. */
    private static final double LEAST_ANGLE = 1e-3;

    /** The most wavelengths in a period. There are two orders for each. */
    private static final int MOST_WAVELENGTHS = 1000;

    private RowChecks() {}

    static InputException noFarField() {
        return new InputException(
                "output.far_field: an endless row has no far field, but sends out the plane waves of its orders; leave far_field out");
    }

    static void require(Problem problem, double period) {
        if (problem.modes().isPresent()) {
            throw new InputException(
                    "period: the modes of an endless row depend on the direction, and cannot be searched for; leave period out, or sweep the frequency and read its transmission");
        }
        if (problem.equation().isStatic()) {
            throw new InputException(
                    "period: an endless row needs waves; give a wavenumber or a frequency in place of equation: laplace");
        }
        if (problem.enclosure().isPresent()) {
            throw new InputException("period: an enclosure cannot repeat without end; leave one of them out");
        }
        if (problem.isDriven()) {
            throw new InputException(
                    "period: the surfaces of an endless row cannot have a velocity or a pressure; leave period out, and list as many copies as there are");
        }
        if (!problem.farFieldAngles().isEmpty()) {
            throw noFarField();
        }
        Complex wavenumber = problem.equation().wavenumber();
        if (wavenumber.im() < 0 || wavenumber.im() >= wavenumber.re()) {
            throw new InputException(
                    "period: an endless row needs a plane wave that travels and does not grow; give a wavenumber whose imaginary part lies between 0 and its real part");
        }
        double wavelengths = wavenumber.abs() * period / (2 * Math.PI);
        if (wavelengths > MOST_WAVELENGTHS) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "period: it is %,.0f wavelengths long, and at most %,d are allowed; check the unit of length, or solve one cell without a period",
                    wavelengths,
                    MOST_WAVELENGTHS));
        }
        boolean opaque = problem.groundCondition().isPresent() || problem.hasEndlessSurface();
        problem.incidents()
                .forEach(incident -> require(Translation.drive(incident).direction(), opaque));
    }

    private static void require(OptionalDouble planeWave, boolean opaque) {
        if (planeWave.isEmpty()) {
            throw new InputException(
                    "incident: with a period it must be a plane wave, since any other lights each cell differently; for a source, leave period out and list enough copies");
        }
        double direction = planeWave.getAsDouble();
        if (Math.abs(Math.IEEEremainder(direction, 180)) < LEAST_ANGLE) {
            throw new InputException("incident: the direction " + direction
                    + " grazes the row, so no power arrives; tilt it by at least " + LEAST_ANGLE
                    + " degrees. From straight above is -90");
        }
        if (opaque && Math.IEEEremainder(direction, 360) > 0) {
            throw new InputException(
                    "incident: the direction " + direction
                            + " comes from under the ground or the endless surface; give one between -180 and 0. From straight above is -90");
        }
    }
}
