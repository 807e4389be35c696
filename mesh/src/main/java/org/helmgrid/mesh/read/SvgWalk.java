package org.helmgrid.mesh.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.mesh.read.css.Property;
import org.helmgrid.mesh.read.css.Style;
import org.helmgrid.mesh.scene.Limits;

/** Goes through groups, inner viewports and uses as a browser does, and draws the shapes that are not hidden. */
final class SvgWalk {
    private static final Set<String> NOT_DRAWN = Set.of(
            ("defs symbol style title desc metadata script view clipPath mask marker pattern filter linearGradient"
                            + " radialGradient animate animateTransform animateMotion set")
                    .split(" ", -1));

    private final SvgDocument document;
    private final SvgPage page;
    private final SvgInks inks;

    /** Counts the elements and segments of all walks, so that uses which multiply one another end at the limit. */
    private final Sketch work;

    /** Whether it only finds bounds. Then everything counts that is displayed, and nothing is reported. */
    private final boolean measuring;

    private final Sketch remarks;
    private final SvgCanvas canvas;
    private final Set<String> using = new HashSet<>();
    private final Map<Clip, Optional<SvgBounds>> clipBounds = new HashMap<>();
    private boolean onlyShapes = true;

    /** What lies within an element. Another walk goes through it first if its bounds are needed. */
    private interface Content {
        void draw(SvgWalk walk, SvgContext context);
    }

    private record Clip(String address, Point viewport) {}

    private SvgWalk(SvgDocument document, SvgPage page, SvgInks inks, Sketch work, boolean measuring) {
        this.document = document;
        this.page = page;
        this.inks = inks;
        this.work = work;
        this.measuring = measuring;
        remarks = measuring ? new Sketch(work.source()) : document.sketch();
        canvas = new SvgCanvas(remarks);
    }

    /** The document's figures, in the order of painting. */
    static List<SvgFigure> figures(SvgDocument document, SvgPage page) {
        Sketch work = new Sketch(document.sketch().source());
        SvgWalk walk = new SvgWalk(document, page, new SvgInks(document), work, false);
        if (walk.shows(document.root())) {
            walk.warnOfEffects(document.root().style());
            walk.visitChildren(document.root(), SvgContext.fresh(page.map(), page.size(), 1));
        }
        return walk.canvas.figures();
    }

    private void visitChildren(SvgNode parent, SvgContext context) {
        work.spend(parent.element().children().size());
        document.children(parent, SvgWalk::isDrawn).forEachOrdered(child -> visit(child, context));
    }

    private static boolean isDrawn(SvgElement element) {
        return !element.tag().contains(":") && !NOT_DRAWN.contains(element.tag());
    }

    private void visit(SvgNode node, SvgContext outer) {
        enter(node, outer, (walk, context) -> walk.content(node, context));
    }

    private void enter(SvgNode node, SvgContext outer, Content content) {
        Limits.requireNesting(work.source(), outer.depth());
        if (!shows(node)) {
            return;
        }
        boolean boxed = !node.style().is(Property.DISPLAY, "contents");
        SvgContext context = outer.below(node.element());
        if (boxed) {
            warnOfEffects(node.style());
            context = context.moved(SvgTransform.of(node, outer.viewport(), () -> box(outer, content)));
        }
        if (node.tag().equals("use")) {
            Point by = lengths(node, context).point(Property.X, Property.Y);
            context = context.moved(Affine.translation(by.x(), by.y()));
        }
        if (measuring && (context.map().xy() != 0 || context.map().yx() != 0)) {
            // Chromium turns the box of a turned element, which takes more room than what is in it.
            SvgWalk upright = measure(outer, content);
            onlyShapes &= upright.onlyShapes;
            canvas.drawBox(node.element(), upright.extent(), context);
        } else {
            content.draw(this, boxed && !measuring && !isFrame(node) ? clip(node, context) : context);
        }
    }

    private boolean shows(SvgNode node) {
        Style style = node.style();
        boolean hidden = style.is(Property.DISPLAY, "contents")
                ? !node.tag().matches("g|use|svg")
                : style.is(Property.DISPLAY, "none") || (!measuring && style.isClear(Property.OPACITY));
        if (hidden || !meetsConditions(node.element())) {
            remarks.skip("hidden " + node.tag());
            return false;
        }
        return true;
    }

    /** The reader has no extensions, and its language is English. */
    private static boolean meetsConditions(SvgElement element) {
        String languages = element.attributes().get("systemLanguage");
        return !element.attributes().containsKey("requiredExtensions")
                && (languages == null
                        || Stream.of(languages.split(",", -1))
                                .anyMatch(language -> language.strip().matches("(?i)en(-.*)?")));
    }

    private void content(SvgNode node, SvgContext context) {
        switch (node.tag()) {
            case "g", "a" -> visitChildren(node, context);
            case "svg" -> frame(node, node, context);
            case "use" -> use(node, context);
            case "switch" -> {
                work.spend(node.element().children().size());
                document.children(node, child -> isDrawn(child) && meetsConditions(child))
                        .findFirst()
                        .ifPresent(child -> visit(child, context));
            }
            case "path", "rect", "circle", "ellipse", "line", "polyline", "polygon" -> {
                if (measuring || node.style().is(Property.VISIBILITY, "visible")) {
                    SvgLengths shape = lengths(node, context);
                    work.spend(canvas.draw(shape, inks.shown(shape, context.offered()), context));
                } else {
                    remarks.skip("hidden " + node.tag());
                }
            }
            default -> {
                remarks.skip(node.tag());
                onlyShapes = false;
            }
        }
    }

    private void use(SvgNode use, SvgContext outer) {
        String href = use.element().attribute("href");
        if (!href.startsWith("#")) {
            remarks.skip("use of another file");
            return;
        }
        SvgNode target = document.shownBy(use)
                .orElseThrow(() -> use.element().fault("refers to " + Text.quote(href) + ", which is not in the file"));
        if (!using.add(href)) {
            throw use.element().fault("refers to " + Text.quote(href) + ", which contains it");
        }
        work.spend(1);
        SvgContext context = outer.offering(inks.offered(use.style(), outer.offered()));
        if (isFrame(target)) {
            enter(target, context, (walk, inner) -> walk.frame(target, use, inner));
        } else if (isDrawn(target.element())) {
            visit(target, context);
        }
        using.remove(href);
    }

    private static boolean isFrame(SvgNode node) {
        return node.tag().equals("svg") || node.tag().equals("symbol");
    }

    /** Draws an inner svg or a symbol in its viewport, whose size the element that shows it may give. */
    private void frame(SvgNode node, SvgNode shower, SvgContext context) {
        SvgLengths own = lengths(node, context);
        SvgLengths given = lengths(shower, context);
        Point around = context.viewport();
        Point size = new Point(
                given.attribute("width", own.attribute("width", around.x())),
                given.attribute("height", own.attribute("height", around.y())));
        Point corner = own.point("x", "y");
        SvgContext inner = context.within(Affine.translation(corner.x(), corner.y()), size);
        SvgBounds viewport = SvgBounds.at(new Point(0, 0), size);
        // On a page of no size, a viewport of no size stands for one as large as the browser's window.
        if (!viewport.hasArea() && around.x() * around.y() > 0) {
            remarks.skip("empty " + node.tag());
            return;
        }
        if (viewport.hasArea()
                && !node.style().is(Property.OVERFLOW, "visible")
                && !node.style().is(Property.OVERFLOW, "auto")
                && !measuring) {
            inner = inner.cutTo(viewport);
        }
        Optional<SvgViewBox> box = SvgViewBox.of(node.element());
        visitChildren(
                node,
                box.isPresent() ? inner.within(box.get().into(size), box.get().size()) : inner);
    }

    private void warnOfEffects(Style style) {
        for (Property effect : List.of(Property.CLIP_PATH, Property.MASK)) {
            if (!style.is(effect, "none")) {
                remarks.warn(effect.label() + " is ignored; apply it to the paths if it shapes the outline");
            }
        }
    }

    /** A clipping path cuts no outline, but what lies wholly beyond its bounds is hidden. */
    private SvgContext clip(SvgNode node, SvgContext context) {
        return node.style()
                .argument(Property.CLIP_PATH, "url")
                .flatMap(address -> clipBounds.computeIfAbsent(new Clip(address, context.viewport()), this::bounds))
                .map(context::clippedTo)
                .orElse(context);
    }

    /** The bounds of a clipping path, where they are sure. */
    private Optional<SvgBounds> bounds(Clip clip) {
        try {
            return document.find(clip.address)
                    .filter(path -> path.tag().equals("clipPath")
                            && !path.element().attribute("clipPathUnits").equals("objectBoundingBox")
                            && !path.style().is(Property.DISPLAY, "none"))
                    .map(path -> measure(
                            SvgContext.fresh(Affine.IDENTITY, clip.viewport, 1),
                            (walk, outer) ->
                                    walk.enter(path, outer, (within, inner) -> within.visitChildren(path, inner))))
                    .filter(walk -> walk.onlyShapes)
                    .map(SvgWalk::extent);
        } catch (InputException e) {
            // A fault in a path that is ignored anyway is no reason to refuse the drawing.
            return Optional.empty();
        }
    }

    /** The bounds that a transform-box refers to. */
    private SvgBounds box(SvgContext around, Content content) {
        SvgWalk walk = measure(around, content);
        if (!walk.onlyShapes && !walk.canvas.figures().isEmpty()) {
            remarks.warn("a transform-box is measured without its text and images, so the shapes beside them may be"
                    + " misplaced; convert the text to paths");
        }
        return walk.extent();
    }

    private SvgWalk measure(SvgContext around, Content content) {
        SvgWalk walk = new SvgWalk(document, page, inks, work, true);
        content.draw(walk, SvgContext.fresh(Affine.IDENTITY, around.viewport(), around.depth() + 1));
        return walk;
    }

    private SvgBounds extent() {
        return SvgBounds.of(canvas.figures().stream()
                .flatMap(figure -> figure.outlines().stream())
                .toList());
    }

    private SvgLengths lengths(SvgNode node, SvgContext context) {
        return new SvgLengths(node, context.viewport(), page.physical(), remarks);
    }
}
