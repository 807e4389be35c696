package org.helmgrid.assembly.potential;

import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.api.physics.Remainder;
import org.helmgrid.assembly.fastsum.NearField;
import org.helmgrid.assembly.fastsum.Sources;
import org.helmgrid.assembly.quadrature.Samples;

/** Layers as charges and dipoles at Gauss points, in groups. A group stands for its layers outside its zone. Thread-safe. */
final class PointSources {
    /** Targets in one task. */
    private static final int CHUNK = 16;

    private final int[] starts;
    private final Samples points;
    private final ComplexMatrix charges;
    private final ComplexMatrix dipoles;
    private final Disc[] zones;

    PointSources(int[] starts, Samples points, ComplexMatrix charges, ComplexMatrix dipoles, Disc[] zones) {
        this.starts = starts;
        this.points = points;
        this.charges = charges;
        this.dipoles = dipoles;
        this.zones = zones;
    }

    Sources forFastSum() {
        return new Sources(starts, points.x, points.y, points.nx, points.ny, charges, dipoles, zones);
    }

    /** The field of an image's remainder, summed pair by pair. The near field serves a target whose image lies in a zone. */
    ComplexMatrix sum(Echo.Image image, Remainder remainder, double[] x, double[] y, NearField near, Workers workers) {
        ComplexMatrix field = new ComplexMatrix(x.length, 1);
        workers.forEach((x.length + CHUNK - 1) / CHUNK, chunk -> {
            double[] offsetX = new double[points.count];
            double[] offsetY = new double[points.count];
            ComplexMatrix values = new ComplexMatrix(points.count, Remainder.COLUMNS);
            for (int target = chunk * CHUNK; target < Math.min(x.length, (chunk + 1) * CHUNK); target++) {
                for (int p = 0; p < points.count; p++) {
                    offsetX[p] = x[target] - points.x[p];
                    offsetY[p] = y[target] - image.y(points.y[p]);
                }
                remainder.evaluate(points.count, offsetX, offsetY, values);
                Complex sum = Complex.ZERO;
                for (int group = 0; group < zones.length; group++) {
                    Disc zone = zones[group];
                    boolean inZone =
                            new Complex(x[target] - zone.x(), image.y(y[target]) - zone.y()).abs() < zone.radius();
                    sum = sum.plus(inZone ? near.at(group, target) : ofGroup(group, image, values));
                }
                field.set(target, 0, sum);
            }
        });
        return field;
    }

    private Complex ofGroup(int group, Echo.Image image, ComplexMatrix values) {
        double[] valuesRe = values.re();
        double[] valuesIm = values.im();
        int value = Remainder.VALUE * values.rows();
        int byX = Remainder.X * values.rows();
        int byY = Remainder.Y * values.rows();
        double re = 0;
        double im = 0;
        for (int p = starts[group]; p < starts[group + 1]; p++) {
            double normalY = image.y(points.ny[p]);
            double fluxRe = -points.nx[p] * valuesRe[byX + p] - normalY * valuesRe[byY + p];
            double fluxIm = -points.nx[p] * valuesIm[byX + p] - normalY * valuesIm[byY + p];
            re += charges.re()[p] * valuesRe[value + p]
                    - charges.im()[p] * valuesIm[value + p]
                    + dipoles.re()[p] * fluxRe
                    - dipoles.im()[p] * fluxIm;
            im += charges.re()[p] * valuesIm[value + p]
                    + charges.im()[p] * valuesRe[value + p]
                    + dipoles.re()[p] * fluxIm
                    + dipoles.im()[p] * fluxRe;
        }

        return new Complex(re, im);
    }
}
