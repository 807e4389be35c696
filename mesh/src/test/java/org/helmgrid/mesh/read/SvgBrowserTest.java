package org.helmgrid.mesh.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generated drawings are read as Chromium paints them: there is ink wherever a body is, and nowhere else. */
class SvgBrowserTest {
    private static final int DRAWINGS = Integer.getInteger("drawings", 200);
    private static final int PER_LAUNCH = 500;
    private static final int SIDE = SvgGenerator.SIDE;

    /** How far ink may lie from an outline, in pixels: half the widest stroke, and one for smoothing. */
    private static final float REACH = 2;

    /** The straight pieces into which a curve is cut. */
    private static final int PIECES = 48;

    @Test
    void readsWhatTheBrowserPaints(@TempDir Path folder) throws IOException, InterruptedException {
        Optional<Chromium> browser = Chromium.find();
        assumeTrue(browser.isPresent(), "Chromium is not installed");
        List<String> differences = new ArrayList<>();
        int noticed = 0;
        for (int first = 0; first < DRAWINGS; first += PER_LAUNCH) {
            List<String> drawings = IntStream.range(first, Math.min(DRAWINGS, first + PER_LAUNCH))
                    .mapToObj(SvgGenerator::drawing)
                    .toList();
            List<BitSet> pictures = browser.get().paint(drawings, SIDE, folder);
            for (int i = 0; i < drawings.size(); i++) {
                Drawing drawing = Samples.read(new SvgReader(), drawings.get(i));
                String name = "seed " + (first + i) + ": ";
                String text = drawings.get(i);
                difference(drawing, pictures.get(i)).ifPresent(what -> differences.add(name + what + " in\n" + text));
                noticed += difference(drawing.map(Affine.translation(3, 0)), pictures.get(i))
                                .isPresent()
                        ? 1
                        : 0;
            }
        }
        assertThat(differences.stream().limit(3))
                .as("%d drawings differ", differences.size())
                .isEmpty();
        assertThat(noticed)
                .as("drawings in which a shift of 3 pixels is noticed")
                .isEqualTo(DRAWINGS);
    }

    private static Optional<String> difference(Drawing drawing, BitSet ink) {
        BitSet stray = (BitSet) ink.clone();
        stray.andNot(raster(pen -> drawing.parts().forEach(part -> {
            if (part.fill() != Drawing.Fill.NONE) {
                pen.fill(path(part));
            }
            pen.setStroke(new BasicStroke(2 * REACH, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            pen.draw(path(part));
        })));
        if (!stray.isEmpty()) {
            return Optional.of("ink but no body at " + place(stray.nextSetBit(0)));
        }
        for (Drawing.Part part : drawing.parts()) {
            BitSet blank = blank(part, ink);
            if (!blank.isEmpty()) {
                return Optional.of(part.names() + " but no ink at " + place(blank.nextSetBit(0)));
            }
        }
        return Optional.empty();
    }

    /** The pixels of a part that should be inked and are not: those well inside an area, or the middles of curves. */
    private static BitSet blank(Drawing.Part part, BitSet ink) {
        BitSet blank = part.fill() == Drawing.Fill.NONE
                ? new BitSet()
                : raster(pen -> {
                    pen.fill(path(part));
                    pen.setColor(Color.BLACK);
                    pen.setStroke(new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
                    pen.draw(path(part));
                });
        blank.andNot(ink);
        for (Outline outline : part.outlines()) {
            for (Segment segment : outline.segments()) {
                int x = (int) Math.floor(segment.at(0.5).x());
                int y = (int) Math.floor(-segment.at(0.5).y());
                if (Math.min(x, y) > 0
                        && Math.max(x, y) < SIDE - 1
                        && IntStream.range(0, 9).noneMatch(k -> ink.get((y + k / 3 - 1) * SIDE + x + k % 3 - 1))) {
                    blank.set(y * SIDE + x);
                }
            }
        }
        return blank;
    }

    private static Path2D path(Drawing.Part part) {
        Path2D path =
                new Path2D.Double(part.fill() == Drawing.Fill.EVEN_ODD ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
        for (Outline outline : part.outlines()) {
            Point start = outline.segments().get(0).start();
            path.moveTo(start.x(), -start.y());
            for (Segment segment : outline.segments()) {
                for (int i = segment.straight() ? PIECES : 1; i <= PIECES; i++) {
                    Point next = segment.at((double) i / PIECES);
                    path.lineTo(next.x(), -next.y());
                }
            }
        }
        return path;
    }

    /** The pixels that are more than half covered. Without smoothing, Java 2D shifts a stroke by part of a pixel. */
    private static BitSet raster(Consumer<Graphics2D> painter) {
        BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        painter.accept(pen);
        pen.dispose();
        byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        BitSet set = new BitSet(pixels.length);
        for (int i = 0; i < pixels.length; i++) {
            if (Byte.toUnsignedInt(pixels[i]) > 127) {
                set.set(i);
            }
        }
        return set;
    }

    private static String place(int pixel) {
        return "(" + pixel % SIDE + ", " + pixel / SIDE + ")";
    }
}
