package org.helmgrid.pipeline.modes;

import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;

/**
 * A term R/(κ − λ) of a response, with R of rank one. A multiple resonance has one for each of its fields.
 *
 * @param place λ
 * @param residue R
 */
record Pole(Complex place, ComplexMatrix residue) {

    /**
     * 2|λ| times the root mean square of R's entries. For a resonance that is about the mean of u² over the probes, where ∫u² = 1.
     */
    double strength() {
        return strength(residue);
    }

    /** The same measure of another residue at this place. */
    double strength(ComplexMatrix other) {
        return 2 * place.abs() * Blocks.size(other);
    }

    double distance(Pole other) {
        return place.minus(other.place).abs();
    }
}
