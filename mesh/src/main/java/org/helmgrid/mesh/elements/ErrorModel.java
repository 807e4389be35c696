package org.helmgrid.mesh.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Node;
import org.helmgrid.api.internal.Resolution;
import org.jspecify.annotations.Nullable;

/**
 * Predicts how well polynomials approach the solution on an element, from waves, corners, sources and gaps. Galerkin's
 * method squares that error in the far field, and at a receiver multiplies it by the error of the receiver's own kernel.
 */
final class ErrorModel {
    /** The share of the accuracy that the prediction may use. It is set so that most first meshes suffice. */
    private static final double SHARE = 0.3;

    private static final double CORNER_CONSTANT = 0.11;
    /** A density holds waves of all tangential wavenumbers up to κ, and only this much of the shortest. */
    private static final double WAVE_CONSTANT = 0.4;

    private static final double BEND_CONSTANT = 0.3;
    private static final double SLOWEST = 0.5;

    private final Contour contour;
    private final Goal goal;
    private final Map<Node, Corner> corners;
    private final Nearby<Corner> nearCorners;
    private final Nearby<Disc> pinches;
    private final Nearby<Point> sources;
    private final Nearby<Point> receivers;
    /** Turns one corner's amplitude into that of all, over the whole solution's. */
    private final double crowd;

    ErrorModel(Contour contour, Goal goal, List<Disc> gaps) {
        this.contour = contour;
        this.goal = goal;
        corners = Corner.of(contour);
        nearCorners = new Nearby<>(
                List.copyOf(corners.values()),
                corner -> new Disc(corner.node().x(), corner.node().y(), 0));
        pinches = new Nearby<>(gaps, disc -> disc);
        sources = new Nearby<>(goal.sources(), point -> new Disc(point.x(), point.y(), 0));
        receivers = new Nearby<>(goal.receivers(), point -> new Disc(point.x(), point.y(), 0));
        double energy = 0;
        for (int body = 0; body < contour.bodies().size(); body++) {
            energy += goal.receivers().isEmpty()
                    ? contour.size(body) * goal.wavenumbers().get(body) / 6
                    : 0;
        }
        crowd = Math.sqrt(corners.size() / Math.max(1, energy));
    }

    /** The corner at that end of an element, if there is one. */
    @Nullable
    Corner corner(Element element, boolean atEnd) {
        return corners.get(element.node(atEnd));
    }

    /** The phase of the shortest wave over half the element; a curve adds harmonics of its own. */
    double halfPhase(Element element) {
        return goal.wavenumbers().get(contour.bodyOf(element.side())) * element.speed() / 2 + 0.6 * element.turning();
    }

    /** Whether that error of approximation is small enough, where a receiver's kernel has the other. */
    boolean suffices(double error, double receiverError) {
        return error * Math.max(error, receiverError) <= SHARE * goal.accuracy();
    }

    Local on(Element element) {
        return new Local(element);
    }

    /** The prediction on one element. */
    final class Local {
        private final Element element;
        private final double scale;
        private final double receiverRate;
        /** Pairs of an amplitude and a rate. */
        private final List<double[]> singularities = new ArrayList<>();

        private boolean besideStart;
        private boolean besideEnd;

        private Local(Element element) {
            this.element = element;
            int body = contour.bodyOf(element.side());
            scale = Math.min(contour.size(body), 2 / goal.wavenumbers().get(body));
            receiverRate = receivers.leastRate(element);
            add(1, sources.leastRate(element));
            add(1, Resolution.rate(1 + 2 * contour.size(body) / element.length()));
            add(BEND_CONSTANT * Math.min(1, element.turning()), element.smoothness());
            pinches.visit(
                    element,
                    2 * element.length(),
                    gap -> add(
                            1,
                            Math.max(
                                    Nearby.rate(element, new Node(gap.x(), gap.y(), 0, 0)),
                                    Resolution.rate(Math.hypot(1, 2 * gap.radius() / element.length())))));
            nearCorners.visit(element, 3 * element.length(), corner -> {
                if (!corner.node().meets(element.start()) && !corner.node().meets(element.end())) {
                    add(amplitude(corner), Nearby.rate(element, corner.node()));
                    besideStart |= corner.node().distance(element.start()) < element.length() / 20;
                    besideEnd |= corner.node().distance(element.end()) < element.length() / 20;
                }
            });
        }

        private void add(double amplitude, double rate) {
            if (rate < Double.POSITIVE_INFINITY && !suffices(3 * amplitude, receiverError(0))) {
                singularities.add(new double[] {amplitude, rate});
            }
        }

        private double amplitude(Corner corner) {
            return CORNER_CONSTANT
                    * crowd
                    * corner.amplitude(element.length(), scale)
                    / Math.pow(Math.min(corner.exponent(), 2.0 / 3), 2);
        }

        /** Where to cut: that far from an end beside which another corner lies, or else in the middle. */
        double trouble(double grading) {
            return besideStart ? grading : besideEnd ? 1 - grading : 0.5;
        }

        boolean besideReceiver() {
            return receiverRate < 1;
        }

        /** What polynomials of that degree miss of the kernel of the nearest receiver. */
        double receiverError(int degree) {
            return Math.exp(-receiverRate * (degree + 1)) / (degree + 1);
        }

        /** Whether that degree suffices for all but the corners at the element's own ends. */
        boolean smoothPartSuffices(int degree) {
            int terms = degree + 1;
            double phase = halfPhase(element);
            // The series of the Bessel function J, which bounds a wave's Legendre coefficients.
            double error = terms < phase ? 1 : WAVE_CONSTANT * Math.exp(-phase * phase / (4 * (terms + 1)));
            for (int k = 1; k <= terms && terms >= phase; k++) {
                error *= phase / (2 * k);
            }
            for (double[] singularity : singularities) {
                // So slow a decay would hide from the check degree, so the element must be split unless it is harmless.
                double decay = singularity[1] < SLOWEST ? 3 : Math.exp(-singularity[1] * terms) / Math.sqrt(terms);
                error = Math.max(error, singularity[0] * decay);
            }
            return suffices(error, receiverError(degree));
        }

        /** Whether that degree suffices for a corner at one end, with a margin as a factor on its error. */
        boolean cornerSuffices(boolean atEnd, int degree, double margin) {
            return cornerError(atEnd, degree, margin) <= SHARE * goal.accuracy();
        }

        /** The error in the outputs that a corner at one end causes, if its amplitude is that many times the predicted one. */
        double cornerError(boolean atEnd, int degree, double margin) {
            Corner corner = corner(element, atEnd);
            if (corner == null) {
                return 0;
            }
            double algebraic = Math.pow(degree + 1, -2 * corner.exponent());
            double error = margin * amplitude(corner) * algebraic;
            return error * Math.max(error, Math.exp(-corner.exponent() * receiverRate) * algebraic);
        }
    }
}
