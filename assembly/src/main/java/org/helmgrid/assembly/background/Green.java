package org.helmgrid.assembly.background;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.conformance.GreenCheck;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Remainder;

/** The Green's function of a region: the free one of its medium, and what its background adds. Thread-safe. */
public final class Green {
    private final GreenFunction free;
    private final Echo echo;
    private final List<Echo.Image> terms;
    private final double rate;

    /** The sum of both. */
    public Green(GreenFunction free, Echo echo) {
        this(
                free,
                echo,
                Stream.concat(Stream.of(Echo.Image.DIRECT), echo.images().stream())
                        .toList());
    }

    private Green(GreenFunction free, Echo echo, List<Echo.Image> terms) {
        this.free = free;
        this.echo = echo;
        this.terms = terms;
        rate = terms.stream()
                .flatMap(term -> term.remainder().stream())
                .mapToDouble(Remainder::rate)
                .reduce(free.wavenumber().abs(), Math::max);
    }

    /** Its most singular part: the same images of Laplace's free function, with no remainder and no copies. */
    public Green principalPart(GreenFunction laplace) {
        return new Green(
                laplace,
                Echo.NONE,
                terms.stream()
                        .filter(term -> term.shift() == 0)
                        .map(term -> new Echo.Image(term.mirrored(), term.weight(), Optional.empty()))
                        .toList());
    }

    /** The same function, with the terms and waves that hold as far as {@link Echo#within} says. */
    public Green within(double width, double height) {
        return new Green(free, echo.within(width, height));
    }

    /** In a row, what the terms leave out. */
    public Optional<Echo.Waves> waves() {
        return echo.waves();
    }

    /** The function of the distance. */
    public GreenFunction free() {
        return free;
    }

    /** The direct term, then the background's. */
    public List<Echo.Image> terms() {
        return terms;
    }

    /** The plane wave of amplitude 1 that travels at that angle in radians, then its reflections. */
    public List<Echo.Ray> rays(double direction) {
        return Stream.concat(Stream.of(new Echo.Ray(direction, Complex.ONE)), echo.reflections(direction).stream())
                .toList();
    }

    /** The c in g(r) ≈ c·exp(ikr)/√r for large r, or zero where no wave goes out. */
    public Complex farFieldFactor() {
        return GreenCheck.farFieldFactor(free);
    }

    /** Whether G(x, y) = G(y, x). */
    public boolean reciprocal() {
        return echo.reciprocal();
    }

    /** The magnitude of the largest wavenumber in it, which meshes and quadrature must resolve. */
    public double rate() {
        return rate;
    }

    /** G(x, y) on a site without a period. It is not finite where the two points meet. */
    public Complex between(Point x, Point y) {
        Complex sum = Complex.ZERO;
        double[] re = new double[1];
        double[] im = new double[1];
        for (Echo.Image term : terms) {
            Point offset = x.minus(new Point(y.x(), term.y(y.y())));
            if (offset.dot(offset) == 0) {
                return new Complex(Double.NaN, Double.NaN);
            }
            free.values(1, new double[] {offset.dot(offset)}, re, im);
            sum = sum.plus(new Complex(re[0], im[0]).times(term.weight()));
            if (term.remainder().isPresent()) {
                ComplexMatrix rest = new ComplexMatrix(1, Remainder.COLUMNS);
                term.remainder().get().evaluate(1, new double[] {offset.x()}, new double[] {offset.y()}, rest);
                sum = sum.plus(rest.get(0, Remainder.VALUE));
            }
        }
        return sum;
    }
}
