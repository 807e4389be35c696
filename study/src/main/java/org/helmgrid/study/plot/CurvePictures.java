package org.helmgrid.study.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.study.input.Band;
import org.helmgrid.study.text.Numbers;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Draws curves on straight axes. */
public final class CurvePictures {
    static final Color GRID = new Color(0xDDDDDD);
    static final int MOST_MARKERS = 40;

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
                    chart.legend(curve),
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

    private static void add(
            XYSeriesCollection data, XYLineAndShapeRenderer renderer, String label, Stream<Point> points) {
        int index = data.getSeriesCount();
        XYSeries series = new XYSeries(data.getSeriesIndex(label) < 0 ? label : label + " (" + index + ")", false);
        points.forEach(point -> series.add(point.x(), point.y(), false));
        data.addSeries(series);
        renderer.setSeriesPaint(index, new Color(Palette.series(index)));
        renderer.setSeriesStroke(index, new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        renderer.setSeriesShape(index, new Ellipse2D.Double(-3, -3, 6, 6));
    }

    static NumberAxis axis(Chart.Axis description) {
        NumberAxis axis = switch (description.scale()) {
            case LINEAR, WHOLE -> Pictures.axis(description.label());
            case DECADES -> Pictures.axis(description.label(), power -> Numbers.brief(Math.pow(10, Math.rint(power))));
            case OCTAVES ->
                Pictures.axis(
                        description.label(),
                        band -> Numbers.brief(new Band((int) Math.round(band), Band.Width.THIRD_OCTAVE).nominal()));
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
