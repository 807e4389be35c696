package org.helmgrid.pipeline;

import java.util.List;
import org.helmgrid.api.Complex;

/**
 * What the driven surfaces give to the fluid, for each metre along them. The integrals run over the driven faces, both of a screen's, and v is the fluid's own normal velocity there. Immutable.
 *
 * @param power ½·Re ∫u·v̄ ds, in W/m
 * @param efficiency the power over ½ρc·∫|v|² ds. It is NaN where a given pressure ends in a corner at which v has no bound
 * @param parts in the order of the bodies and their sides
 */
public record Radiation(double power, double efficiency, List<Part> parts) {
    private static final double REFERENCE_PASCALS = 20e-6;

    /** The level in dB re 20 µPa of a peak amplitude in pascals. Of a far field, it is the level referred to 1 m. */
    public static double level(Complex pressure) {
        return 20 * Math.log10(pressure.abs() / (Math.sqrt(2) * REFERENCE_PASCALS));
    }

    /** Copies the list. */
    public Radiation {
        parts = List.copyOf(parts);
    }

    /**
     * The sides of one body that have one and the same condition.
     *
     * @param name that of its body, with a number if the body has several parts
     * @param impedance ∫u·v̄ ds over ∫|v|² ds, in Pa·s/m, while all other parts move too. With the time factor exp(−iωt), a mass has a negative imaginary part. NaN where v is zero or has no bound
     */
    public record Part(String name, Complex impedance) {}
}
