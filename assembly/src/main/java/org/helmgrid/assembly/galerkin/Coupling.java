package org.helmgrid.assembly.galerkin;

import org.helmgrid.api.Complex;
import org.helmgrid.api.internal.VectorSwitch;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.assembly.background.Green;
import org.helmgrid.assembly.space.Kind;

/**
 * The kernel between a test (a + b·∂/∂n(x)) and a source (c + d·∂/∂n(y)), for one term of a region's Green's function.
 * Between continuous densities the hypersingular part of the free function takes Maue's form, k²·n(x)·n(y)·g on the values
 * less g on their derivatives. A remainder is mild enough to be differentiated as it stands. Immutable.
 */
final class Coupling {
    /** How the hypersingular part is written. */
    enum Form {
        DIRECT,
        MAUE,
        /** Maue's, for a source without a derivative. */
        MAUE_VALUES;

        static Form between(Kind test, Kind source) {
            return source.uniform() ? MAUE_VALUES : test.continuous() && source.continuous() ? MAUE : DIRECT;
        }
    }

    /** The products ac, bc, ad and bd. */
    record Factors(Complex values, Complex testFlux, Complex sourceFlux, Complex fluxes) {
        static Factors of(Layers test, Layers source) {
            return new Factors(
                    test.value().times(source.value()),
                    test.flux().times(source.value()),
                    test.value().times(source.flux()),
                    test.flux().times(source.flux()));
        }

        boolean plain() {
            return testFlux.isZero() && sourceFlux.isZero() && fluxes.isZero();
        }
    }

    private final VectorSwitch<Products> products;
    private final GreenFunction green;
    private final double rate;
    private final boolean direct;
    private final Echo.Image image;
    private final Factors unweighted;
    private final Factors weighted;
    private final boolean plain;
    private final Form form;

    Coupling(Green whole, int term, Layers test, Layers source, Form form, VectorSwitch<Products> products) {
        this.products = products;
        green = whole.free();
        rate = whole.rate();
        direct = term == 0;
        image = whole.terms().get(term);
        // The normal of a mirrored element is minus the image of the element's own.
        Layers placed =
                image.mirrored() ? new Layers(source.value(), source.flux().times(-1)) : source;
        unweighted = Factors.of(test, placed);
        weighted = image.factor().equals(Complex.ONE) ? unweighted : Factors.of(test, placed.times(image.factor()));
        plain = weighted.plain();
        this.form = weighted.fluxes().isZero() ? Form.MAUE_VALUES : form;
    }

    boolean vanishes() {
        return unweighted.plain() && unweighted.values().isZero();
    }

    /** Whether it is the free function's, from the source itself. */
    boolean direct() {
        return direct;
    }

    /** Where the source elements must be put. */
    Echo.Image image() {
        return image;
    }

    /** Whether its free part depends on the distance alone. */
    boolean plain() {
        return plain;
    }

    /** Whether it reads a batch's {@link Offsets}. */
    boolean hasRemainder() {
        return image.remainder().isPresent();
    }

    /** Whether it has a part between derivatives. */
    boolean maue() {
        return form == Form.MAUE;
    }

    /** The magnitude of the largest wavenumber in it. */
    double rate() {
        return rate;
    }

    /** The loops for work that would take the scalar ones about so many nanoseconds. */
    Products products(long scalarNanos) {
        return products.get(scalarNanos);
    }

    /** Turns the geometry of the first pairs of the batch into the kernel. */
    void evaluate(int count, Batch batch) {
        if (plain) {
            green.values(count, batch.squared, batch.re, batch.im);
            if (weighted.values().re() != 1 || weighted.values().im() != 0) {
                multiply(count, weighted.values(), batch.re, batch.im);
            }
        } else {
            green.valuesAndSlopes(count, batch.squared, batch.re, batch.im, batch.slopeRe, batch.slopeIm);
            if (form != Form.DIRECT) {
                combineInMauesForm(count, batch);
            } else {
                combineDirectly(count, batch);
            }
        }
        if (hasRemainder()) {
            batch.offsets.add(count, image.remainder().orElseThrow(), green.squaredWavenumber(), unweighted, batch);
        }
    }

    private void combineInMauesForm(int count, Batch batch) {
        Complex waves = weighted.fluxes().times(green.squaredWavenumber());
        double[] factors = {
            weighted.values().re(),
            weighted.values().im(),
            waves.re(),
            waves.im(),
            weighted.testFlux().re(),
            weighted.testFlux().im(),
            -weighted.sourceFlux().re(),
            -weighted.sourceFlux().im(),
            -weighted.fluxes().re(),
            -weighted.fluxes().im()
        };
        products(2L * count).combine(count, factors, batch);
    }

    private static void multiply(int count, Complex factor, double[] re, double[] im) {
        double a = factor.re();
        double b = factor.im();
        for (int i = 0; i < count; i++) {
            double real = re[i];
            re[i] = a * real - b * im[i];
            im[i] = a * im[i] + b * real;
        }
    }

    /** With h = g′/r and p = (x − y)·n(x)·(x − y)·n(y)/r², the second derivative is h·(2p − n·n) + k²·g·p. */
    private void combineDirectly(int count, Batch batch) {
        Complex values = weighted.values();
        Complex testFlux = weighted.testFlux();
        Complex sourceFlux = weighted.sourceFlux();
        Complex fluxes = weighted.fluxes();
        Complex waves = fluxes.times(green.squaredWavenumber());
        for (int i = 0; i < count; i++) {
            double x = batch.alongTest[i];
            double y = batch.alongSource[i];
            double both = x * y / batch.squared[i];
            double second = 2 * both - batch.normals[i];
            double aRe = values.re() + waves.re() * both;
            double aIm = values.im() + waves.im() * both;
            double bRe = testFlux.re() * x - sourceFlux.re() * y + fluxes.re() * second;
            double bIm = testFlux.im() * x - sourceFlux.im() * y + fluxes.im() * second;
            double re = batch.re[i];
            double im = batch.im[i];
            batch.re[i] = aRe * re - aIm * im + bRe * batch.slopeRe[i] - bIm * batch.slopeIm[i];
            batch.im[i] = aRe * im + aIm * re + bRe * batch.slopeIm[i] + bIm * batch.slopeRe[i];
        }
    }
}
