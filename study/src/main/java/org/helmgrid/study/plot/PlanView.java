package org.helmgrid.study.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.helmgrid.study.input.Window;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;

/** A picture of a window of the plane, with axes at one scale in both directions. */
final class PlanView {
    private static final int LONG_SIDE = 860;

    private final Window window;
    private final XYPlot plot;
    private final JFreeChart chart;

    /** Draws in pixels from the window's upper left corner, at that many pixels per unit of length. */
    interface Painter {
        void paint(Graphics2D canvas, double scale);
    }

    PlanView(String title, Window window, String unit, LegendItemCollection legend) {
        this.window = window;
        String suffix = unit.isEmpty() ? "" : " (" + unit + ")";
        plot = new XYPlot(null, Pictures.axis("x" + suffix), Pictures.axis("y" + suffix), new XYLineAndShapeRenderer());
        plot.getDomainAxis().setRange(window.left(), window.right());
        plot.getRangeAxis().setRange(window.bottom(), window.top());
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setFixedLegendItems(legend);
        chart = Pictures.chart(title, plot, legend.getItemCount() > 0);
    }

    void colourBar(String label, Palette palette, double low, double high) {
        Pictures.colourBar(chart, label, palette, low, high);
    }

    @SuppressWarnings("serial")
    byte[] png(Painter painter) {
        double scale = LONG_SIDE / Math.max(window.width(), 1.2 * window.height());
        // Labels and legends take what room they need, so trial layouts find the size that leaves the right area.
        int width = LONG_SIDE + 200;
        int height = LONG_SIDE;
        for (int trial = 0; trial < 2; trial++) {
            ChartRenderingInfo layout = new ChartRenderingInfo(null);
            chart.createBufferedImage(width, height, layout);
            Rectangle2D area = layout.getPlotInfo().getDataArea();
            width += (int) Math.round(Math.max(scale * window.width(), 40) - area.getWidth());
            height += (int) Math.round(Math.max(scale * window.height(), 40) - area.getHeight());
        }
        plot.addAnnotation(new AbstractXYAnnotation() {
            @Override
            public void draw(
                    Graphics2D graphics,
                    XYPlot owner,
                    Rectangle2D area,
                    ValueAxis x,
                    ValueAxis y,
                    int renderer,
                    PlotRenderingInfo info) {
                Graphics2D canvas = (Graphics2D) graphics.create();
                canvas.translate(area.getX(), area.getY());
                canvas.scale(area.getWidth() / (scale * window.width()), area.getHeight() / (scale * window.height()));
                painter.paint(canvas, scale);
                canvas.dispose();
            }
        });
        return Pictures.png(chart, width, height);
    }
}
