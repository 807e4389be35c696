package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.helmgrid.mesh.read.css.Ink;
import org.helmgrid.mesh.read.css.Paint;
import org.helmgrid.mesh.read.css.Property;
import org.helmgrid.mesh.read.css.Style;
import org.helmgrid.mesh.scene.Limits;

/** Finds what fills and strokes leave on the page, through gradients, patterns and opacities. */
final class SvgInks {
    private final SvgDocument document;
    private final Map<String, Optional<Served>> servers = new HashMap<>();

    /** The inks of one element. */
    record Pair(Ink fill, Ink stroke) {
        static final Pair NONE = new Pair(Ink.NONE, Ink.NONE);

        Ink strongest() {
            return fill.compareTo(stroke) > 0 ? fill : stroke;
        }
    }

    /** What a gradient or a pattern paints, and whether its coordinates are shares of a shape's bounds. */
    private record Served(Ink ink, boolean stretched) {}

    SvgInks(SvgDocument document) {
        this.document = document;
    }

    /** What a use element offers as context-fill and context-stroke, given what it was offered itself. */
    Pair offered(Style style, Pair context) {
        return new Pair(ink(style.paint(Property.FILL), context), ink(style.paint(Property.STROKE), context));
    }

    /** What shows of a shape. */
    Pair shown(SvgLengths shape, Pair context) {
        Style style = shape.node().style();
        Pair paints = offered(style, context);
        // What is stretched over the shape's bounds cannot paint a level or an upright line.
        if (style.paint(Property.STROKE) instanceof Paint.Server server
                && served(server).filter(Served::stretched).isPresent()
                && !SvgBounds.of(new SvgShapes(shape).outlines(false)).hasArea()) {
            paints = new Pair(paints.fill, server.fallback());
        }
        Style.Value width = style.get(Property.STROKE_WIDTH);
        return new Pair(
                style.isClear(Property.FILL_OPACITY) ? Ink.NONE : paints.fill,
                style.isClear(Property.STROKE_OPACITY) || SvgLengths.pixels(width, 100) <= 0
                        ? Ink.NONE
                        : paints.stroke);
    }

    private Ink ink(Paint paint, Pair context) {
        if (paint instanceof Paint.Server server) {
            return served(server).map(Served::ink).orElse(server.fallback());
        } else if (paint instanceof Paint.Borrowed borrowed) {
            return borrowed.stroke() ? context.stroke : context.fill;
        }
        return ((Paint.Plain) paint).ink();
    }

    private Optional<Served> served(Paint.Server server) {
        return servers.computeIfAbsent(server.address(), this::lookUp);
    }

    /** The gradient or pattern at an address, if there is a usable one. */
    private Optional<Served> lookUp(String address) {
        // Either may take its content and attributes from another, and that from a third.
        List<SvgNode> chain = new ArrayList<>();
        Optional<SvgNode> next = document.find(address);
        while (next.isPresent() && chain.size() < Limits.MAX_NESTING) {
            chain.add(next.get());
            next = document.find(next.get().element().attribute("href"));
        }
        String tag = chain.isEmpty() ? "" : chain.get(0).tag();
        String units = chain.stream()
                .map(link -> link.element().attribute(tag.equals("pattern") ? "patternUnits" : "gradientUnits"))
                .filter(given -> !given.isEmpty())
                .findFirst()
                .orElse("");
        Optional<Ink> ink = switch (tag) {
            case "linearGradient", "radialGradient" ->
                Optional.of(chain.stream()
                        .flatMap(gradient -> strongestStop(gradient).stream())
                        .findFirst()
                        .orElse(Ink.NONE));
            case "pattern" ->
                Optional.of(Ink.COLOURED)
                        .filter(any -> chain.stream()
                                .anyMatch(
                                        pattern -> !pattern.element().children().isEmpty()));
            default -> Optional.empty();
        };
        return ink.map(found -> new Served(found, !units.equals("userSpaceOnUse")));
    }

    private Optional<Ink> strongestStop(SvgNode gradient) {
        return document.children(gradient, child -> child.tag().equals("stop"))
                .map(SvgNode::style)
                .map(stop -> stop.isClear(Property.STOP_OPACITY)
                        ? Ink.NONE
                        : ink(stop.paint(Property.STOP_COLOR), Pair.NONE))
                .max(Comparator.naturalOrder());
    }
}
