package org.helmgrid.study.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.helmgrid.study.text.Numbers;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** The look that all pictures share, and their encoding. */
public final class Pictures {
    private static final int COLOUR_STEPS = 256;

    private Pictures() {}

    /** Why this Java cannot draw, as a warning. Servers often lack fonts, and that must not cost the numbers. */
    public static Optional<String> unavailable() {
        try {
            font(Font.PLAIN, 12).getStringBounds("0", new FontRenderContext(null, true, true));
            return Optional.empty();
        } catch (RuntimeException | LinkageError | InternalError e) {
            return Optional.of("no pictures were drawn, because Java cannot load its fonts (" + e
                    + "); install fontconfig and a font, such as the package fonts-dejavu-core");
        }
    }

    static Font font(int style, int size) {
        return new Font(Font.SANS_SERIF, style, size);
    }

    static JFreeChart chart(String title, Plot plot, boolean legend) {
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlinePaint(Color.GRAY);
        JFreeChart chart = new JFreeChart(title, font(Font.BOLD, 18), plot, legend);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(10, 8, 8, 16));
        if (legend) {
            chart.getLegend().setItemFont(font(Font.PLAIN, 14));
            chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
        }
        return chart;
    }

    static void colourBar(JFreeChart chart, String label, Palette palette, double low, double high) {
        LookupPaintScale scale = new LookupPaintScale(low, high, Color.WHITE);
        for (int i = 0; i < COLOUR_STEPS; i++) {
            scale.add(low + (high - low) * i / COLOUR_STEPS, new Color(palette.rgb((i + 0.5) / COLOUR_STEPS)));
        }
        PaintScaleLegend bar = new PaintScaleLegend(scale, axis(label));
        bar.setPosition(RectangleEdge.RIGHT);
        bar.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        bar.setSubdivisionCount(COLOUR_STEPS);
        bar.setStripWidth(18);
        bar.setMargin(8, 10, 58, 0);
        chart.addSubtitle(bar);
    }

    static NumberAxis axis(String label) {
        return axis(label, value -> Numbers.rounded(value, 10));
    }

    static NumberAxis axis(String label, DoubleFunction<String> tickText) {
        NumberAxis axis = new NumberAxis(label);
        axis.setLabelFont(font(Font.PLAIN, 15));
        axis.setTickLabelFont(font(Font.PLAIN, 13));
        axis.setTickLabelInsets(new RectangleInsets(8, 8, 8, 8));
        axis.setAutoRangeIncludesZero(false);
        axis.setNumberFormatOverride(new TickFormat(axis, tickText));
        axis.setStandardTickUnits(new NumberTickUnitSource());
        return axis;
    }

    static byte[] png(JFreeChart chart, int width, int height) {
        return png(chart.createBufferedImage(width, height, BufferedImage.TYPE_INT_RGB, null));
    }

    static byte[] png(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** JFreeChart takes the text of its ticks only from a NumberFormat. */
    @SuppressWarnings({"serial", "JdkObsolete"})
    private static final class TickFormat extends NumberFormat {
        private final NumberAxis axis;
        private final DoubleFunction<String> text;

        TickFormat(NumberAxis axis, DoubleFunction<String> text) {
            this.axis = axis;
            this.text = text;
        }

        @Override
        public StringBuffer format(double value, StringBuffer buffer, FieldPosition position) {
            // The tick at zero is a sum of steps, with their round-off.
            return buffer.append(
                    text.apply(Math.abs(value) < 1e-9 * axis.getRange().getLength() ? 0 : value));
        }

        @Override
        public StringBuffer format(long value, StringBuffer buffer, FieldPosition position) {
            return format((double) value, buffer, position);
        }

        @Override
        public Number parse(String source, ParsePosition position) {
            return NumberFormat.getInstance(Locale.ROOT).parse(source, position);
        }
    }
}
