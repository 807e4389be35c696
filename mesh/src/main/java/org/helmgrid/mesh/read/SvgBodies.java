package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.mesh.read.css.Ink;

/** Decides which figures are bodies, and warns wherever that may not be what their author sees. */
final class SvgBodies {
    /** How far short of each edge a rectangle still fills the page: a frame inset by 0.5 in 100, but no margin of 1. */
    private static final double SLACK = 0.0075;

    /** The share of its bounds that the corner points of a rect enclose, with radii up to a fifth of its sides. */
    private static final double ROUNDED = 0.92;

    /** The same for a path, whose coordinates are often rounded to six digits. */
    private static final double SHARP = 1 - 1e-5;

    /** The claims to be a body, the strongest first. Only the figures with the strongest that occurs are taken. */
    private enum Claim {
        PAINTED,
        PAINTED_BACKGROUND,
        /** Drawings made for cutting machines may paint nothing at all. */
        UNPAINTED,
        UNPAINTED_BACKGROUND
    }

    private enum Extent {
        ON_PAGE,
        OFF_PAGE,
        FILLS_PAGE
    }

    private record Candidate(SvgFigure figure, Extent extent) {
        boolean isBackground() {
            return extent == Extent.FILLS_PAGE && figure.inks().fill() != Ink.COLOURED;
        }

        Claim claim() {
            if (figure.isPainted()) {
                return isBackground() ? Claim.PAINTED_BACKGROUND : Claim.PAINTED;
            }
            return isBackground() ? Claim.UNPAINTED_BACKGROUND : Claim.UNPAINTED;
        }

        String label() {
            return "the <" + figure.element().tag() + "> in line "
                    + figure.element().line();
        }
    }

    private SvgBodies() {}

    /** Adds the bodies to the sketch. */
    static void choose(List<SvgFigure> figures, SvgPage page, Sketch sketch) {
        Optional<SvgWindow> sheet = page.sheet();
        List<Candidate> candidates = figures.stream()
                .map(figure -> new Candidate(
                        figure, sheet.map(window -> extent(figure, window)).orElse(Extent.ON_PAGE)))
                .toList();
        if (candidates.isEmpty()) {
            return;
        }
        Claim best = Collections.min(candidates.stream().map(Candidate::claim).toList());
        List<Candidate> bodies = new ArrayList<>();
        List<Candidate> backgrounds = new ArrayList<>();
        for (Candidate candidate : candidates) {
            SvgFigure figure = candidate.figure;
            if (candidate.claim() == best) {
                bodies.add(candidate);
                sketch.add(figure.names(), figure.outlines(), figure.fill());
            } else if (candidate.isBackground()) {
                backgrounds.add(candidate);
            } else {
                sketch.skip("unpainted " + figure.element().tag());
            }
        }
        warn(backgrounds, "skipped as the page's background", "if it is a body, fill it with a colour", sketch);
        doubt(bodies, sketch);
    }

    private static void doubt(List<Candidate> bodies, Sketch sketch) {
        if (!bodies.get(0).figure.isPainted()) {
            sketch.warn("nothing is painted, so the outlines with neither fill nor stroke are taken as bodies");
        }
        warn(
                bodies.stream().filter(body -> body.extent == Extent.OFF_PAGE).toList(),
                "read as a body, though it lies outside the page",
                "if it should not scatter, hide it",
                sketch);
        warn(
                bodies.stream()
                        .filter(body -> body.extent == Extent.FILLS_PAGE && !body.isBackground() && bodies.size() > 1)
                        .toList(),
                "read as a body, though it fills the page",
                "if it is a background, make it white or hide it",
                sketch);
        if (bodies.stream().anyMatch(body -> body.figure.inks().strongest() == Ink.COLOURED)) {
            warn(
                    bodies.stream()
                            .filter(body -> body.figure.inks().strongest() == Ink.WHITE)
                            .toList(),
                    "read as a body, though it is white",
                    "white paint cuts no hole, so subtract it from the shape below if it should",
                    sketch);
        }
    }

    private static void warn(List<Candidate> those, String fate, String remedy, Sketch sketch) {
        if (!those.isEmpty()) {
            sketch.warn(those.get(0).label() + " is " + fate
                    + (those.size() > 1 ? " (and so are " + (those.size() - 1) + " more)" : "") + "; " + remedy);
        }
    }

    private static Extent extent(SvgFigure figure, SvgWindow sheet) {
        if (fillsPage(figure, sheet)) {
            return Extent.FILLS_PAGE;
        }
        SvgBounds page = sheet.bounds().grown(SLACK);
        // Most figures start on the page, which saves finding the bounds of their curves.
        Point start =
                sheet.inward().apply(figure.outlines().get(0).segments().get(0).start());
        return page.contains(new SvgBounds(start, start)) || page.meets(SvgBounds.of(sheet.view(figure.outlines())))
                ? Extent.ON_PAGE
                : Extent.OFF_PAGE;
    }

    private static boolean fillsPage(SvgFigure figure, SvgWindow sheet) {
        boolean rect = figure.element().tag().equals("rect");
        Outline given = figure.outlines().get(0);
        if (figure.outlines().size() > 1
                || !given.closed()
                || !(rect || given.segments().stream().allMatch(Segment::straight))) {
            return false;
        }
        Outline outline = given.map(sheet.inward());
        SvgBounds bounds = SvgBounds.of(List.of(outline));
        SvgBounds page = sheet.bounds().grown(-SLACK);
        // A background of 100% by 100% misses a page that does not start at the origin, unseen by its author.
        SvgBounds placed = figure.inks().strongest() == Ink.WHITE ? SvgBounds.at(page.low(), bounds.size()) : bounds;
        double area = 0;
        for (Segment side : outline.segments()) {
            area += side.start().minus(bounds.low()).cross(side.end().minus(bounds.low())) / 2;
        }
        return placed.contains(page)
                && Math.abs(area)
                        >= (rect ? ROUNDED : SHARP)
                                * bounds.size().x()
                                * bounds.size().y();
    }
}
