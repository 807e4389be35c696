package org.helmgrid.study.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Radiation;
import org.helmgrid.study.input.Backdrop;
import org.helmgrid.study.input.ConditionNotation;
import org.helmgrid.study.input.IncidentWaves;
import org.helmgrid.study.input.Window;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;

/** Draws a scene, alone or over a field. Thread-safe. */
public final class ScenePictures {
    private static final Color SOLID = new Color(0xC9CDD2);
    private static final Color FLUID = new Color(0x3056B4E9, true);
    private static final Color SOURCE = new Color(0xFFD21F);
    private static final Color FLOOR = new Color(0x6B4F2A);
    private static final Shape SOURCE_MARK = new Ellipse2D.Double(-5, -5, 10, 10);
    private static final Shape RECEIVER_MARK = new Rectangle2D.Double(-3.5, -3.5, 7, 7);
    private static final int MOST_CONDITIONS = 8;
    private static final int MOST_NAMES = 12;
    private static final int MOST_MARKS = 500;
    private static final int LEVEL_RANGE_DB = 50;

    private final List<Body> bodies;
    private final Problem problem;
    private final String unit;

    /**
     * Prepares the pictures of a scene.
     *
     * @param bodies after repair
     * @param problem for its surroundings, sources and receivers
     * @param unit of length, or empty
     */
    public ScenePictures(List<Body> bodies, Problem problem, String unit) {
        this.bodies = bodies;
        this.problem = problem;
        this.unit = unit;
    }

    /** The bodies with their names, coloured by condition. */
    public byte[] geometry(String title) {
        Window window = Window.of(problem, 0.12);
        Map<Boundary, List<Side>> sides = shown(bodies, window).stream()
                .flatMap(body -> body.sides().stream())
                .collect(Collectors.groupingBy(Side::boundary, LinkedHashMap::new, Collectors.toList()));
        List<Boundary> conditions = List.copyOf(sides.keySet());
        LegendItemCollection legend = markers();
        for (int i = 0; i < Math.min(conditions.size(), MOST_CONDITIONS); i++) {
            legend.add(new LegendItem(ConditionNotation.describe(conditions.get(i)), new Color(Palette.series(i))));
        }
        return new PlanView(title, window, unit, legend).png((canvas, scale) -> {
            // A fluid as it was given is a whole area, and the darker for each fluid around it.
            canvas.setColor(FLUID);
            shown(problem.scatterers(), window).stream()
                    .filter(body -> body.closed() && !ConditionNotation.impenetrable(body))
                    .forEach(body -> canvas.fill(PixelPaths.path(body.sides(), window, scale)));
            canvas.setColor(new Color(0xE4E7EB));
            shown(bodies, window).stream()
                    .filter(ConditionNotation::impenetrable)
                    .forEach(body -> canvas.fill(area(body, window, scale)));
            canvas.setStroke(stroke(2.2f));
            int index = 0;
            for (List<Side> alike : sides.values()) {
                canvas.setColor(new Color(Palette.series(index++)));
                canvas.draw(PixelPaths.path(alike, window, scale));
            }
            mark(
                    canvas,
                    window,
                    scale,
                    strip -> new Color(Palette.series(
                            conditions.indexOf(strip.sides().get(0).boundary()))));
            if (bodies.size() > 1 && bodies.size() <= MOST_NAMES) {
                List<Rectangle2D> taken = new ArrayList<>();
                bodies.stream()
                        .filter(body -> !Backdrop.of(problem).isStrip(body)
                                && !Backdrop.of(problem).isEnclosure(body, bodies))
                        .forEach(body -> name(canvas, body, window, scale, taken));
            }
        });
    }

    /** The real part of a field, which is the wave at time zero. */
    public byte[] realPart(String title, SampledField field) {
        return field(
                title + aliasing(field),
                field,
                problem.isDriven() ? "Re u (Pa)" : "Re u",
                Complex::re,
                Palette.DIVERGING,
                -field.amplitude(),
                field.amplitude());
    }

    /** The magnitude of a field, over its top 50 dB. */
    public byte[] level(String title, SampledField field) {
        double reference = problem.isDriven() ? Radiation.level(Complex.ONE) : 0;
        double top = Math.ceil(reference + 20 * Math.log10(field.amplitude()));
        return field(
                title + aliasing(field),
                field,
                problem.isDriven() ? "dB re 20 µPa" : "20 log|u| (dB)",
                value -> reference + 20 * Math.log10(value.abs() + Double.MIN_NORMAL),
                Palette.SEQUENTIAL,
                top - LEVEL_RANGE_DB,
                top);
    }

    /** Decibels in the real parts of a field: gains of quiet in blue, and of noise in red. */
    public byte[] loss(String title, SampledField field) {
        double top = Math.ceil(field.amplitude());
        return field(title, field, "dB", Complex::re, Palette.DIVERGING.reversed(), -top, top);
    }

    private String aliasing(SampledField field) {
        return problem.wavenumber() * field.window().width() / (field.columns() - 1) > 2
                ? " (too few samples to show the waves)"
                : "";
    }

    /** A real field over its whole range. */
    public byte[] potential(String title, SampledField field) {
        DoubleSummaryStatistics range = field.finite(Complex::re).summaryStatistics();
        double middle = range.getCount() > 0 ? (range.getMin() + range.getMax()) / 2 : 0;
        // A single conductor's potential is constant, and its round-off is not worth a picture.
        double half = Math.max(range.getMax() - middle, 0.01 * field.amplitude());
        return field(title, field, "potential", Complex::re, Palette.SEQUENTIAL, middle - half, middle + half);
    }

    private byte[] field(
            String title,
            SampledField field,
            String label,
            ToDoubleFunction<Complex> quantity,
            Palette palette,
            double low,
            double high) {
        Window window = field.window();

        PlanView view = new PlanView(title, window, unit, markers());
        view.colourBar(label, palette, low, high);
        DoubleBinaryOperator values = field.interpolate(quantity);
        return view.png((canvas, scale) -> {
            int width = (int) Math.ceil(scale * window.width());
            int height = (int) Math.ceil(scale * window.height());
            int[] pixels = new int[width * height];
            for (int row = 0; row < height; row++) {
                for (int column = 0; column < width; column++) {
                    double value = values.applyAsDouble((column + 0.5) / width, 1 - (row + 0.5) / height);
                    pixels[row * width + column] =
                            Double.isNaN(value) ? SOLID.getRGB() : palette.rgb((value - low) / (high - low));
                }
            }
            BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
            image.getRaster().setDataElements(0, 0, width, height, pixels);
            canvas.drawImage(image, 0, 0, null);
            shown(bodies, window).forEach(body -> overlay(canvas, body, window, scale));
            mark(canvas, window, scale, strip -> Color.BLACK);
        });
    }

    private List<Body> shown(List<Body> some, Window window) {
        return RowCopies.of(some, problem.period(), window);
    }

    private Path2D area(Body body, Window window, double scale) {
        Path2D path = PixelPaths.path(body.sides(), window, scale);
        if (Backdrop.of(problem).isEnclosure(body, bodies)) {
            PixelPaths.surround(path, window, scale);
        }
        return path;
    }

    private void overlay(Graphics2D canvas, Body body, Window window, double scale) {
        Path2D path = area(body, window, scale);
        if (ConditionNotation.impenetrable(body)) {
            canvas.setColor(SOLID);
            canvas.fill(path);
        }
        canvas.setColor(Color.BLACK);
        canvas.setStroke(stroke(body.closed() ? 1.2f : 2.5f));
        canvas.draw(path);
    }

    /** A name that would cover an earlier one is left out. */
    private static void name(Graphics2D canvas, Body body, Window window, double scale, List<Rectangle2D> taken) {
        Window box = Window.around(List.of(body));
        Point above = PixelPaths.pixel(new Point((box.left() + box.right()) / 2, box.top()), window, scale);
        canvas.setFont(Pictures.font(Font.PLAIN, 13));
        canvas.setColor(Color.DARK_GRAY);
        double width = canvas.getFontMetrics().stringWidth(body.name());
        Rectangle2D place = new Rectangle2D.Double(above.x() - width / 2, above.y() - 20, width, 14);
        if (taken.stream().noneMatch(place::intersects)) {
            taken.add(place);
            canvas.drawString(body.name(), (float) place.getMinX(), (float) place.getMaxY());
        }
    }

    private LegendItemCollection markers() {
        LegendItemCollection legend = new LegendItemCollection();
        if (!IncidentWaves.sources(problem).isEmpty()) {
            legend.add(new LegendItem("source", null, null, null, SOURCE_MARK, SOURCE, stroke(1), Color.BLACK));
        }
        if (!receivers().isEmpty()) {
            legend.add(
                    new LegendItem("receiver", null, null, null, RECEIVER_MARK, Color.WHITE, stroke(1), Color.BLACK));
        }
        Backdrop.of(problem).floor().ifPresent(floor -> legend.add(new LegendItem(floor, FLOOR)));
        return legend;
    }

    /** A dense grid of receivers would hide the picture. */
    private List<Point> receivers() {
        return problem.points().size() <= MOST_MARKS ? problem.points() : List.of();
    }

    private void mark(Graphics2D canvas, Window window, double scale, Function<Body, Color> stripColour) {
        if (Backdrop.of(problem).halfPlane()) {
            canvas.setColor(FLOOR);
            canvas.setStroke(stroke(5));
            canvas.draw(new Line2D.Double(0, scale * window.top(), scale * window.width(), scale * window.top()));
            canvas.setStroke(new BasicStroke(10, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
            for (Body strip : shown(bodies, window).stream()
                    .filter(Backdrop.of(problem)::isStrip)
                    .toList()) {
                canvas.setColor(stripColour.apply(strip));
                canvas.draw(PixelPaths.path(strip.sides(), window, scale));
            }
        }
        canvas.setStroke(stroke(1));
        receivers().forEach(point -> mark(canvas, RECEIVER_MARK, Color.WHITE, PixelPaths.pixel(point, window, scale)));
        IncidentWaves.sources(problem)
                .forEach(point -> mark(canvas, SOURCE_MARK, SOURCE, PixelPaths.pixel(point, window, scale)));
    }

    private static void mark(Graphics2D canvas, Shape mark, Color colour, Point pixel) {
        Shape placed =
                AffineTransform.getTranslateInstance(pixel.x(), pixel.y()).createTransformedShape(mark);
        canvas.setColor(colour);
        canvas.fill(placed);
        canvas.setColor(Color.BLACK);
        canvas.draw(placed);
    }

    private static BasicStroke stroke(float width) {
        return new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }
}
