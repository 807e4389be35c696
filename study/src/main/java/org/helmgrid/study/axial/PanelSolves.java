package org.helmgrid.study.axial;

import java.util.List;
import org.helmgrid.api.Complex;
import org.helmgrid.study.sweep.NumberTable;
import org.helmgrid.study.sweep.Output;
import org.helmgrid.study.sweep.ToneResult;

/** The solves on one panel, by anchor and node. Immutable. */
final class PanelSolves {
    private final Integrand integrand;
    private final Panel panel;
    private final List<ToneResult> results;

    /** The largest scattered field in each solve, by the index of the source. A solve's estimate is relative to it. */
    private final double[][] largest;

    PanelSolves(Integrand integrand, Panel panel, List<ToneResult> results) {
        this.integrand = integrand;
        this.panel = panel;
        this.results = results;
        largest = new double[results.size()][integrand.study().emitters().size()];
        for (int solve = 0; solve < results.size(); solve++) {
            NumberTable field = results.get(solve).table(Output.FIELD);
            for (int link = 0; link < field.rows(); link++) {
                double size = field.complex(link, "scattered").abs();
                int source = integrand.links().get(link).incident();
                largest[solve][source] = size > largest[solve][source] ? size : largest[solve][source];
            }
        }
    }

    /** The wavenumber in the plane of one solve. */
    Complex k(int anchor, int node) {
        return integrand.inPlane(panel.tones().get(anchor), panel.k(node));
    }

    /** One part of a link's field in one solve. */
    Complex value(int anchor, int node, int link, int part) {
        NumberTable field = results.get(index(anchor, node)).table(Output.FIELD);
        return integrand.part(
                part,
                integrand.links().get(link),
                k(anchor, node),
                field.complex(link, "total"),
                field.complex(link, "scattered"));
    }

    /** How wrong the scattered field of a link may be in one solve; 0 on a fixed mesh, where nobody knows. */
    double error(int anchor, int node, int link) {
        double estimate = results.get(index(anchor, node)).figures().estimatedError();
        double size = largest[index(anchor, node)][integrand.links().get(link).incident()];
        return Double.isNaN(estimate) || size == 0 ? 0 : estimate * size;
    }

    private int index(int anchor, int node) {
        return anchor * (panel.degree() + 1) + node;
    }
}
