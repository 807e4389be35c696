package org.helmgrid.mesh.read;

import java.util.Optional;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.mesh.read.css.Lengths;
import org.helmgrid.mesh.read.css.Property;
import org.helmgrid.mesh.read.css.Style;

/**
 * What the root element says of the page.
 *
 * @param map from its user units to metres, with y upwards
 * @param corner of the page, in user units
 * @param size of the page in user units, with zero for a side that is not stated
 * @param physical whether it has a physical unit
 */
record SvgPage(Affine map, Point corner, Point size, boolean physical) {
    /** The size that browsers give an image which states none, in pixels. */
    private static final Point DEFAULT_WINDOW = new Point(300, 150);

    static SvgPage of(SvgDocument document) {
        SvgNode root = document.root();
        Sketch sketch = document.sketch();
        Style.Value width = side(root, Property.WIDTH);
        Style.Value height = side(root, Property.HEIGHT);
        SvgLengths lengths = new SvgLengths(root, new Point(0, 0), true, sketch);
        Point stated = new Point(
                width.text().contains("%") ? 0 : lengths.length("width", width, 0),
                height.text().contains("%") ? 0 : lengths.length("height", height, 0));
        Optional<SvgViewBox> box = SvgViewBox.of(root.element());
        Point size = box.map(SvgViewBox::size).orElse(stated);
        Optional<Unit> unit = unit(width).or(() -> unit(height));
        Point scale = new Point(1, 1);
        if (unit.isPresent()) {
            sketch.unit(unit.get());
            // One side of the page may be left to follow from the other.
            double across = stated.x() / size.x();
            double up = stated.y() / size.y();
            scale = box.map(view -> view.fit(across > 0 ? across : up, up > 0 ? up : across))
                    .orElse(scale)
                    .times(SvgLengths.PIXEL);
        } else {
            sketch.note("the page states no unit of length, so its coordinates are taken as metres");
        }
        Point corner = box.map(SvgViewBox::corner).orElse(new Point(0, 0));
        // The root's transform moves the page with all that is on it.
        Affine map = SvgTransform.of(root, size, () -> SvgBounds.at(corner, size))
                .then(new Affine(scale.x(), 0, 0, -scale.y(), 0, 0));
        return new SvgPage(map, corner, size, unit.isPresent());
    }

    /** A style that only fits the drawing into a web page, such as 100%, does not replace the attribute's size. */
    private static Style.Value side(SvgNode root, Property property) {
        Style.Value styled = root.style().get(property);
        Style.Value given = new Style.Value(
                root.element().attribute(property.label()), true, root.style().lengths());
        boolean relative =
                styled.text().equalsIgnoreCase("auto") || styled.text().matches(".*(%|v[whm]).*");
        return unit(styled).isPresent() || (!relative && unit(given).isEmpty()) ? styled : given;
    }

    private static Optional<Unit> unit(Style.Value side) {
        return side.text().contains("%") ? Optional.empty() : SvgLengths.unit(side.text());
    }

    /** The size in pixels that media queries and viewport units refer to. It is needed before any style is known. */
    static Point window(SvgElement root) {
        Point fallback = SvgViewBox.of(root).map(SvgViewBox::size).orElse(DEFAULT_WINDOW);
        Lengths lengths = Lengths.initial(fallback);
        double width = SvgLengths.pixels(new Style.Value(root.attribute("width"), true, lengths), fallback.x());
        double height = SvgLengths.pixels(new Style.Value(root.attribute("height"), true, lengths), fallback.y());
        return new Point(width > 0 ? width : fallback.x(), height > 0 ? height : fallback.y());
    }

    /** The page's rectangle, if its size is stated. */
    Optional<SvgWindow> sheet() {
        return Optional.of(SvgBounds.at(corner, size))
                .filter(SvgBounds::hasArea)
                .map(bounds -> SvgWindow.of(map, bounds));
    }
}
