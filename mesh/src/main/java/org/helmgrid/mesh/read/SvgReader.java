package org.helmgrid.mesh.read;

import java.util.regex.Pattern;
import org.helmgrid.api.geometry.Drawing;

/** Reads the shapes that a browser paints, with y turned upwards about the origin of the coordinates. Thread-safe. */
public final class SvgReader extends Format {
    private static final Pattern MARK = Pattern.compile("<(\\w+:|!DOCTYPE )?svg[\\s>]");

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
        Sketch sketch = new Sketch(source);
        SvgElement root = SvgParser.parse(content, sketch);
        if (!root.tag().equals("svg")) {
            throw root.fault("is the root, where <svg> was expected");
        }
        SvgDocument document = new SvgDocument(root, sketch);
        SvgPage page = SvgPage.of(document);
        SvgBodies.choose(SvgWalk.figures(document, page), page, sketch);
        document.warnOfIgnoredStyles();
        return sketch.finish("make it visible and convert it to paths");
    }
}
