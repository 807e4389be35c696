package org.helmgrid.pipeline.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.helmgrid.api.Complex;

/** A rectangle of wavenumbers in the half plane Re κ &gt; 0. */
record Pane(double left, double right, double bottom, double top) {

    /** How far its contour lies outside it, as a share of its longer side. */
    private static final double MARGIN = 0.1;

    /** Off the middle, so that no round number and no real wavenumber lies on a cut. */
    private static final double CUT = 0.4871;

    /** The places on each edge among which nodes are chosen. An even number leaves the middle out, where real poles lie. */
    private static final int CANDIDATES = 64;

    double width() {
        return right - left;
    }

    double height() {
        return top - bottom;
    }

    double radius() {
        return Math.hypot(width(), height()) / 2;
    }

    /** The point at those shares of its width and height. */
    Complex at(double across, double up) {
        return new Complex(left + across * width(), bottom + up * height());
    }

    /** The least |κ| in it. */
    double nearest() {
        return Math.hypot(left, Math.max(0, Math.max(bottom, -top)));
    }

    /** The greatest |κ| in it. */
    double farthest() {
        return Math.hypot(right, Math.max(-bottom, top));
    }

    boolean holds(Complex wavenumber) {
        return holds(wavenumber, 0);
    }

    /** Whether a wavenumber lies in it, or within that distance of its edges. */
    boolean holds(Complex wavenumber, double slack) {
        return wavenumber.re() >= left - slack
                && wavenumber.re() <= right + slack
                && wavenumber.im() >= bottom - slack
                && wavenumber.im() <= top + slack;
    }

    /** The larger rectangle on whose edge the response is sampled. It stays clear of the imaginary axis. */
    Pane contour() {
        double margin = MARGIN * Math.max(width(), height());
        return new Pane(Math.max(left - margin, 0.7 * left), right + margin, bottom - margin, top + margin);
    }

    /** Its two parts, cut across the longer side. */
    List<Pane> halves() {
        return width() >= height() ? sideBySide() : stacked();
    }

    List<Pane> sideBySide() {
        double cut = at(CUT, CUT).re();
        return List.of(new Pane(left, cut, bottom, top), new Pane(cut, right, bottom, top));
    }

    List<Pane> stacked() {
        double cut = at(CUT, CUT).im();
        return List.of(new Pane(left, right, bottom, cut), new Pane(left, right, cut, top));
    }

    /**
     * Leja's points on its edge: each is as far as can be from those before, by the product of the distances. So more of them add
     * to fewer, and any number interpolates well.
     */
    List<Complex> nodes(int count) {
        List<Complex> edge = new ArrayList<>();
        for (int i = 0; i < CANDIDATES; i++) {
            double share = (i + 0.5) / CANDIDATES;
            edge.addAll(List.of(at(share, 1), at(share, 0), at(0, share), at(1, share)));
        }
        double[] products = new double[edge.size()];
        Arrays.fill(products, 1);
        List<Complex> nodes = new ArrayList<>();
        while (nodes.size() < count) {
            int best = 0;
            for (int i = 1; i < products.length; i++) {
                // A tie must not be left to round-off, since another machine may resume the search.
                best = products[i] > 1.001 * products[best] ? i : best;
            }
            Complex node = edge.get(best);
            nodes.add(node);
            Arrays.setAll(products, i -> products[i] * edge.get(i).minus(node).abs() / radius());
        }
        return nodes;
    }
}
