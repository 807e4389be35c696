package org.helmgrid.assembly.potential;

import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.StandingWave;
import org.helmgrid.assembly.background.StandingWaves;
import org.helmgrid.assembly.galerkin.Regions;
import org.helmgrid.assembly.quadrature.Demand;
import org.helmgrid.assembly.quadrature.Samples;
import org.helmgrid.assembly.space.Basis;
import org.helmgrid.assembly.space.Space;

/** The integrals of standing waves over a space's panels. */
public final class WaveMoments {
    private WaveMoments() {}

    /** What each panel's equation reads of a wave of the main region, against its Legendre polynomials: one column for {@link Space#collect}. */
    public static ComplexMatrix tested(Space space, StandingWave wave, Demand demand) {
        ComplexMatrix moments = new ComplexMatrix(space.firstMoment(space.panels()), 1);
        StandingWaves reader = new StandingWaves(List.of(wave));
        Samples points = new Samples();
        double[] legendre = new double[64];
        for (int panel = 0; panel < space.panels(); panel++) {
            Element element = space.element(panel);
            Point start = element.start().point();
            points.clear().gauss(element, demand.points(element, space.degree(panel), 1e9));
            for (int p = 0; p < points.count; p++) {
                reader.read(
                        start.x() + points.x[p],
                        start.y() + points.y[p],
                        points.nx[p],
                        points.ny[p],
                        space.kind(panel).test(Regions.MAIN));
                Basis.legendre(points.s[p], space.degree(panel), legendre, 0);
                for (int k = 0; k <= space.degree(panel); k++) {
                    double factor = legendre[k] * points.weight[p] * points.speed[p];
                    moments.re()[space.firstMoment(panel) + k] += factor * reader.values[0];
                    moments.im()[space.firstMoment(panel) + k] += factor * reader.values[1];
                }
            }
        }
        return moments;
    }

    /**
     * What a column of the layers in a region reads of each wave W(−x, y).
     *
     * @param clearance how far from the layers the sums of these waves stay smooth
     */
    public static List<Complex> radiated(
            List<Density> layers, int column, int region, List<StandingWave> waves, double clearance, Demand demand) {
        StandingWaves reader = new StandingWaves(waves);
        double[] sums = new double[2 * waves.size()];
        Samples points = new Samples();
        for (Density density : layers) {
            Space space = density.space();
            for (int panel = 0; panel < space.panels(); panel++) {
                Layers source = space.kind(panel).source(region);
                Element element = space.element(panel);
                Point start = element.start().point();
                points.clear().gauss(element, demand.points(element, space.degree(panel), clearance));
                for (int p = 0; p < points.count && !source.isZero(); p++) {
                    Complex strength = density.at(column, panel, points.s[p]).times(points.weight[p] * points.speed[p]);
                    reader.read(
                            -start.x() - points.x[p],
                            start.y() + points.y[p],
                            -points.nx[p],
                            points.ny[p],
                            source.times(strength));
                    for (int i = 0; i < sums.length; i++) {
                        sums[i] += reader.values[i];
                    }
                }
            }
        }
        return IntStream.range(0, waves.size())
                .mapToObj(i -> new Complex(sums[i], sums[waves.size() + i]))
                .toList();
    }
}
