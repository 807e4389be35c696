package org.helmgrid.pipeline.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.mesh.Shapes;
import org.helmgrid.mesh.scene.Scene;

/** The repaired bodies of a problem, followed by the parts of its strips that they leave uncovered. In the user's coordinates. Immutable. */
public final class Geometry {
    /** The share of a strip's length within which a body's foot counts as at the strip's end. */
    private static final double SNAP = 1e-11;

    private final Scene scene;
    private final OptionalDouble period;
    private final boolean endless;
    private final List<Body> bodies = new ArrayList<>();

    Geometry(Setup setup, Set<String> warnings) {
        period = setup.period();
        scene = period.isPresent()
                ? Scene.ofRow(
                        setup.bodies(), period.getAsDouble(), setup.floor().isPresent())
                : Scene.of(setup.bodies(), setup.enclosure(), setup.floor().isPresent());
        endless = RowSite.isEndless(setup);
        warnings.addAll(scene.warnings());
        bodies.addAll(scene.bodies());
        double[] feet = scene.bodies().stream()
                .flatMap(body -> body.sides().stream())
                .flatMap(
                        side -> Stream.of(side.segment().start(), side.segment().end()))
                .filter(end -> end.y() == 0)
                .mapToDouble(Point::x)
                .sorted()
                .distinct()
                .toArray();
        Materials materials = new Materials(setup, setup.tone(), new HashSet<>());
        for (Body strip : setup.strips()) {
            List<Body> parts = exposedParts(strip, withCopiesNear(strip, feet));
            if (!strip.sides().get(0).boundary().isDriven()
                    && materials
                            .conditions(strip)
                            .equals(materials.site().floor().stream().toList())) {
                warnings.add(strip.name() + " has the ground's own condition, so it changes nothing and is left out");
            } else if (parts.isEmpty() && !strip.name().equals(RowSite.GROUND)) {
                warnings.add(strip.name() + " lies wholly under a body, so it changes nothing and is left out");
            } else {
                bodies.addAll(parts);
            }
        }
    }

    /** The feet, or in a row their copies in the cells that a strip may reach. */
    private double[] withCopiesNear(Body strip, double[] feet) {
        if (period.isEmpty()) {
            return feet;
        }
        double middle = strip.sides().get(0).segment().at(0.5).x();
        double length = period.getAsDouble();
        return Arrays.stream(feet)
                .flatMap(x ->
                        DoubleStream.of(-1, 0, 1).map(turns -> x + length * (turns + Math.rint((middle - x) / length))))
                .toArray();
    }

    /** A strip is cut at every foot, so that elements meet there end to end. Each part is a body, since they may face different regions. */
    private List<Body> exposedParts(Body strip, double[] feet) {
        Side whole = strip.sides().get(0);
        double left = snapped(whole.segment().end().x(), feet, SNAP * strip.length());
        double right = snapped(whole.segment().start().x(), feet, SNAP * strip.length());
        double[] cuts = DoubleStream.concat(
                        DoubleStream.of(left, right), Arrays.stream(feet).filter(x -> x > left && x < right))
                .sorted()
                .toArray();
        return IntStream.range(1, cuts.length)
                .filter(i -> cuts[i] - cuts[i - 1] > SNAP * strip.length())
                .mapToObj(i -> {
                    // In a row, a part is put among the sides of the region above it.
                    Point above = new Point((cuts[i - 1] + cuts[i]) / 2, SNAP * strip.length());
                    double shift = scene.inCell(above).x() - above.x();
                    return Body.of(
                            strip.name(),
                            Shapes.polyline(cuts[i] + shift, 0, cuts[i - 1] + shift, 0),
                            whole.boundary());
                })
                .filter(part -> cover(part) != Scene.SOLID)
                .toList();
    }

    private static double snapped(double x, double[] feet, double distance) {
        return Arrays.stream(feet)
                .filter(foot -> Math.abs(foot - x) <= distance)
                .findFirst()
                .orElse(x);
    }

    /** What lies on a part of a strip, as {@link Scene#fillingAt} numbers it. */
    int cover(Body part) {
        return scene.fillingAt(part.sides().get(0).segment().at(0.5).plus(new Point(0, SNAP * part.length())));
    }

    /** The bodies without the strips. They have the same indices there. */
    public Scene scene() {
        return scene;
    }

    /** Whether all is solid under an endless surface. */
    public boolean isEndless() {
        return endless;
    }

    /** The bodies, then the strips. */
    public List<Body> bodies() {
        return bodies;
    }

    /** Whether the body with that index is a part of a strip. */
    public boolean isStrip(int body) {
        return body >= scene.bodies().size();
    }

    /** The lower left corner of the bounding box. */
    public Point lower() {
        return corner(scene.lower(), Math::min);
    }

    /** The upper right corner of the bounding box. */
    public Point upper() {
        return corner(scene.upper(), Math::max);
    }

    private Point corner(Point ofScene, DoubleBinaryOperator outermost) {
        Stream<Point> ends = bodies.stream()
                .skip(scene.bodies().size())
                .map(strip -> strip.sides().get(0).segment())
                .flatMap(segment -> Stream.of(segment.start(), segment.end()));
        return Stream.concat(scene.bodies().isEmpty() ? Stream.empty() : Stream.of(ofScene), ends)
                .reduce((a, b) ->
                        new Point(outermost.applyAsDouble(a.x(), b.x()), outermost.applyAsDouble(a.y(), b.y())))
                .orElse(ofScene);
    }
}
