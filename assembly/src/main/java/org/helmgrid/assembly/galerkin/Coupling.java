package org.helmgrid.assembly.galerkin;

import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Layers;

/**
 * The kernel between a test (a + b·∂/∂n(x)) and a source (c + d·∂/∂n(y)) in one medium. Between continuous densities the
 * hypersingular part takes Maue's form, k²·n(x)·n(y)·G on the values less G on their derivatives. Immutable.
 */
final class Coupling {
    private final GreenFunction green;
    private final Complex values;
    private final Complex testFlux;
    private final Complex sourceFlux;
    private final Complex fluxes;
    private final boolean plain;
    private final boolean maue;

    Coupling(GreenFunction green, Layers test, Layers source, boolean continuous) {
        this.green = green;
        values = test.value().times(source.value());
        testFlux = test.flux().times(source.value());
        sourceFlux = test.value().times(source.flux());
        fluxes = test.flux().times(source.flux());
        plain = testFlux.isZero() && sourceFlux.isZero() && fluxes.isZero();
        maue = continuous && !fluxes.isZero();
    }

    boolean vanishes() {
        return plain && values.isZero();
    }

    /** Whether it depends on the distance alone. */
    boolean plain() {
        return plain;
    }

    /** Whether it has a part between derivatives. */
    boolean maue() {
        return maue;
    }

    double wavenumber() {
        return Media.wavenumber(green);
    }

    /** Turns the geometry of the first pairs of the batch into the kernel. */
    void evaluate(int count, Batch batch) {
        if (plain) {
            green.values(count, batch.squared, batch.re, batch.im);
            if (values.re() != 1 || values.im() != 0) {
                multiply(count, values, batch.re, batch.im);
            }
            return;
        }
        green.valuesAndSlopes(count, batch.squared, batch.re, batch.im, batch.slopeRe, batch.slopeIm);
        if (maue || fluxes.isZero()) {
            Complex waves = fluxes.times(green.squaredWavenumber());
            double[] factors = {
                values.re(),
                values.im(),
                waves.re(),
                waves.im(),
                testFlux.re(),
                testFlux.im(),
                -sourceFlux.re(),
                -sourceFlux.im(),
                -fluxes.re(),
                -fluxes.im()
            };
            Products.fastest(2L * count).combine(count, factors, batch);
        } else {
            combineDirectly(count, batch);
        }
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
