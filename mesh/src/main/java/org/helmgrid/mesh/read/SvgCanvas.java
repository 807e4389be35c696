package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.mesh.read.css.Ink;
import org.helmgrid.mesh.read.css.Property;

/** Turns the shapes that a walk comes to into figures, by how they are filled, stroked and clipped. */
final class SvgCanvas {
    /** The share of a viewport by which a shape may stick out unremarked, since exporters round its size. */
    private static final double OVERHANG = 1e-3;

    /** Ends that miss by less than this share of an outline's size are joined when the scene is built. */
    private static final double JOINED = 1e-6;

    private final Sketch remarks;
    private final List<SvgFigure> figures = new ArrayList<>();

    SvgCanvas(Sketch remarks) {
        this.remarks = remarks;
    }

    /** In the order of painting. */
    List<SvgFigure> figures() {
        return figures;
    }

    /** Draws a shape, and returns the number of its segments. */
    long draw(SvgLengths shape, SvgInks.Pair inks, SvgContext context) {
        SvgNode node = shape.node();
        boolean filled = inks.fill() != Ink.NONE;
        boolean filledOnly = filled && inks.stroke() == Ink.NONE;
        List<Outline> painted = new ArrayList<>();
        List<Outline> flat = new ArrayList<>();
        boolean losesFill = false;
        for (Outline outline : new SvgShapes(shape).outlines(filledOnly)) {
            boolean area = filled && !SvgShapes.isFlat(outline);
            losesFill |= area && gapes(outline);
            (area || !filledOnly ? painted : flat).add(outline.map(context.map()));
        }
        List<Outline> all = Stream.concat(painted.stream(), flat.stream()).toList();
        if (all.isEmpty() || SvgWindow.determinant(context.map()) == 0) {
            remarks.skip("empty " + node.tag());
        } else if (Stream.concat(context.viewports().stream(), context.clips().stream())
                .anyMatch(window -> !window.bounds().meets(SvgBounds.of(window.view(all))))) {
            remarks.skip("clipped " + node.tag());
        } else {
            Drawing.Fill fill = !filled
                    ? Drawing.Fill.NONE
                    : node.style().is(Property.FILL_RULE, "evenodd") ? Drawing.Fill.EVEN_ODD : Drawing.Fill.NONZERO;
            add(new SvgFigure(node.element(), context.names(), painted, fill, inks), context);
            add(new SvgFigure(node.element(), context.names(), flat, fill, SvgInks.Pair.NONE), context);
            if (inks.stroke() != Ink.NONE
                    && isDashed(node)
                    && !(filled && all.stream().allMatch(Outline::closed))) {
                remarks.warn("dashed strokes are read as unbroken; if they are only guides, hide them");
            }
            if (losesFill) {
                remarks.warn("paths with a stroke that do not close are curves, and their filling is dropped;"
                        + " close them with Z to have solids, or give them fill=\"none\"");
            }
        }
        return all.stream().mapToLong(outline -> outline.segments().size()).sum();
    }

    /** Draws the diagonals of a box, to stand in for an element where only bounds are wanted. */
    void drawBox(SvgElement element, SvgBounds box, SvgContext context) {
        Point low = box.low();
        Point high = box.high();
        if (low.isFinite()) {
            List<Outline> diagonals = Stream.of(
                            Segment.line(low, high),
                            Segment.line(new Point(low.x(), high.y()), new Point(high.x(), low.y())))
                    .map(line -> new Outline(List.of(line.map(context.map())), false))
                    .toList();
            figures.add(new SvgFigure(element, List.of(), diagonals, Drawing.Fill.NONE, SvgInks.Pair.NONE));
        }
    }

    private static boolean isDashed(SvgNode node) {
        return node.style()
                .get(Property.STROKE_DASHARRAY)
                .text()
                .chars()
                .anyMatch(digit -> digit >= '1' && digit <= '9');
    }

    private static boolean gapes(Outline outline) {
        List<Segment> segments = outline.segments();
        Point gap =
                segments.get(0).start().minus(segments.get(segments.size() - 1).end());
        return !outline.closed()
                && gap.norm() > JOINED * SvgBounds.of(List.of(outline)).size().norm();
    }

    private void add(SvgFigure figure, SvgContext context) {
        if (figure.outlines().isEmpty()) {
            return;
        }
        figures.add(figure);
        if (figure.isPainted()
                && context.viewports().stream()
                        .anyMatch(window -> !window.bounds()
                                .grown(OVERHANG)
                                .contains(SvgBounds.of(window.view(figure.outlines()))))) {
            remarks.warn("shapes that stick out of a symbol or an inner svg are read whole, though a browser cuts them;"
                    + " trim them, or give that element overflow=\"visible\"");
        }
    }
}
