package org.helmgrid.assembly.potential;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.physics.Period;
import org.helmgrid.api.physics.Site;
import org.helmgrid.api.physics.StandingWave;
import org.helmgrid.assembly.galerkin.Regions;
import org.helmgrid.assembly.quadrature.Demand;

/**
 * The orders for which a row's Green's function has the period's divisor in place of γ. The true function has c·P(x)·P(−y₁, y₂)
 * more for each, with the even standing wave P. So the true field is that of the layers plus a·P, where a/c is what the layers
 * read of P. Each P is solved for as one more incident wave, and these equations then give the amplitudes a. They stay regular
 * where c is infinite. Immutable.
 */
public final class GrazingOrders {
    private final Site site;
    private final Complex wavenumber;
    private final List<Integer> orders;

    /** Those of a site in its main medium. There are none without a period, nor over a floor on which P would vanish. */
    public GrazingOrders(Site site, Complex wavenumber) {
        this.site = site;
        this.wavenumber = wavenumber;
        orders = site.period().filter(period -> !site.isEarthed()).stream()
                .flatMap(period -> period.ordersWithin(2 * wavenumber.abs())
                        .filter(order -> period.grazes(order, wavenumber))
                        .boxed())
                .toList();
    }

    /** Each order's P. */
    public List<StandingWave> waves() {
        return orders.stream().map(this::wave).toList();
    }

    private StandingWave wave(int order) {
        Period period = site.period().orElseThrow();
        return new StandingWave(period.along(order), period.across(order, wavenumber), false);
    }

    /** 1/c, for c = (i/2L)·(1/γ − 1/divisor), or twice that over a hard floor. */
    private Complex compliance(int order) {
        Period period = site.period().orElseThrow();
        Complex gamma = period.across(order, wavenumber);
        Complex divisor = period.divisor(order, wavenumber);
        return gamma.times(divisor)
                .over(divisor.minus(gamma))
                .times(new Complex(0, -2 * period.length() / (1 + site.imageSign())));
    }

    /** Each order's a, from layers whose first column is the response to the incident wave, and whose others are those to the waves. */
    Map<Integer, Complex> amplitudes(List<Density> layers, Demand demand) {
        int count = orders.size();
        // A single equation gets a trivial second one.
        ComplexMatrix matrix = ComplexMatrix.identity(2);
        Complex[] loads = {Complex.ZERO, Complex.ZERO};
        for (int column = 0; column <= count && count > 0; column++) {
            List<Complex> read = WaveMoments.radiated(layers, column, Regions.MAIN, waves(), 1e9, demand);
            for (int i = 0; i < count; i++) {
                if (column == 0) {
                    loads[i] = read.get(i);
                } else {
                    matrix.set(
                            i,
                            column - 1,
                            (i == column - 1 ? compliance(orders.get(i)) : Complex.ZERO).minus(read.get(i)));
                }
            }
        }
        Complex determinant =
                matrix.get(0, 0).times(matrix.get(1, 1)).minus(matrix.get(0, 1).times(matrix.get(1, 0)));
        Map<Integer, Complex> amplitudes = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            Complex minor = loads[i].times(matrix.get(1 - i, 1 - i)).minus(loads[1 - i].times(matrix.get(i, 1 - i)));
            // Hard sides along the row neither scatter a wave that grazes exactly, nor launch one.
            amplitudes.put(orders.get(i), determinant.isZero() ? Complex.ZERO : minor.over(determinant));
        }
        return amplitudes;
    }
}
