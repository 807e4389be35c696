package org.helmgrid.study.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.helmgrid.api.geometry.Point;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Draws the level over frequency and angle, with the edges of the beam. */
public final class DirectivityPicture {
    private static final double LOWEST_DB = -30;
    private static final double HIGHEST_DB = 3;
    private static final int TICK_DEGREES = 30;

    private DirectivityPicture() {}

    /**
     * The pattern at one frequency.
     *
     * @param tone the frequency or wavenumber
     * @param levels dB over degrees, both relative to the axis
     * @param lower the angle of one edge of the beam, or NaN
     * @param upper that of the other
     */
    public record Slice(double tone, List<Point> levels, double lower, double upper) {}

    /** The map of at least two slices, in any order. */
    public static byte[] png(String title, Chart.Axis tones, List<Slice> slices) {
        NavigableMap<Double, NavigableMap<Double, Double>> levels = new TreeMap<>();
        XYSeries lower = new XYSeries("−6 dB");
        XYSeries upper = new XYSeries("the other edge");
        for (Slice slice : slices) {
            double position = tones.scale().position(slice.tone());
            NavigableMap<Double, Double> pattern = new TreeMap<>();
            slice.levels().forEach(point -> pattern.put(point.x(), Math.max(point.y(), 2 * LOWEST_DB)));
            levels.put(position, pattern);
            lower.add(position, slice.lower());
            upper.add(position, slice.upper());
        }
        XYSeriesCollection edges = new XYSeriesCollection(lower);
        edges.addSeries(upper);
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        for (int edge = 0; edge < 2; edge++) {
            renderer.setSeriesPaint(edge, Color.BLACK);
            renderer.setSeriesStroke(edge, new BasicStroke(2));
        }
        renderer.setSeriesVisibleInLegend(1, false);
        renderer.addAnnotation(new Shading(levels), Layer.BACKGROUND);
        NumberAxis across = CurvePictures.axis(tones);
        across.setRange(levels.firstKey(), levels.lastKey());
        NumberAxis up = Pictures.axis("degrees from the axis, anticlockwise");
        NavigableMap<Double, Double> angles = levels.firstEntry().getValue();
        up.setRange(angles.firstKey(), angles.lastKey());
        up.setTickUnit(new NumberTickUnit(TICK_DEGREES));
        XYPlot plot = new XYPlot(edges, across, up, renderer);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        JFreeChart chart = Pictures.chart(title, plot, true);
        Pictures.colourBar(chart, "dB re the axis", Palette.SEQUENTIAL, LOWEST_DB, HIGHEST_DB);
        return Pictures.png(chart, 960, 620);
    }

    private static <T> double interpolate(NavigableMap<Double, T> knots, double at, ToDoubleFunction<T> value) {
        Map.Entry<Double, T> before = knots.floorEntry(at);
        Map.Entry<Double, T> after = knots.higherEntry(at);
        if (before == null || after == null) {
            return value.applyAsDouble(Objects.requireNonNullElse(before, after).getValue());
        }
        double share = (at - before.getKey()) / (after.getKey() - before.getKey());
        return (1 - share) * value.applyAsDouble(before.getValue()) + share * value.applyAsDouble(after.getValue());
    }

    @SuppressWarnings("serial")
    private static final class Shading extends AbstractXYAnnotation {
        private final NavigableMap<Double, NavigableMap<Double, Double>> levels;

        Shading(NavigableMap<Double, NavigableMap<Double, Double>> levels) {
            this.levels = levels;
        }

        @Override
        public void draw(
                Graphics2D canvas,
                XYPlot plot,
                Rectangle2D area,
                ValueAxis x,
                ValueAxis y,
                int renderer,
                PlotRenderingInfo info) {
            Rectangle box = area.getBounds();
            BufferedImage image = new BufferedImage(box.width, box.height, BufferedImage.TYPE_INT_RGB);
            for (int row = 0; row < box.height; row++) {
                double angle = y.java2DToValue(box.y + row + 0.5, area, RectangleEdge.LEFT);
                for (int column = 0; column < box.width; column++) {
                    double level = interpolate(
                            levels,
                            x.java2DToValue(box.x + column + 0.5, area, RectangleEdge.BOTTOM),
                            pattern -> interpolate(pattern, angle, Double::doubleValue));
                    image.setRGB(
                            column,
                            row,
                            Double.isNaN(level)
                                    ? Color.WHITE.getRGB()
                                    : Palette.SEQUENTIAL.rgb((level - LOWEST_DB) / (HIGHEST_DB - LOWEST_DB)));
                }
            }
            canvas.drawImage(image, box.x, box.y, null);
        }
    }
}
