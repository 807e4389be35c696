package org.helmgrid.benchmarks;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Tabulates and draws the error against unknowns and against time. */
final class Convergence {
    private static final List<Case> CASES =
            List.of(new Case(Shape.SQUARE, 10.2), new Case(Shape.KITE, 5), new Case(Shape.SCREEN, 10));
    private static final List<Color> COLOURS = List.of(new Color(0x0072B2), new Color(0xD55E00), new Color(0x009E73));
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 15);
    private static final int WIDTH = 600;
    private static final int HEIGHT = 480;

    private Convergence() {}

    static void print(Bench bench) {
        bench.warmUp();
        bench.table("Convergence", AccuracyTables.HEADER);
        XYSeriesCollection byUnknowns = new XYSeriesCollection();
        XYSeriesCollection byTime = new XYSeriesCollection();
        for (Case each : CASES) {
            XYSeries unknowns = new XYSeries(each.label(), false);
            XYSeries milliseconds = new XYSeries(each.label(), false);
            for (int digits = 2; digits <= 10; digits++) {
                Timed<Bench.Result> run = AccuracyTables.row(bench, each, Math.pow(10, -digits), 0.3);
                double error = Bench.difference(run.value().farField(), each.reference(bench));
                unknowns.add(run.value().report().unknowns(), error);
                milliseconds.add(1000 * run.seconds(), error);
            }
            byUnknowns.addSeries(unknowns);
            byTime.addSeries(milliseconds);
        }
        BufferedImage image = new BufferedImage(2 * WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        chart(byUnknowns, "unknowns").draw(graphics, new Rectangle(0, 0, WIDTH, HEIGHT));
        chart(byTime, "milliseconds from geometry to far field").draw(graphics, new Rectangle(WIDTH, 0, WIDTH, HEIGHT));
        graphics.dispose();
        Path file = Path.of(bench.small() ? "benchmarks/target" : "docs/images", "convergence.png");
        try {
            Files.createDirectories(file.getParent());
            ImageIO.write(image, "png", file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        bench.line("%nThe picture is %s", file);
    }

    /** The cost's axis is linear, so that exponential convergence is a straight line. */
    private static JFreeChart chart(XYSeriesCollection data, String cost) {
        NumberAxis across = new NumberAxis(cost);
        LogAxis up = new LogAxis("error of the far field");
        up.setTickUnit(new NumberTickUnit(2));
        up.setNumberFormatOverride(new DecimalFormat("0E0", DecimalFormatSymbols.getInstance(Locale.ROOT)));
        up.setRange(1e-14, 1e-2);
        List.of(across, up).forEach(axis -> {
            axis.setLabelFont(FONT);
            axis.setTickLabelFont(FONT);
        });
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer();
        for (int series = 0; series < COLOURS.size(); series++) {
            lines.setSeriesPaint(series, COLOURS.get(series));
            lines.setSeriesStroke(series, new BasicStroke(2));
        }
        JFreeChart chart = new JFreeChart(new XYPlot(data, across, up, lines));
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(14, 4, 4, 14));
        chart.getLegend().setItemFont(FONT);
        return chart;
    }
}
