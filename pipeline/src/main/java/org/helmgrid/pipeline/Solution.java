package org.helmgrid.pipeline;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;

/**
 * A solved problem, from which any field can be read. {@code incident} is an index into {@link Problem#incidents}, and 0
 * for Laplace's equation. Look at {@link Report#converged} before you trust it. Thread-safe. Only Helmgrid implements it.
 */
public interface Solution {
    /** What was solved. */
    Problem problem();

    /** The bodies after repair, in the problem's coordinates, each with its inside on the left; then the enclosure, or any strips of ground. */
    List<Body> bodies();

    /** How it went. */
    Report report();

    /** F at those angles in degrees, where the scattered field ≈ exp(iκr)/√r·F(θ) about the origin. An enclosure has none, and nor has a row. */
    List<Complex> farField(int incident, List<Double> angles);

    /** F of the first incident wave at one angle in degrees. */
    default Complex farField(double angle) {
        return farField(0, List.of(angle)).get(0);
    }

    /** The total field of the first incident wave at one point; NaN where it has none. For Laplace's equation, the potential. */
    default Complex field(double x, double y) {
        return field(0, List.of(new Point(x, y))).total(0);
    }

    /** The field at any points. Only the problem's own points are covered by the error estimate. */
    FieldValues field(int incident, List<Point> points);

    /** The field at any points, summed only to that relative tolerance, which is faster: for pictures. */
    FieldValues field(int incident, List<Point> points, double tolerance);

    /** The solution on the surfaces. */
    SurfaceValues surface(int incident);

    /** The cross sections, if that incident wave is a plane wave in a lossless medium, any ground is hard or soft, no surface is driven, and there is no period. */
    Optional<CrossSections> crossSections(int incident);

    /** The radiated power and its kin, if a surface is driven. */
    default Optional<Radiation> radiation(int incident) {
        return Optional.empty();
    }

    /** The orders and their powers, if the problem has a period. */
    default Optional<Diffraction> diffraction(int incident) {
        return Optional.empty();
    }

    /** Charges and capacities, if the equation is Laplace's. */
    Optional<Electrostatics> electrostatics();

    /** The target strength 10·log₁₀|F|² of a far-field value, in dB re one unit of length. */
    static double targetStrength(Complex farField) {
        return 20 * Math.log10(farField.abs());
    }
}
