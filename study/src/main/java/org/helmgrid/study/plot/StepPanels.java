package org.helmgrid.study.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Draws piecewise constant functions on one mesh, each in its own panel of a grid. */
public final class StepPanels {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 250;
    private static final int HEADING = 44;

    private StepPanels() {}

    /** A titled function. */
    public static final class Panel {
        private final String title;
        private final double[] values;

        /** Copies the values, one for each interval. */
        public Panel(String title, double[] values) {
            this.title = title;
            this.values = values.clone();
        }
    }

    /** The grid, for rows of equal length, as a PNG file. The edges are the intervals' ends. */
    public static byte[] draw(String title, String abscissa, double[] edges, List<List<Panel>> rows) {
        BufferedImage image = new BufferedImage(
                WIDTH * rows.get(0).size(), HEADING + HEIGHT * rows.size(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), HEADING);
        graphics.setColor(Color.BLACK);
        graphics.setFont(Pictures.font(Font.BOLD, 18));
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.drawString(title, (image.getWidth() - graphics.getFontMetrics().stringWidth(title)) / 2, 30);
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                chart(rows.get(row).get(column), abscissa, edges, column)
                        .draw(graphics, new Rectangle2D.Double(column * WIDTH, HEADING + row * HEIGHT, WIDTH, HEIGHT));
            }
        }
        graphics.dispose();
        return Pictures.png(image);
    }

    private static JFreeChart chart(Panel panel, String abscissa, double[] edges, int colour) {
        XYSeries series = new XYSeries(panel.title, false);
        for (int i = 0; i < edges.length; i++) {
            series.add(edges[i], panel.values[Math.min(i, panel.values.length - 1)], false);
        }
        XYStepRenderer renderer = new XYStepRenderer();
        renderer.setSeriesPaint(0, new Color(Palette.series(colour)));
        renderer.setSeriesStroke(0, new BasicStroke(1.3f));
        NumberAxis along = Pictures.axis(abscissa);
        NumberAxis value = Pictures.axis("value");
        XYPlot plot = new XYPlot(new XYSeriesCollection(series), along, value, renderer);
        double reach = 1.15 * Arrays.stream(panel.values).map(Math::abs).max().orElse(1);
        along.setRange(edges[0], edges[edges.length - 1]);
        value.setRange(-reach, reach);
        plot.setRangeZeroBaselineVisible(true);
        plot.setRangeZeroBaselinePaint(Color.LIGHT_GRAY);
        JFreeChart chart = Pictures.chart(panel.title, plot, false);
        chart.getTitle().setFont(Pictures.font(Font.PLAIN, 15));
        return chart;
    }
}
