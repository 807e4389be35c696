package org.helmgrid.pipeline.field;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.assembly.potential.Density;
import org.helmgrid.assembly.potential.Loads;
import org.helmgrid.assembly.quadrature.Demand;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.pipeline.model.Excitation;
import org.helmgrid.pipeline.model.Model;

/**
 * Electrostatics from the densities that put each body in turn at potential 1. Without an earthed floor, a constant is
 * added to the potential so that the charges sum to zero. No step depends on the unit of length, so a capacity of 1 is
 * nothing special.
 */
public final class Conductors {
    private final Model model;
    /** The charge on body i of density j. */
    private final double[][] charges;

    private final double[] sums;
    private final double total;
    private final double[] potentials;

    /** For a density with one column for each body. */
    public Conductors(Model model, Density density) {
        this.model = model;
        Space space = density.space();
        int bodies = model.equations().size();
        charges = new double[bodies][bodies];
        ComplexMatrix integrals =
                Loads.ofValues(space, (element, point) -> Complex.ONE, Demand.of(1e-15, 0), model.workers());
        for (int panel = 0; panel < space.panels(); panel++) {
            double[] row = charges[model.contour().bodyOf(space.element(panel).side())];
            for (int j = 0; j < bodies; j++) {
                for (int k = space.firstMoment(panel); k < space.firstMoment(panel + 1); k++) {
                    row[j] += integrals.re()[k] * density.legendre().re()[k + j * integrals.rows()];
                }
            }
        }
        sums = Arrays.stream(charges)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .toArray();
        total = Arrays.stream(sums).sum();
        potentials = new Excitation(model).potentials();
    }

    /** The number of bodies. */
    public int bodies() {
        return potentials.length;
    }

    private boolean earthed() {
        return model.site().isEarthed();
    }

    /** The one density that gives the problem's own potentials, less the potential at infinity. */
    public Density combined(Density density) {
        ComplexMatrix sum = new ComplexMatrix(density.legendre().rows(), 1);
        double far = potentialAtInfinity();
        for (int j = 0; j < potentials.length; j++) {
            sum.add(potentials[j] - far, density.legendre().column(j));
        }
        return new Density(density.space(), sum);
    }

    /** The charge on a body, at the problem's potentials. */
    public double charge(int body) {
        return IntStream.range(0, potentials.length)
                .mapToDouble(j -> capacitance(body, j) * potentials[j])
                .sum();
    }

    /** The charge on the first body when the second alone is at potential 1. */
    public double capacitance(int body, int charged) {
        return charges[body][charged] - (earthed() ? 0 : sums[body] * (sums[charged] / total));
    }

    /** The potential far away. */
    public double potentialAtInfinity() {
        return earthed()
                ? 0
                : IntStream.range(0, potentials.length)
                        .mapToDouble(j -> sums[j] / total * potentials[j])
                        .sum();
    }

    /** That of all bodies together with their images; NaN above an earthed floor. */
    public double logarithmicCapacity() {
        double withImages = total * (model.site().hasFloor() ? 2 : 1);
        return earthed() ? Double.NaN : model.frame().size() * Math.exp(-2 * Math.PI / withImages);
    }
}
