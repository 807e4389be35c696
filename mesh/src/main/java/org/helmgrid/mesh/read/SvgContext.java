package org.helmgrid.mesh.read;

import java.util.List;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Point;

/**
 * What an element takes from those around it, besides its style.
 *
 * @param map from its user units to the drawing
 * @param viewport the width and height that percentages refer to
 * @param names of the groups, the innermost first
 * @param viewports those that cut off what sticks out of them
 * @param clips the bounds of clipping paths
 * @param offered the paints of the nearest use element
 */
record SvgContext(
        Affine map,
        Point viewport,
        List<String> names,
        List<SvgWindow> viewports,
        List<SvgWindow> clips,
        SvgInks.Pair offered,
        int depth) {
    static SvgContext fresh(Affine map, Point viewport, int depth) {
        return new SvgContext(map, viewport, List.of(), List.of(), List.of(), SvgInks.Pair.NONE, depth);
    }

    /** One level down, with the element's names. */
    SvgContext below(SvgElement element) {
        List<String> all = Stream.of(
                        List.of(element.attribute("inkscape:label"), element.attribute("id")), element.classes(), names)
                .flatMap(List::stream)
                .filter(name -> !name.isEmpty())
                .toList();
        return new SvgContext(map, viewport, all, viewports, clips, offered, depth + 1);
    }

    SvgContext moved(Affine inner) {
        return within(inner, viewport);
    }

    SvgContext within(Affine inner, Point size) {
        return new SvgContext(inner.then(map), size, names, viewports, clips, offered, depth);
    }

    SvgContext cutTo(SvgBounds bounds) {
        return new SvgContext(map, viewport, names, plus(viewports, bounds), clips, offered, depth);
    }

    SvgContext clippedTo(SvgBounds bounds) {
        return new SvgContext(map, viewport, names, viewports, plus(clips, bounds), offered, depth);
    }

    SvgContext offering(SvgInks.Pair paints) {
        return new SvgContext(map, viewport, names, viewports, clips, paints, depth);
    }

    private List<SvgWindow> plus(List<SvgWindow> windows, SvgBounds bounds) {
        return Stream.concat(windows.stream(), Stream.of(SvgWindow.of(map, bounds)))
                .toList();
    }
}
