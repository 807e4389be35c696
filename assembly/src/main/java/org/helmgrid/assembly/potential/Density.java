package org.helmgrid.assembly.potential;

import java.util.function.Function;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.assembly.space.Basis;
import org.helmgrid.assembly.space.Space;

/**
 * Layer densities on a space, one for each column.
 *
 * @param space says what each panel radiates
 * @param legendre the Legendre coefficients of each panel, as {@link Space#expand} gives them
 */
public record Density(Space space, ComplexMatrix legendre) {
    /** The densities with those coefficients in the space's basis. */
    public static Density of(Space space, ComplexMatrix coefficients) {
        return new Density(space, space.expand(coefficients));
    }

    /** A density's value at a parameter on a panel. */
    public Complex at(int column, int panel, double s) {
        double[] values = new double[space.degree(panel) + 1];
        Basis.legendre(s, values.length - 1, values, 0);
        int first = column * legendre.rows() + space.firstMoment(panel);
        double re = 0;
        double im = 0;
        for (int k = 0; k < values.length; k++) {
            re += values[k] * legendre.re()[first + k];
            im += values[k] * legendre.im()[first + k];
        }
        return new Complex(re, im);
    }

    /** The single or the double layer that all of an element's panels radiate together, at a parameter. */
    public Complex layer(int column, int element, double s, Function<Layers, Complex> weight) {
        Complex sum = Complex.ZERO;
        for (int panel = space.firstPanel(element); panel < space.firstPanel(element + 1); panel++) {
            sum = sum.plus(at(column, panel, s)
                    .times(weight.apply(space.kind(panel).unknown().source())));
        }
        return sum;
    }

    /** About ∫(|value weight| + rate·|flux weight|)·|φ|: what a field would be if nothing cancelled. */
    public double strength(int column, double rate) {
        double sum = 0;
        for (int panel = 0; panel < space.panels(); panel++) {
            int first = column * legendre.rows() + space.firstMoment(panel);
            double square = 0;
            for (int k = 0; k <= space.degree(panel); k++) {
                double re = legendre.re()[first + k];
                double im = legendre.im()[first + k];
                square += (re * re + im * im) / (2 * k + 1);
            }
            Layers source = space.kind(panel).unknown().source();
            sum += Math.sqrt(square)
                    * space.element(panel).length()
                    * (source.value().abs() + rate * source.flux().abs());
        }
        return sum;
    }
}
