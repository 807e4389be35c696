package org.helmgrid.mesh.elements;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Node;

/**
 * Finds where surface waves must be resolved. No comparison of two solutions shows a wave that both are too coarse for, so
 * this is decided beforehand. Such a wave may be far shorter than the medium's, and is left out only where nothing launches it
 * or it has died away. Corners launch it, and so do bends, other bodies and sources that reach into the layer to which it
 * clings.
 */
final class SurfaceWaves {
    /** A resonance cannot raise an amplitude below this to any accuracy, since its width would be below round-off. */
    private static final double NEGLIGIBLE = 1e-12;
    /** The gain that resonance along a body is allowed for, beyond the amplitude at which a wave sets out. */
    private static final double GAIN = 100;

    private final Contour contour;
    private final Goal goal;
    /** For each body, the places from which its waves set out. */
    private final List<List<Disc>> launches = new ArrayList<>();

    /** For the first cut of the contour. */
    SurfaceWaves(Contour contour, Goal goal, Outlines outlines, Collection<Corner> corners) {
        this.contour = contour;
        this.goal = goal;
        contour.bodies().forEach(body -> launches.add(new ArrayList<>()));
        List<Element> carriers =
                outlines.elements.stream().filter(this::carriesWave).toList();
        if (carriers.isEmpty()) {
            return;
        }
        Nearby<Corner> nearCorners =
                new Nearby<>(List.copyOf(corners), corner -> disc(corner.node().point()));
        Nearby<Element> nearElements = new Nearby<>(outlines.elements, Element::disc);
        Nearby<Element> nearCopies = new Nearby<>(contour.copies(outlines.elements, Element::shifted), Element::disc);
        Nearby<Point> sources = new Nearby<>(goal.sources(), SurfaceWaves::disc);
        Nearby<Point> receivers = new Nearby<>(goal.receiversAround(contour), SurfaceWaves::disc);
        boolean[] heard = new boolean[launches.size()];
        for (Element element : carriers) {
            double layer = layer(element);
            receivers.visit(element, layer, at -> heard[contour.bodyOf(element.side())] |= within(layer, element, at));
        }
        for (Element element : carriers) {
            int body = contour.bodyOf(element.side());
            List<Disc> own = launches.get(body);
            double layer = layer(element);
            sources.visit(element, layer, source -> {
                if (within(layer, element, source)) {
                    own.add(new Disc(source.x(), source.y(), layer));
                }
            });
            nearCorners.visit(element, layer, corner -> {
                if (launches(corner, element, heard[body])
                        && within(layer, element, corner.node().point())) {
                    own.add(disc(corner.node().point()));
                }
            });
            if (bendLaunches(element) || facesAnother(element, nearElements, nearCopies)) {
                own.add(element.disc());
            }
        }
        launches.replaceAll(own ->
                contour.withCopies(own, (disc, shift) -> new Disc(disc.x() + shift, disc.y(), disc.radius())));
    }

    /** The wavenumber that the element must resolve: the medium's, or that of its surface wave. */
    double wavenumber(Element element) {
        SideTraits side = traits(element);
        if (!carriesWave(element)) {
            return side.wavenumber();
        }
        double range = range(side);
        for (Disc launch : launches.get(contour.bodyOf(element.side()))) {
            if (distance(element, new Point(launch.x(), launch.y())) - launch.radius() < range) {
                return side.surfaceWave().abs();
            }
        }
        return side.wavenumber();
    }

    /** About how many wavelengths must be resolved along an element of any length. */
    double wavelengths(Element element) {
        SideTraits side = traits(element);
        double reached = carriesWave(element) ? Math.min(element.length(), 2 * range(side)) : 0;
        return Math.max(side.wavenumber() * element.length(), wavenumber(element) * reached) / (2 * Math.PI);
    }

    private SideTraits traits(Element element) {
        return goal.sides().get(element.side());
    }

    private boolean carriesWave(Element element) {
        return traits(element).surfaceWave().re() > traits(element).wavenumber();
    }

    /** How far the wave travels before its damping has made it harmless. */
    private double range(SideTraits side) {
        return Math.log(1 / goal.accuracy()) / Math.abs(side.surfaceWave().im());
    }

    /** The height above the side at which the wave is negligible. */
    private double layer(Element element) {
        SideTraits side = traits(element);
        double decay = Math.sqrt(Math.pow(side.surfaceWave().re(), 2) - Math.pow(side.wavenumber(), 2));
        return Math.min(contour.size(contour.bodyOf(element.side())), -Math.log(NEGLIGIBLE) / decay);
    }

    /**
     * A corner turns the field within one of the wave's lengths into the wave, and as little of the wave back into sound.
     *
     * @param heard whether a receiver lies within the wave itself
     */
    private boolean launches(Corner corner, Element element, boolean heard) {
        Complex wave = traits(element).surfaceWave();
        double scale = Math.min(
                contour.size(contour.bodyOf(element.side())),
                2 / traits(element).wavenumber());
        return GAIN * Math.pow(corner.amplitude(1 / wave.abs(), scale), heard ? 1 : 2) > goal.accuracy();
    }

    /** A smooth curve's harmonics fall exponentially, at the distance of its nearest complex singularity. */
    private boolean bendLaunches(Element element) {
        double distance = element.length() * Math.min(1 / element.turning(), Math.sinh(element.smoothness()) / 2);
        double excess = traits(element).surfaceWave().re() - traits(element).wavenumber();
        return Math.exp(-excess * distance) > NEGLIGIBLE;
    }

    /** Whether another body, or this one's mirror image or copy, lies within the layer. */
    private boolean facesAnother(Element element, Nearby<Element> others, Nearby<Element> copies) {
        double layer = layer(element);
        boolean[] found = {contour.ground() && !element.isStraight() && within(layer, element, element.mirrored())};
        others.visit(
                element,
                layer,
                other -> found[0] |= contour.bodyOf(other.side()) != contour.bodyOf(element.side())
                        && within(layer, element, other));
        copies.visit(element, layer, other -> found[0] |= within(layer, element, other));
        return found[0];
    }

    /** Halves a curved element until its chords tell. */
    private static boolean within(double limit, Element element, Point point) {
        return distance(element, point) < limit
                && (element.bulge() < limit / 4
                        || element.divide(2).stream().anyMatch(half -> within(limit, half, point)));
    }

    private static boolean within(double limit, Element element, Element other) {
        if (element.bulge() < other.bulge()) {
            return within(limit, other, element);
        }
        return element.distance(other) < limit
                && (element.bulge() < limit / 4
                        || element.divide(2).stream().anyMatch(half -> within(limit, half, other)));
    }

    /** A lower bound. */
    private static double distance(Element element, Point point) {
        Node node = Node.at(point);
        return element.chordDistance(node.xFrom(element.start()), node.yFrom(element.start())) - element.bulge();
    }

    private static Disc disc(Point point) {
        return new Disc(point.x(), point.y(), 0);
    }
}
