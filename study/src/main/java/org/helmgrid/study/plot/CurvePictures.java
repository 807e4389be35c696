package org.helmgrid.study.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.text.DecimalFormat;
import java.util.List;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.study.input.Band;
import org.helmgrid.study.text.Numbers;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.PolarPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.AbstractRenderer;
import org.jfree.chart.renderer.DefaultPolarItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Draws curves, on straight axes or around a pole. */
public final class CurvePictures {
    private static final Color GRID = new Color(0xDDDDDD);
    private static final int MOST_MARKERS = 40;
    private static final int POLAR_RANGE_DB = 40;

    private CurvePictures() {}

    /** A line chart. */
    public static byte[] lines(Chart chart) {
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        for (Chart.Trace curve : chart.curves()) {
            renderer.setSeriesShapesVisible(
                    data.getSeriesCount(), curve.points().size() <= MOST_MARKERS);
            add(
                    data,
                    renderer,
                    curve.label(),
                    chart.drawable(curve).stream()
                            .map(point -> new Point(
                                    chart.x().scale().position(point.x()),
                                    chart.y().scale().position(point.y()))));
        }
        XYPlot plot = new XYPlot(data, axis(chart.x()), axis(chart.y()), renderer);
        plot.setDomainGridlinePaint(GRID);
        plot.setRangeGridlinePaint(GRID);
        plot.setDomainGridlineStroke(new BasicStroke());
        plot.setRangeGridlineStroke(new BasicStroke());
        return Pictures.png(Pictures.chart(chart.title(), plot, true), 900, 560);
    }

    /**
     * A polar pattern over the top 40 dB.
     *
     * @param curves levels in dB over angles in degrees
     * @param fullCircle whether the last point joins the first
     */
    public static byte[] polar(String title, List<Chart.Trace> curves, boolean fullCircle) {
        double peak = curves.stream()
                .flatMap(curve -> curve.points().stream())
                .mapToDouble(Point::y)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double top = 5 * Math.ceil(peak / 5);
        double floor = top - POLAR_RANGE_DB;
        XYSeriesCollection data = new XYSeriesCollection();
        DefaultPolarItemRenderer renderer = new DefaultPolarItemRenderer();
        renderer.setShapesVisible(curves.get(0).points().size() <= MOST_MARKERS);
        renderer.setConnectFirstAndLastPoint(fullCircle);
        for (Chart.Trace curve : curves) {
            add(
                    data,
                    renderer,
                    curve.label(),
                    curve.points().stream().map(point -> new Point(point.x(), point.y() > floor ? point.y() : floor)));
        }
        NumberAxis radius = Pictures.axis("");
        PolarPlot plot = new PolarPlot(data, radius, renderer);
        radius.setRange(floor, top);
        radius.setTickUnit(new NumberTickUnit(5));
        plot.setCounterClockwise(true);
        plot.setAngleOffset(0);
        plot.setAngleTickUnit(new NumberTickUnit(30, new DecimalFormat("0°")));
        plot.setAngleLabelFont(Pictures.font(Font.PLAIN, 14));
        plot.setAngleGridlinePaint(GRID);
        plot.setAngleGridlineStroke(new BasicStroke());
        plot.setRadiusGridlinePaint(GRID);
        plot.setRadiusGridlineStroke(new BasicStroke());
        plot.setRadiusMinorGridlinesVisible(false);
        plot.setMargin(44);
        plot.setOutlineVisible(false);
        return Pictures.png(Pictures.chart(title, plot, true), 760, 800);
    }

    private static void add(XYSeriesCollection data, AbstractRenderer renderer, String label, Stream<Point> points) {
        int index = data.getSeriesCount();
        XYSeries series = new XYSeries(data.getSeriesIndex(label) < 0 ? label : label + " (" + index + ")", false);
        points.forEach(point -> series.add(point.x(), point.y(), false));
        data.addSeries(series);
        renderer.setSeriesPaint(index, new Color(Palette.series(index)));
        renderer.setSeriesStroke(index, new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        renderer.setSeriesShape(index, new Ellipse2D.Double(-3, -3, 6, 6));
    }

    private static NumberAxis axis(Chart.Axis description) {
        NumberAxis axis = switch (description.scale()) {
            case LINEAR, WHOLE -> Pictures.axis(description.label());
            case DECADES -> Pictures.axis(description.label(), power -> Numbers.brief(Math.pow(10, Math.rint(power))));
            case OCTAVES ->
                Pictures.axis(description.label(), band -> Numbers.brief(new Band((int) Math.round(band)).nominal()));
        };
        if (description.scale() == Chart.Scale.OCTAVES) {
            axis.setTickUnit(new NumberTickUnit(3));
        } else if (description.scale() != Chart.Scale.LINEAR) {
            axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
            axis.setAutoRangeMinimumSize(2);
        }
        return axis;
    }
}
