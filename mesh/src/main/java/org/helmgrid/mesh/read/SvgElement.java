package org.helmgrid.mesh.read;

import java.util.List;
import java.util.Map;
import org.helmgrid.api.InputException;
import org.helmgrid.mesh.read.css.StyledElement;

/**
 * An element of an SVG document.
 *
 * @param tag with its prefix, unless that stands for SVG
 * @param text what a style element holds
 */
record SvgElement(
        String source,
        String tag,
        int line,
        Map<String, String> attributes,
        List<SvgElement> children,
        StringBuilder text)
        implements StyledElement {
    SvgScanner scan(String name) {
        return new SvgScanner(this, name, attribute(name));
    }

    InputException fault(String problem) {
        return Text.fault(
                source, line, "<" + tag + "> " + problem + "; correct it, or save the drawing again as plain SVG");
    }
}
