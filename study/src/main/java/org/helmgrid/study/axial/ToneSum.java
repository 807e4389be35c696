package org.helmgrid.study.axial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;

/** The integrals at one frequency, and how much each panel's flaws weigh in the error of what is made of them. Immutable. */
final class ToneSum {
    /** The error of a line's insertion loss is measured against the largest, or against this many dB if all are less. */
    private static final double LEAST_LOSS = 1;

    /** A field that cancels to less than this share of its parts is measured against that share. */
    private static final double SILENCE = 1e-4;

    private static final double DECIBELS_PER_NEPER = 10 / Math.log(10);
    private static final Complex NO_VALUE = new Complex(Double.NaN, Double.NaN);

    private final Integrand integrand;
    private final int tone;
    private final List<SolvedPanel> panels;
    private final Complex[][] sums;

    /** By link and part, what turns an error into one that compares with the accuracy; 0 where there is no value. */
    private final double[][] weights;

    /**
     * One panel's share in a link's error.
     *
     * @param panel which
     * @param flaw through what
     * @param size measured as the accuracy is
     */
    record Blame(SolvedPanel panel, PanelLayout.Flaw flaw, double size) {}

    ToneSum(Integrand integrand, int tone, List<SolvedPanel> all) {
        this.integrand = integrand;
        this.tone = tone;
        panels = all.stream()
                .filter(solved -> solved.panel().tones().contains(tone))
                .toList();
        int links = integrand.links().size();
        sums = new Complex[links][Integrand.PARTS];
        weights = new double[links][Integrand.PARTS];
        for (int link = 0; link < links; link++) {
            for (int part = 0; part < Integrand.PARTS; part++) {
                sums[link][part] = Complex.ZERO;
                for (SolvedPanel panel : panels) {
                    sums[link][part] = sums[link][part].plus(
                            panel.contribution(tone, link, part).value());
                }
            }
        }
        int receivers = integrand.study().scene().points().size();
        for (int first = 0; first < links; first += receivers) {
            weigh(IntStream.range(first, first + receivers).toArray());
        }
    }

    /** Sets the weights of one source's links. */
    private void weigh(int[] links) {
        double loss = Math.max(LEAST_LOSS, largest(links, link -> Math.abs(loss(link))));
        double scattered = largest(links, link -> scattered(link).abs());
        double incident = largest(links, link -> incident(link).abs());
        double total = Math.max(largest(links, link -> total(link).abs()), SILENCE * Math.max(scattered, incident));
        for (int link : links) {
            for (int part = 0; part < Integrand.PARTS; part++) {
                double scale = integrand.energy()
                        ? sums[link][part].re() * loss / DECIBELS_PER_NEPER
                        : Math.min(total, part == 0 ? scattered : incident);
                weights[link][part] = scale > 0 && sums[link][0].isFinite() ? 1 / scale : 0;
            }
        }
    }

    private static double largest(int[] links, IntToDoubleFunction size) {
        return IntStream.of(links)
                .mapToDouble(size)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    Integrand integrand() {
        return integrand;
    }

    List<SolvedPanel> panels() {
        return panels;
    }

    Complex scattered(int link) {
        return integrand.energy() || !sums[link][0].isFinite() ? NO_VALUE : sums[link][0];
    }

    private Complex incident(int link) {
        return integrand.energy()
                ? NO_VALUE
                : integrand
                        .links()
                        .get(link)
                        .inSpace(
                                integrand.wavenumber(tone), integrand.backdrop().image())
                        .plus(sums[link][1]);
    }

    Complex total(int link) {
        return incident(link).plus(scattered(link));
    }

    double energyWith(int link) {
        return integrand.energy() ? sums[link][0].re() : Math.pow(total(link).abs(), 2);
    }

    double energyWithout(int link) {
        return integrand.energy()
                ? sums[link][1].re()
                : Math.pow(total(link).minus(scattered(link)).abs(), 2);
    }

    double loss(int link) {
        return 10 * Math.log10(energyWithout(link) / energyWith(link));
    }

    /** All shares in a link's error, the largest first. */
    List<Blame> blame(int link) {
        List<Blame> shares = new ArrayList<>();
        for (SolvedPanel panel : panels) {
            for (PanelLayout.Flaw flaw : PanelLayout.Flaw.values()) {
                double size = 0;
                for (int part = 0; part < Integrand.PARTS; part++) {
                    size += weights[link][part] > 0
                            ? weights[link][part]
                                    * panel.contribution(tone, link, part).error(flaw)
                            : 0;
                }
                shares.add(new Blame(panel, flaw, size));
            }
        }
        shares.sort(Comparator.comparingDouble(Blame::size).reversed());
        return shares;
    }

    /** The estimate for the worst link. */
    double error() {
        return IntStream.range(0, sums.length)
                .mapToDouble(
                        link -> blame(link).stream().mapToDouble(Blame::size).sum())
                .max()
                .orElseThrow();
    }
}
