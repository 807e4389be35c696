package org.helmgrid.study.axial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;

/** One part of one link's field on a panel: a travelling wave times a polynomial, at each of the panel's frequencies. Immutable. */
final class PanelFit {
    /** The most decay that is divided out, in nepers, so that nothing overflows. */
    private static final double DEEPEST = 200;

    private final Integrand integrand;
    private final Panel panel;
    private final double travel;
    private final List<ChebyshevSeries> series = new ArrayList<>();
    private final double[] noise;

    PanelFit(Integrand integrand, Panel panel, PanelSolves solves, int link, int part, double extent) {
        this.integrand = integrand;
        this.panel = panel;
        Complex[][] values = new Complex[panel.anchors()][panel.degree() + 1];
        Complex[][] wavenumbers = new Complex[panel.anchors()][panel.degree() + 1];
        for (int anchor = 0; anchor < panel.anchors(); anchor++) {
            for (int node = 0; node <= panel.degree(); node++) {
                values[anchor][node] = solves.value(anchor, node, link, part);
                wavenumbers[anchor][node] = solves.k(anchor, node);
            }
        }
        travel = panel.travels()
                ? bestTravel(
                        values[0], wavenumbers[0], integrand.links().get(link).direct(), extent)
                : 0;
        noise = new double[panel.anchors()];
        for (int anchor = 0; anchor < panel.anchors(); anchor++) {
            series.add(ChebyshevSeries.through(envelope(values[anchor], wavenumbers[anchor], travel)));
            // Only the first part holds the scattered field.
            for (int node = 0; node <= panel.degree() && part == 0; node++) {
                noise[anchor] += solves.error(anchor, node, link)
                        / wave(wavenumbers[anchor][node], 0).abs()
                        / (panel.degree() + 1);
            }
        }
    }

    /** The length of path whose phase leaves the smoothest envelope. Sound comes by several paths, none shorter than the direct one. */
    private double bestTravel(Complex[] values, Complex[] wavenumbers, double direct, double extent) {
        double step = Math.max(1, panel.degree() / 16.0) / panel.radius();
        double longest = Math.min(direct + 2 * extent, panel.degree() / panel.radius());
        return IntStream.rangeClosed(0, (int) (longest / step))
                .mapToObj(i -> direct + i * step)
                .map(length -> Map.entry(length, ChebyshevSeries.tailThrough(envelope(values, wavenumbers, length))))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    private Complex[] envelope(Complex[] values, Complex[] wavenumbers, double length) {
        Complex[] envelope = new Complex[values.length];
        Arrays.setAll(envelope, node -> values[node].over(wave(wavenumbers[node], length)));
        return envelope;
    }

    private Complex wave(Complex k, double length) {
        return panel.travels()
                ? Complex.polar(Math.exp(-Math.min(DEEPEST, k.im() * integrand.nearest())), k.re() * length)
                : Complex.ONE;
    }

    /** The length of path whose phase was taken out. */
    double travel() {
        return travel;
    }

    /** The factor that turns the envelope back into the field, at a wavenumber in the plane. */
    Complex wave(Complex k) {
        return wave(k, travel);
    }

    /** The envelope at a frequency. */
    ChebyshevSeries envelope(int tone) {
        return ChebyshevSeries.sum(series, Anchors.weights(integrand, panel, panel.anchors(), tone));
    }

    /** How wrong the envelope may be at a frequency, anywhere along the panel, through the solves' own errors. */
    double noise(int tone) {
        double[] weights = Anchors.weights(integrand, panel, panel.anchors(), tone);
        return IntStream.range(0, noise.length)
                .mapToDouble(anchor -> Math.abs(weights[anchor]) * noise[anchor])
                .sum();
    }

    /** How the last anchor changed the envelope at a frequency, and then the one before. There are none if nothing is interpolated. */
    List<ChebyshevSeries> steps(int tone) {
        return integrand.timeless() || solved(tone)
                ? List.of()
                : List.of(step(panel.anchors(), tone), step(panel.anchors() - 1, tone));
    }

    private boolean solved(int tone) {
        return panel.tones().stream()
                .limit(panel.anchors())
                .anyMatch(anchor -> integrand.wavenumber(anchor).equals(integrand.wavenumber(tone)));
    }

    private ChebyshevSeries step(int added, int tone) {
        return ChebyshevSeries.sum(series, Anchors.step(integrand, panel, added, tone));
    }
}
