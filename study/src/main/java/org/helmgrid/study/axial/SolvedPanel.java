package org.helmgrid.study.axial;

import java.util.List;
import org.helmgrid.api.Workers;
import org.helmgrid.study.sweep.Figures;
import org.helmgrid.study.sweep.ToneResult;

/** A panel whose solves are done, reduced to what it adds to each integral. Immutable. */
final class SolvedPanel {
    private final Panel panel;
    private final Figures worst;
    private final ToneResult example;
    private final String shortfall;

    /** By the place of the frequency among the panel's, by link, and by part. */
    private final Contribution[][][] contributions;

    SolvedPanel(Integrand integrand, Panel panel, List<ToneResult> results, double extent, Workers workers) {
        this.panel = panel;
        worst = results.stream().map(ToneResult::figures).reduce(Figures::worst).orElseThrow();
        example = results.get(panel.degree());
        shortfall = results.stream()
                .map(ToneResult::shortfall)
                .filter(why -> !why.isEmpty())
                .findFirst()
                .orElse("");
        List<Link> links = integrand.links();
        PanelSolves solves = new PanelSolves(integrand, panel, results);
        contributions = new Contribution[panel.tones().size()][links.size()][Integrand.PARTS];
        workers.forEach(links.size() * Integrand.PARTS, job -> {
            int link = job / Integrand.PARTS;
            int part = job % Integrand.PARTS;
            PanelFit fit = new PanelFit(integrand, panel, solves, link, part, extent);
            for (int i = 0; i < contributions.length; i++) {
                workers.checkCancelled();
                contributions[i][link][part] =
                        new Contribution(integrand, panel, fit, panel.tones().get(i), links.get(link));
            }
        });
    }

    Panel panel() {
        return panel;
    }

    /** The worst figures of its solves. */
    Figures worst() {
        return worst;
    }

    /** The solve at its upper end, for its highest frequency. */
    ToneResult example() {
        return example;
    }

    /** Why one of its solves fell short; empty if none did. */
    String shortfall() {
        return shortfall;
    }

    /** What it adds at one of its frequencies. */
    Contribution contribution(int tone, int link, int part) {
        return contributions[panel.tones().indexOf(tone)][link][part];
    }
}
