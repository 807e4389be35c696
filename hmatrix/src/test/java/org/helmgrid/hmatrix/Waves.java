package org.helmgrid.hmatrix;

import java.util.Optional;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.algebra.MatrixEntries;
import org.helmgrid.api.physics.Hankel;

/**
 * H₀(kr) between points of a three-lobed curve, plus a diagonal. A Bloch phase exp(iα(x − y)) takes all symmetry from it,
 * as in a periodic row, so that rows and columns see different fields.
 */
final class Waves implements MatrixEntries, MatrixEntries.Proxies {
    private static final Complex DIAGONAL = new Complex(2, -8);

    private final Disc[] points;
    private final Hankel hankel;
    private final double modulus;
    private final double bloch;
    private final boolean withProxies;

    Waves(int size, Complex k, double bloch, boolean withProxies) {
        points = new Disc[size];
        for (int i = 0; i < size; i++) {
            double angle = 2 * Math.PI * i / size;
            Complex place = Complex.polar(0.4 + 0.1 * Math.sin(3 * angle), angle);
            points[i] = new Disc(place.re(), place.im(), 1.0 / size);
        }
        hankel = Hankel.along(k);
        modulus = k.abs();
        this.bloch = bloch;
        this.withProxies = withProxies;
    }

    @Override
    public int size() {
        return points.length;
    }

    @Override
    public boolean symmetric() {
        return bloch == 0;
    }

    @Override
    public Disc support(int index) {
        return points[index];
    }

    @Override
    public ComplexMatrix block(int[] rows, int[] columns, double tolerance) {
        Disc[] targets = new Disc[rows.length];
        for (int i = 0; i < rows.length; i++) {
            targets[i] = points[rows[i]];
        }
        return fields(targets, columns, bloch);
    }

    @Override
    public Optional<Proxies> proxies() {
        return withProxies ? Optional.of(this) : Optional.empty();
    }

    @Override
    public ComplexMatrix outgoing(int[] columns, Disc cluster, double reach, double tolerance) {
        return fields(ring(cluster, reach, tolerance), columns, bloch);
    }

    @Override
    public ComplexMatrix incoming(int[] rows, Disc cluster, double reach, double tolerance) {
        return fields(ring(cluster, reach, tolerance), rows, -bloch);
    }

    private Disc[] ring(Disc cluster, double reach, double tolerance) {
        double modes = modulus * cluster.radius() + Math.log(tolerance) / Math.log(cluster.radius() / reach);
        Disc[] ring = new Disc[2 * (int) modes + 3];
        for (int i = 0; i < ring.length; i++) {
            Complex offset = Complex.polar(reach, 2 * Math.PI * i / ring.length);
            ring[i] = new Disc(cluster.x() + offset.re(), cluster.y() + offset.im(), 0);
        }
        return ring;
    }

    private ComplexMatrix fields(Disc[] targets, int[] sources, double phase) {
        ComplexMatrix fields = new ComplexMatrix(targets.length, sources.length);
        double[][] work = new double[3][targets.length];
        for (int j = 0; j < sources.length; j++) {
            Disc from = points[sources[j]];
            for (int i = 0; i < targets.length; i++) {
                work[0][i] = Math.pow(targets[i].x() - from.x(), 2) + Math.pow(targets[i].y() - from.y(), 2);
            }
            hankel.h0(targets.length, work[0], work[1], work[2]);
            for (int i = 0; i < targets.length; i++) {
                Complex wave = new Complex(work[1][i], work[2][i]);
                Complex shift = Complex.polar(1, phase * (targets[i].x() - from.x()));
                fields.set(i, j, work[0][i] == 0 ? DIAGONAL : wave.times(shift));
            }
        }
        return fields;
    }
}
