package org.helmgrid.mesh.read;

import java.util.regex.Pattern;
import org.helmgrid.api.geometry.Drawing;

/** Reads the model space of a text DXF drawing, seen from above. Thread-safe. */
public final class DxfReader extends Format {
    private static final Pattern MARK =
            Pattern.compile("(?m)^[ \\t]*+0[ \\t]*+\\R++[ \\t]*+SECTION[ \\t]*+\\R++[ \\t]*+2\\s");

    /** For the service loader. */
    public DxfReader() {
        super(
                "dxf",
                "text DXF: polylines, lines, arcs, circles, ellipses, splines, hatches and blocks, by layer",
                "dxf");
    }

    @Override
    boolean marks(String head) {
        return MARK.matcher(head).find();
    }

    @Override
    public Drawing read(String source, byte[] content) {
        Sketch sketch = new Sketch(source);
        String text = DxfCodePage.of(content)
                .map(page -> Text.decode(source, content, page))
                .orElseGet(() -> sketch.decode(content));
        new DxfModelSpace(new DxfFile(DxfEntity.split(source, text)), sketch).draw();
        return sketch.finish(
                "draw it flat in model space, with lines, arcs, polylines, splines or hatches, on a layer that is on");
    }
}
