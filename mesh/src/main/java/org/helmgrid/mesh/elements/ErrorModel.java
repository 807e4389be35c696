package org.helmgrid.mesh.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Node;
import org.helmgrid.api.internal.Resolution;
import org.helmgrid.mesh.elements.Prediction.Singularity;
import org.helmgrid.mesh.elements.Prediction.Tip;

/**
 * Knows what makes a scene's solution hard to approximate: waves, corners, bends, gaps, sources and receivers. It gathers those
 * that bear on an element into a {@link Prediction}. Its constants were fitted so that most first meshes suffice. A wrong one
 * costs unknowns or a second round.
 */
final class ErrorModel {
    /** What constants miss of a corner's singularity of amplitude 1, times the exponent's square. */
    private static final double CORNER_AMPLITUDE = 0.11;
    /** The amplitude of the singularity behind a bend of one radian. */
    private static final double BEND_AMPLITUDE = 0.3;
    /** A curve adds harmonics of its own: this much half phase for each radian. */
    private static final double BEND_PHASE = 0.6;
    /** A corner this near an element's end, in element lengths, is best escaped by grading towards that end. */
    private static final double BESIDE = 0.05;

    private final Contour contour;
    private final Goal goal;
    private final Map<Node, Corner> corners;
    private final SurfaceWaves surfaceWaves;
    private final Nearby<Corner> nearCorners;
    private final Nearby<Disc> pinches;
    private final Nearby<Point> sources;
    private final Nearby<Point> receivers;
    /** Turns one corner's amplitude into that of all, over the whole solution's. */
    private final double crowd;

    ErrorModel(Contour contour, Goal goal, Outlines outlines) {
        this.contour = contour;
        this.goal = goal;
        corners = Corner.of(
                contour,
                side -> side == Arm.GROUND
                        ? goal.groundSoftness()
                        : goal.sides().get(side).softness());
        if (contour.sides().stream().map(Side::boundary).anyMatch(own -> own.isDriven() || own.isPenetrable())) {
            Wedges wedges = new Wedges(contour, goal.sides(), goal.groundSoftness());
            corners.replaceAll((node, corner) -> corner.sharpened(wedges));
        }
        List<Corner> allCorners = contour.withCopies(corners.values(), Corner::shifted);
        surfaceWaves = new SurfaceWaves(contour, goal, outlines, allCorners);
        nearCorners = new Nearby<>(
                allCorners, corner -> new Disc(corner.node().x(), corner.node().y(), 0));
        pinches = new Nearby<>(outlines.pinches, disc -> disc);
        sources = new Nearby<>(goal.sources(), point -> new Disc(point.x(), point.y(), 0));
        receivers = new Nearby<>(goal.receiversAround(contour), point -> new Disc(point.x(), point.y(), 0));
        // The far field gathers about one unit of energy from each wavelength of a body's size. A receiver may see one
        // corner alone.
        double energy = goal.receivers().isEmpty() ? wavelengthsAcross() : 0;
        crowd = Math.sqrt(corners.size() / Math.max(1, energy));
    }

    private double wavelengthsAcross() {
        double[] wavenumbers = new double[contour.bodies().size()];
        for (int side = 0; side < goal.sides().size(); side++) {
            int body = contour.bodyOf(side);
            wavenumbers[body] =
                    Math.max(wavenumbers[body], goal.sides().get(side).wavenumber());
        }
        return IntStream.range(0, wavenumbers.length)
                .mapToDouble(body -> contour.size(body) * wavenumbers[body] / 6)
                .sum();
    }

    double accuracy() {
        return goal.accuracy();
    }

    SurfaceWaves surfaceWaves() {
        return surfaceWaves;
    }

    boolean endsInCorner(Element element, boolean atEnd) {
        return corners.containsKey(element.node(atEnd));
    }

    /** The phase of the shortest wave over half the element. */
    double halfPhase(Element element) {
        return halfPhase(element, surfaceWaves.wavenumber(element));
    }

    /** The same without surface waves, which may not reach all of a long element. */
    double halfPhaseInMedium(Element element) {
        return halfPhase(element, goal.sides().get(element.side()).wavenumber());
    }

    private static double halfPhase(Element element, double wavenumber) {
        return wavenumber * element.speed() / 2 + BEND_PHASE * element.turning();
    }

    Prediction on(Element element) {
        return new Prediction(
                goal.accuracy(),
                halfPhase(element),
                singularities(element),
                tip(element, false),
                tip(element, true),
                receivers.leastRate(element),
                goal.sides().get(element.side()).kinked());
    }

    /** Whether that end lies beside a corner which is not the element's own. */
    boolean besideCorner(Element element, boolean atEnd) {
        return foreignCorners(element).stream()
                .anyMatch(corner -> corner.node().distance(element.node(atEnd)) < BESIDE * element.length());
    }

    /** All but those at the element's own ends. */
    private List<Singularity> singularities(Element element) {
        List<Singularity> found = new ArrayList<>();
        found.add(new Singularity(1, sources.leastRate(element)));
        // Even a smooth body's solution varies over its own size.
        found.add(new Singularity(1, Resolution.rate(1 + 2 * bodySize(element) / element.length())));
        found.add(new Singularity(BEND_AMPLITUDE * Math.min(1, element.turning()), element.smoothness()));
        pinches.visit(element, 2 * element.length(), pinch -> {
            double atCentre = Nearby.rate(element, new Node(pinch.x(), pinch.y(), 0, 0));
            double acrossWidth = Resolution.rate(Math.hypot(1, 2 * pinch.radius() / element.length()));
            found.add(new Singularity(1, Math.max(atCentre, acrossWidth)));
        });
        for (Corner corner : foreignCorners(element)) {
            found.add(new Singularity(amplitude(corner, element), Nearby.rate(element, corner.node())));
        }
        return found;
    }

    private List<Corner> foreignCorners(Element element) {
        List<Corner> found = new ArrayList<>();
        nearCorners.visit(element, 3 * element.length(), corner -> {
            if (!corner.node().meets(element.start()) && !corner.node().meets(element.end())) {
                found.add(corner);
            }
        });
        return found;
    }

    private Tip tip(Element element, boolean atEnd) {
        Corner corner = corners.get(element.node(atEnd));
        return corner == null ? Tip.SMOOTH : new Tip(amplitude(corner, element), corner.exponent(element.length()));
    }

    /** What constants on the element would miss of a corner's singularity. */
    private double amplitude(Corner corner, Element element) {
        double scale =
                Math.min(bodySize(element), 2 / goal.sides().get(element.side()).wavenumber());
        double exponent = Math.min(corner.exponent(element.length()), 2.0 / 3);
        return CORNER_AMPLITUDE * crowd * corner.amplitude(element.length(), scale) / (exponent * exponent);
    }

    private double bodySize(Element element) {
        return contour.size(contour.bodyOf(element.side()));
    }
}
