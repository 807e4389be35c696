package org.helmgrid.assembly.quadrature;

import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Resolution;

/**
 * What a quadrature must deliver.
 *
 * @param digits −ln of the error allowed
 * @param wavenumber the largest |κ| of the kernel
 */
public record Demand(double digits, double wavenumber) {
    /** The constant in front of ρ⁻ᵈ in the error of a layer potential is below this. */
    private static final double ERROR_CONSTANT = 0.25;

    /** For that error in integrals that are scaled to be of size 1. */
    public static Demand of(double tolerance, double wavenumber) {
        return new Demand(Math.max(3, Math.log(ERROR_CONSTANT / Math.max(tolerance, 1e-16))), wavenumber);
    }

    /** The Gauss points for a polynomial of that degree times a kernel with that rate, on an interval of that length. */
    public int points(int degree, double rate, double length) {
        return Math.min(Rule.MAX_GAUSS, (degree + Resolution.degree(digits, rate, wavenumber * length / 2) + 1) / 2);
    }

    /** The Gauss points on an element, for a kernel whose singularity is at least that far away. */
    public int points(Element element, int degree, double distance) {
        return points(degree, Resolution.rate(element, distance), element.speed());
    }

    /** The least distance at which those points suffice, given a distance at which they do. */
    public double clearance(Element element, int degree, int points, double known) {
        double spare = 2 * points - degree - 0.7 * wavenumber * element.length();
        if (!element.isStraight() || spare <= 0) {
            return known;
        }
        double ellipse = Math.exp(digits / spare);
        return Math.min(known, (ellipse - 1 / ellipse) * element.length() / 4);
    }
}
