package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.mesh.scene.Limits;

/** Reads the shapes that an SVG drawing shows, with y turned upwards about the origin of its coordinates. Thread-safe. */
public final class SvgReader extends Format {
    private static final Pattern MARK = Pattern.compile("<(\\w+:|!DOCTYPE )?svg[\\s>]");
    private static final Set<String> INHERITED = Set.of("fill", "fill-rule", "stroke", "visibility");
    private static final Set<String> NOT_DRAWN = Set.of(
            "defs",
            "symbol",
            "style",
            "title",
            "desc",
            "metadata",
            "script",
            "clipPath",
            "mask",
            "marker",
            "pattern",
            "filter",
            "linearGradient",
            "radialGradient");

    /** For the service loader. */
    public SvgReader() {
        super("svg", "SVG paths and basic shapes, by id, class or layer", "svg");
    }

    @Override
    boolean marks(String head) {
        return head.startsWith("<") && MARK.matcher(head).find();
    }

    @Override
    public Drawing read(String source, byte[] content) {
        SvgElement root = SvgElement.parse(source, Text.decode(source, content));
        if (!root.tag().equals("svg")) {
            throw root.fault("is the root, where <svg> was expected");
        }
        Walk walk = new Walk(root, false);
        // Drawings made for cutting machines may paint nothing at all.
        return (walk.sketch.isEmpty() ? new Walk(root, true) : walk)
                .sketch.finish("make it visible and convert it to paths");
    }

    /** What an element inherits. */
    private record Context(Affine map, Point viewport, List<String> names, Map<String, String> paint, int depth) {
        Context within(Affine inner, Point size) {
            return new Context(inner.then(map), size, names, paint, depth);
        }
    }

    private static final class Walk {
        private final Sketch sketch;
        private final SvgStyles styles;
        private final Map<String, SvgElement> ids = new HashMap<>();
        private final Set<String> using = new HashSet<>();
        private final boolean takesUnpainted;

        Walk(SvgElement root, boolean takesUnpainted) {
            this.takesUnpainted = takesUnpainted;
            sketch = new Sketch(root.source());
            styles = new SvgStyles(root);
            root.walk(element -> ids.putIfAbsent(element.attribute("id"), element));
            visit(root, page(root));
        }

        private Context page(SvgElement root) {
            SvgShapes lengths = new SvgShapes(root, new Point(0, 0), sketch);
            Point size = lengths.point("width", "height");
            boolean boxed = !root.attribute("viewBox").isEmpty();
            Point box = boxed ? viewBox(root).get(1) : size;
            Optional<Unit> unit = lengths.unit("width").or(() -> lengths.unit("height"));
            Point scale = new Point(1, 1);
            if (unit.isPresent()) {
                sketch.unit(unit.get());
                // One side of the page may be left to follow from the other.
                double across = size.x() / box.x();
                double up = size.y() / box.y();
                scale = (boxed ? fit(root, across > 0 ? across : up, up > 0 ? up : across) : scale)
                        .times(SvgShapes.PIXEL);
            } else {
                sketch.note("the page states no unit of length, so its coordinates are taken as metres");
                root.walk(element -> {
                    if (Stream.of("r", "rx", "width", "x2")
                            .anyMatch(name -> new SvgShapes(element, size, sketch)
                                    .unit(name)
                                    .isPresent())) {
                        sketch.warn(
                                "shapes have units but the page has none, so they count as pixels, 96 to the inch; give the page a width and height in mm");
                    }
                });
            }
            return new Context(new Affine(scale.x(), 0, 0, -scale.y(), 0, 0), box, List.of(), Map.of(), 0);
        }

        /** The corner and the size. */
        private static List<Point> viewBox(SvgElement element) {
            SvgScanner numbers = element.scan("viewBox");
            List<Point> box = List.of(numbers.point(), numbers.point());
            if (!(box.get(1).x() > 0 && box.get(1).y() > 0)) {
                throw element.fault("has a viewBox with no area");
            }
            return box;
        }

        private static Point fit(SvgElement element, double across, double up) {
            String aspect = element.attribute("preserveAspectRatio");
            double both = aspect.contains("slice") ? Math.max(across, up) : Math.min(across, up);
            return aspect.contains("none") ? new Point(across, up) : new Point(both, both);
        }

        private void visit(SvgElement element, Context outer) {
            String tag = element.tag();
            if (tag.contains(":") || NOT_DRAWN.contains(tag)) {
                return;
            }
            Map<String, String> style = styles.of(element);
            if (style.getOrDefault("display", "").equals("none")) {
                sketch.skip("hidden " + tag);
                return;
            }
            Context context = enter(element, style, outer);
            SvgShapes shapes = new SvgShapes(element, outer.viewport, sketch);
            if (SvgShapes.TAGS.contains(tag)) {
                draw(shapes, context);
            } else if (tag.equals("use")) {
                use(shapes, context);
            } else if (tag.equals("svg") && outer.depth > 0) {
                frame(element, shapes, context);
            } else if (tag.equals("switch")) {
                element.children().stream()
                        .filter(child -> !child.attributes().containsKey("requiredExtensions"))
                        .limit(1)
                        .forEach(child -> visit(child, context));
            } else if (tag.equals("svg") || tag.equals("g") || tag.equals("a")) {
                element.children().forEach(child -> visit(child, context));
            } else {
                sketch.skip(tag);
            }
        }

        private Context enter(SvgElement element, Map<String, String> style, Context outer) {
            Limits.requireNesting(sketch.source(), outer.depth);
            sketch.spend(1);
            for (String effect : List.of("clip-path", "mask", "transform-origin")) {
                if (!style.getOrDefault(effect, "none").equals("none")) {
                    sketch.warn(effect + " is ignored; apply it to the paths if it shapes the outline");
                }
            }
            List<String> names = new ArrayList<>(List.of(element.attribute("inkscape:label"), element.attribute("id")));
            if (outer.depth == 0) {
                names.clear();
            } else {
                names.addAll(List.of(element.attribute("class").split("\\s+", -1)));
            }
            names.removeIf(String::isEmpty);
            names.addAll(outer.names);
            Map<String, String> paint = new HashMap<>(outer.paint);
            INHERITED.stream()
                    .filter(style::containsKey)
                    .forEach(property ->
                            paint.put(property, style.getOrDefault(property, "").strip()));
            Affine transform = new SvgScanner(
                            element,
                            "transform",
                            style.getOrDefault("transform", "").strip())
                    .transform();
            return new Context(transform.then(outer.map), outer.viewport, names, paint, outer.depth + 1);
        }

        private void draw(SvgShapes shapes, Context context) {
            String tag = shapes.element().tag();
            boolean filled = !context.paint.getOrDefault("fill", "black").matches("none|transparent");
            boolean stroked = !context.paint.getOrDefault("stroke", "none").equals("none");
            if (context.paint.getOrDefault("visibility", "").matches("hidden|collapse")
                    || !(filled || stroked || takesUnpainted)) {
                sketch.skip("hidden " + tag);
                return;
            }
            List<Outline> outlines = shapes.outlines(filled && !stroked);
            if (outlines.isEmpty()) {
                sketch.skip("empty " + tag);
            }
            if (filled
                    && stroked
                    && outlines.stream()
                            .anyMatch(outline ->
                                    !outline.closed() && outline.segments().size() > 1)) {
                sketch.note("paths with a stroke that do not close are curves, even if they are filled");
            }
            Drawing.Fill fill = !filled
                    ? Drawing.Fill.NONE
                    : context.paint.getOrDefault("fill-rule", "").equals("evenodd")
                            ? Drawing.Fill.EVEN_ODD
                            : Drawing.Fill.NONZERO;
            sketch.add(
                    context.names,
                    outlines.stream().map(outline -> outline.map(context.map)).toList(),
                    fill);
        }

        private void use(SvgShapes use, Context context) {
            String href = use.element().attribute("href");
            if (!href.startsWith("#")) {
                sketch.skip("use of another file");
                return;
            }
            SvgElement target = href.length() == 1 ? null : ids.get(href.substring(1));
            if (target == null || !using.add(href)) {
                throw use.element()
                        .fault("refers to " + Text.quote(href)
                                + (target == null ? ", which is not in the file" : ", which contains it"));
            }
            if (target.tag().equals("symbol")) {
                frame(target, use, enter(target, styles.of(target), context));
            } else {
                visit(
                        target,
                        context.within(Affine.translation(use.length("x", 0), use.length("y", 0)), context.viewport));
            }
            using.remove(href);
        }

        /** Draws an inner svg or a symbol in the rectangle that an element gives. */
        private void frame(SvgElement content, SvgShapes rectangle, Context context) {
            SvgShapes own = new SvgShapes(content, context.viewport, sketch);
            Point size = new Point(
                    rectangle.length("width", own.length("width", context.viewport.x())),
                    rectangle.length("height", own.length("height", context.viewport.y())));
            Affine place = Affine.translation(rectangle.length("x", 0), rectangle.length("y", 0));
            Context inner = context.within(place, size);
            if (!content.attribute("viewBox").isEmpty()) {
                Point corner = viewBox(content).get(0);
                Point box = viewBox(content).get(1);
                Point scale = fit(content, size.x() / box.x(), size.y() / box.y());
                String aspect = content.attribute("preserveAspectRatio");
                double x = (size.x() - scale.x() * box.x())
                        * (aspect.contains("xMin") ? 0 : aspect.contains("xMax") ? 1 : 0.5);
                double y = (size.y() - scale.y() * box.y())
                        * (aspect.contains("YMin") ? 0 : aspect.contains("YMax") ? 1 : 0.5);
                inner = inner.within(
                        Affine.translation(-corner.x(), -corner.y()).then(new Affine(scale.x(), 0, 0, scale.y(), x, y)),
                        box);
            }
            for (SvgElement child : content.children()) {
                visit(child, inner);
            }
        }
    }
}
