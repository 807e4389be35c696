package org.helmgrid.pipeline;

import org.helmgrid.api.Complex;

/** The field at a list of points, by their index. Immutable. Only Helmgrid implements it. */
public interface FieldValues {
    /** The number of points. */
    int size();

    /** Whether the point lies inside an impenetrable body, outside the enclosure or below the ground, where the field is NaN. */
    boolean inside(int point);

    /** The field without the scatterers, the ground's reflection included. NaN on a point source. */
    Complex incident(int point);

    /** The total field less the incident one. For Laplace's equation, the potential. NaN on a screen whose faces differ. */
    Complex scattered(int point);

    /** u = incident + scattered. On a surface, the limit from outside. */
    default Complex total(int point) {
        return incident(point).plus(scattered(point));
    }

    /** 20·log₁₀(|incident| / |total|), in dB. */
    default double insertionLoss(int point) {
        return 20 * Math.log10(incident(point).abs() / total(point).abs());
    }

    /** The sound pressure level in dB re 20 µPa, where the total field is a peak amplitude in pascals. */
    default double level(int point) {
        return Radiation.level(total(point));
    }
}
