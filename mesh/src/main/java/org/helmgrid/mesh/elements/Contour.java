package org.helmgrid.mesh.elements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Node;

/** The sides of all bodies in one numbered list, and the elements on them. Immutable. */
public final class Contour {
    /** A scaled scene is no wider than this. */
    private static final double WIDEST = 1.5;

    private final List<Body> bodies;
    private final boolean ground;
    private final OptionalDouble period;
    private final List<Side> sides = new ArrayList<>();
    private final int[] bodyOf;
    private final double[] sizes;
    private final double length;

    /** The sides that share both ends with another. */
    private final Set<Integer> twins = new HashSet<>();

    /** For bodies that are valid and scaled. */
    public Contour(List<Body> bodies, boolean ground) {
        this(bodies, ground, OptionalDouble.empty());
    }

    /** For one cell of a row, if there is a period. Ends that meet a copy of another must do so exactly, as after {@link Seams#closed}. */
    public Contour(List<Body> bodies, boolean ground, OptionalDouble period) {
        this.period = period;
        this.bodies = bodies;
        this.ground = ground;
        bodies.forEach(body -> sides.addAll(body.sides()));
        bodyOf = IntStream.range(0, bodies.size())
                .flatMap(b -> IntStream.range(0, bodies.get(b).sides().size()).map(side -> b))
                .toArray();
        sizes = bodies.stream()
                .mapToDouble(body -> diameter(List.of(body), ground && stands(body)))
                .toArray();
        length = bodies.stream().mapToDouble(Body::length).sum();
        Map<Set<Point>, Integer> byEnds = new HashMap<>();
        for (int side = 0; bodies.size() > 1 && side < sides.size(); side++) {
            Segment segment = sides.get(side).segment();
            Integer other = byEnds.put(Set.copyOf(List.of(segment.start(), segment.end())), side);
            if (other != null) {
                twins.addAll(List.of(side, other));
            }
        }
    }

    private static boolean stands(Body body) {
        return body.sides().stream()
                .anyMatch(side ->
                        side.segment().start().y() == 0 || side.segment().end().y() == 0);
    }

    /** The largest distance between two points of the bodies, with their mirror images if asked for; right to 0.2%. */
    public static double diameter(List<Body> bodies, boolean mirrored) {
        int directions = 32;
        Point origin = bodies.get(0).sides().get(0).segment().start();
        Complex[] axes = new Complex[directions];
        Arrays.setAll(axes, i -> Complex.polar(1, Math.PI * i / directions));
        Point[] lowest = new Point[directions];
        Point[] highest = new Point[directions];
        double[] low = new double[directions];
        double[] high = new double[directions];
        Arrays.fill(lowest, origin);
        Arrays.fill(highest, origin);
        Consumer<Point> include = point -> {
            for (int i = 0; i < directions; i++) {
                double along = (point.x() - origin.x()) * axes[i].re() + (point.y() - origin.y()) * axes[i].im();
                if (along < low[i]) {
                    low[i] = along;
                    lowest[i] = point;
                } else if (along > high[i]) {
                    high[i] = along;
                    highest[i] = point;
                }
            }
        };
        for (Body body : bodies) {
            for (Side side : body.sides()) {
                int steps = side.segment().straight()
                        ? 1
                        : Math.max(4, 128 / body.sides().size());
                for (int i = 0; i <= steps; i++) {
                    Point point = side.segment().at((double) i / steps);
                    include.accept(point);
                    if (mirrored) {
                        include.accept(new Point(point.x(), -point.y()));
                    }
                }
            }
        }
        return IntStream.range(0, directions)
                .mapToDouble(i -> lowest[i].distance(highest[i]))
                .max()
                .orElseThrow();
    }

    /** The bodies. */
    public List<Body> bodies() {
        return bodies;
    }

    /** All sides, body by body. */
    public List<Side> sides() {
        return sides;
    }

    /** The index of a side's body. */
    public int bodyOf(int side) {
        return bodyOf[side];
    }

    /** A body's diameter, with its image if it stands on the ground. */
    public double size(int body) {
        return sizes[body];
    }

    /** The length of all sides. */
    public double length() {
        return length;
    }

    /** Whether a side is a stretch of the ground. */
    public boolean isStrip(int side) {
        Segment segment = sides.get(side).segment();
        return ground
                && segment.straight()
                && segment.start().y() == 0
                && segment.end().y() == 0;
    }

    boolean ground() {
        return ground;
    }

    /** The node that stands for this one and all its copies. */
    Node home(Node node) {
        return period.isPresent() ? node.folded(period.getAsDouble()) : node;
    }

    /** The copies of things in the cells that are near enough to matter to a mesh, made by shifting; none without a period. */
    <T> List<T> copies(Collection<T> things, BiFunction<T, Double, T> shift) {
        int cells = period.isPresent() ? 1 + (int) (WIDEST / period.getAsDouble()) : 0;
        return IntStream.rangeClosed(-cells, cells)
                .filter(turns -> turns != 0)
                .boxed()
                .flatMap(turns -> things.stream().map(thing -> shift.apply(thing, turns * period.getAsDouble())))
                .toList();
    }

    /** The things themselves, and their {@link #copies}. */
    <T> List<T> withCopies(Collection<T> things, BiFunction<T, Double, T> shift) {
        return Stream.concat(things.stream(), copies(things, shift).stream()).toList();
    }

    /** The sides that end on a copy of a side in another cell. */
    public Set<Integer> sidesAtSeams() {
        Set<Integer> found = new HashSet<>();
        if (period.isPresent()) {
            Arm.of(this).forEach((node, arms) -> {
                if (arms.stream().anyMatch(arm -> !arm.node(this).meets(node))) {
                    arms.forEach(arm -> found.add(arm.side()));
                }
            });
        }
        return found;
    }

    /** The fewest elements on a side, so that no two elements share both ends, even with an image. */
    int fewest(int side) {
        Segment segment = sides.get(side).segment();
        if (segment.straight()) {
            return 1;
        }
        if (segment.start().equals(segment.end())) {
            return 3;
        }
        boolean arch = ground && segment.start().y() == 0 && segment.end().y() == 0;
        return arch || twins.contains(side) || bodies.get(bodyOf[side]).sides().size() <= 2 ? 2 : 1;
    }

    /**
     * Cuts a side into elements.
     *
     * @param place for each inner node, its parameter; or if negative, minus the parameter's distance from 1
     */
    void cut(int side, int count, IntToDoubleFunction place, Consumer<Element> out) {
        Segment segment = sides.get(side).segment();
        Point start = segment.start();
        Point end = segment.end();
        Segment forwards = count == 1 ? segment : segment.map(Affine.translation(-start.x(), -start.y()));
        Segment backwards = count == 1 ? segment : segment.reversed().map(Affine.translation(-end.x(), -end.y()));
        Node first = Node.at(start);
        double from = 0;
        for (int i = 1; i <= count; i++) {
            double to = i == count ? 0 : place.applyAsDouble(i);
            boolean fromEnd = i == count || to < 0;
            Node last = Node.at(end);
            if (i < count) {
                Point anchor = fromEnd ? end : start;
                Point offset = fromEnd ? backwards.at(-to) : forwards.at(to);
                last = new Node(anchor.x(), anchor.y(), offset.x(), offset.y());
            }
            double begin = from < 0 ? 1 + from : from;
            double width = to - from + (fromEnd && from >= 0 ? 1 : 0);
            out.accept(
                    segment.straight()
                            ? Element.straight(side, first, last)
                            : Element.curved(
                                    side,
                                    first,
                                    last,
                                    s -> segment.derivative(begin + s * width).times(width)));
            first = last;
            from = to;
        }
    }
}
