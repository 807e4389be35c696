package org.helmgrid.study.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.study.text.Numbers;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;

/** Draws levels around a pole, on a whole disc or on its upper half. JFreeChart's own polar plot is always a whole one. */
public final class PolarPicture {
    private static final int RANGE_DB = 40;
    private static final int RING_DB = 5;
    private static final int SPOKE_DEGREES = 30;

    /** Pixels around the rim, for the labels of the angles. */
    private static final int MARGIN = 48;

    private PolarPicture() {}

    /**
     * The top 40 dB of a pattern.
     *
     * @param curves levels in dB over angles in degrees
     * @param half whether the angles end at 180°; otherwise the last point joins the first
     */
    public static byte[] png(String title, List<Chart.Trace> curves, boolean half) {
        return Pictures.png(Pictures.chart(title, new Dial(curves, half), true), half ? 900 : 760, half ? 570 : 800);
    }

    @SuppressWarnings("serial")
    private static final class Dial extends Plot {
        private final List<Chart.Trace> curves;
        private final boolean half;
        private final double floor;

        Dial(List<Chart.Trace> curves, boolean half) {
            this.curves = curves;
            this.half = half;
            double peak = curves.stream()
                    .flatMap(curve -> curve.points().stream())
                    .mapToDouble(Point::y)
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
            floor = RING_DB * Math.ceil(peak / RING_DB) - RANGE_DB;
        }

        @Override
        public String getPlotType() {
            return "polar";
        }

        @Override
        public LegendItemCollection getLegendItems() {
            LegendItemCollection legend = new LegendItemCollection();
            for (int i = 0; i < curves.size(); i++) {
                legend.add(new LegendItem(curves.get(i).label(), new Color(Palette.series(i))));
            }
            return legend;
        }

        @Override
        public void draw(
                Graphics2D graphics, Rectangle2D area, Point2D anchor, PlotState parent, PlotRenderingInfo info) {
            double height = half ? area.getHeight() - 1.5 * MARGIN : area.getHeight() / 2 - MARGIN;
            double radius = Math.min(area.getWidth() / 2 - MARGIN, height);
            Graphics2D canvas = (Graphics2D) graphics.create();
            canvas.translate(area.getCenterX(), half ? area.getMinY() + MARGIN + radius : area.getCenterY());
            grid(canvas, radius);
            for (int i = 0; i < curves.size(); i++) {
                canvas.setColor(new Color(Palette.series(i)));
                trace(canvas, curves.get(i).points(), radius);
            }
            canvas.dispose();
        }

        private void grid(Graphics2D canvas, double radius) {
            canvas.setStroke(new BasicStroke());
            canvas.setFont(Pictures.font(Font.PLAIN, 13));
            for (int level = RING_DB; level <= RANGE_DB; level += RING_DB) {
                double ring = radius * level / RANGE_DB;
                canvas.setColor(CurvePictures.GRID);
                canvas.draw(new Arc2D.Double(-ring, -ring, 2 * ring, 2 * ring, 0, half ? 180 : 360, Arc2D.OPEN));
                label(canvas, Numbers.brief(floor + level), new Point(ring, 14));
            }
            for (int angle = 0; angle <= (half ? 180 : 360 - SPOKE_DEGREES); angle += SPOKE_DEGREES) {
                Point rim = pixel(angle, radius);
                canvas.setColor(CurvePictures.GRID);
                canvas.draw(new Line2D.Double(0, 0, rim.x(), rim.y()));
                label(canvas, angle + "°", pixel(angle, radius + MARGIN / 2.0));
            }
        }

        private void trace(Graphics2D canvas, List<Point> levels, double radius) {
            Path2D path = new Path2D.Double();
            for (Point level : levels) {
                Point at = pixel(level.x(), level.y() > floor ? radius * (level.y() - floor) / RANGE_DB : 0);
                if (path.getCurrentPoint() == null) {
                    path.moveTo(at.x(), at.y());
                } else {
                    path.lineTo(at.x(), at.y());
                }
                if (levels.size() <= CurvePictures.MOST_MARKERS) {
                    canvas.fill(new Ellipse2D.Double(at.x() - 3, at.y() - 3, 6, 6));
                }
            }
            if (!half) {
                path.closePath();
            }
            canvas.setStroke(new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            canvas.draw(path);
        }

        private static void label(Graphics2D canvas, String text, Point centre) {
            canvas.setColor(Color.DARK_GRAY);
            TextUtils.drawAlignedString(text, canvas, (float) centre.x(), (float) centre.y(), TextAnchor.CENTER);
        }

        private static Point pixel(double degrees, double distance) {
            double angle = Math.toRadians(degrees);
            return new Point(distance * Math.cos(angle), -distance * Math.sin(angle));
        }
    }
}
