package org.helmgrid.api.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.geometry.Point;
import org.jspecify.annotations.Nullable;

/**
 * A boundary element x(s), 0 ≤ s ≤ 1, whose normal points to its right. Positions are given as differences, which keeps
 * them accurate however small the element is. Immutable.
 */
public final class Element {
    private final int side;
    private final Node start;
    private final Node end;
    private final double chordX;
    private final double chordY;
    private final double length;
    private final @Nullable Bend bend;

    private Element(int side, Node start, Node end, double length, @Nullable Bend bend) {
        this.side = side;
        this.start = start;
        this.end = end;
        this.length = length;
        this.bend = bend;
        chordX = end.xFrom(start);
        chordY = end.yFrom(start);
    }

    /** A straight element of the side with that number. */
    public static Element straight(int side, Node start, Node end) {
        return new Element(side, start, end, start.distance(end), null);
    }

    /** A curved element with the derivative x′(s). */
    public static Element curved(int side, Node start, Node end, DoubleFunction<Point> derivative) {
        Bend bend = Bend.fit(derivative, end.xFrom(start), end.yFrom(start));
        return new Element(side, start, end, bend.length(), bend);
    }

    /** Its pieces between ascending parameters that lie strictly between 0 and 1. */
    public List<Element> split(double... cuts) {
        List<Element> pieces = new ArrayList<>();
        Node first = start;
        for (int i = 0; i <= cuts.length; i++) {
            double from = i == 0 ? 0 : cuts[i - 1];
            double width = (i == cuts.length ? 1 : cuts[i]) - from;
            Node last = i == cuts.length ? end : nodeAt(cuts[i]);
            pieces.add(
                    bend == null
                            ? straight(side, first, last)
                            : curved(
                                    side,
                                    first,
                                    last,
                                    s -> derivative(from + s * width).times(width)));
            first = last;
        }
        return pieces;
    }

    /** That many pieces, equal in the parameter. */
    public List<Element> divide(int count) {
        return count == 1
                ? List.of(this)
                : split(IntStream.range(1, count)
                        .mapToDouble(i -> (double) i / count)
                        .toArray());
    }

    /** x′(s). */
    public Point derivative(double s) {
        double[] out = new double[4];
        trace(s, s, out);
        return new Point(out[2], out[3]);
    }

    private Node nodeAt(double s) {
        Node near = node(s > 0.5);
        double step = s > 0.5 ? s - 1 : s;
        double[] out = new double[4];
        trace(s > 0.5 ? 1 : 0, s, out);
        return new Node(near.x(), near.y(), near.dx() + step * out[0], near.dy() + step * out[1]);
    }

    /** Stands for this element and the next on a coarse level, where only its ends and its length have a meaning. */
    public Element joined(Element next) {
        return new Element(side, start, next.end, length + next.length, null);
    }

    /** Its image in the first axis. The image's normal is minus the image of the normal. */
    public Element mirrored() {
        if (liesOnAxis()) {
            return this;
        }
        return new Element(side, start.mirrored(), end.mirrored(), length, bend == null ? null : bend.mirrored());
    }

    /** Its copy that far along the first axis. */
    public Element shifted(double shift) {
        return shift == 0 ? this : new Element(side, start.shifted(shift), end.shifted(shift), length, bend);
    }

    /** Whether it is the other, or a copy in the same place. */
    public boolean coincides(Element other) {
        return side == other.side && start.meets(other.start) && end.meets(other.end);
    }

    /** A bound on its distance from the first axis. */
    public double height() {
        return Math.max(Math.abs(start.y() + start.dy()), Math.abs(end.y() + end.dy())) + bulge();
    }

    /** Whether it lies along the first axis, and so is its own image. */
    public boolean liesOnAxis() {
        return bend == null && start.y() == 0 && start.dy() == 0 && end.y() == 0 && end.dy() == 0;
    }

    /** The number of its side, counted through all bodies. */
    public int side() {
        return side;
    }

    /** x(0). */
    public Node start() {
        return start;
    }

    /** x(1). */
    public Node end() {
        return end;
    }

    /** The end if asked for, else the start. */
    public Node node(boolean atEnd) {
        return atEnd ? end : start;
    }

    /** The first coordinate of x(1) − x(0). */
    public double chordX() {
        return chordX;
    }

    /** The second coordinate of x(1) − x(0). */
    public double chordY() {
        return chordY;
    }

    /** Its arc length. */
    public double length() {
        return length;
    }

    /** Whether x′ is constant. */
    public boolean isStraight() {
        return bend == null;
    }

    /** The largest |x′|. */
    public double speed() {
        return bend == null ? length : bend.speed();
    }

    /** The total variation of ln x′, read as a complex number: on a circle, the angle through which it turns. */
    public double turning() {
        return bend == null ? 0 : bend.turning();
    }

    /** A bound on its distance from its chord. */
    public double bulge() {
        return length * Math.min(0.5, turning() / 4);
    }

    /** The r with which polynomials of degree d approach its speed and direction, as exp(−rd). */
    public double smoothness() {
        return bend == null ? Double.POSITIVE_INFINITY : bend.smoothness();
    }

    /** A disc that holds it, about the middle of its chord. */
    public Disc disc() {
        return new Disc(start.x() + (start.dx() + chordX / 2), start.y() + (start.dy() + chordY / 2), length / 2);
    }

    /** Overwrites out[0..1] with (x(to) − x(from))/(to − from), free of cancellation, and out[2..3] with x′(to). */
    public void trace(double from, double to, double[] out) {
        if (bend == null) {
            out[0] = chordX;
            out[1] = chordY;
            out[2] = chordX;
            out[3] = chordY;
        } else {
            bend.trace(from, to, out);
        }
    }

    /** x(s), rounded. */
    public Point at(double s) {
        return nodeAt(s).point();
    }

    /** The distance of its chord from the point at (x, y) relative to its start. */
    public double chordDistance(double x, double y) {
        double s = Math.max(0, Math.min(1, (x * chordX + y * chordY) / (chordX * chordX + chordY * chordY)));
        double across = x - s * chordX;
        double up = y - s * chordY;
        return Math.sqrt(across * across + up * up);
    }

    /** A lower bound on the distance to an element that it does not cross; it may be negative. */
    public double distance(Element other) {
        double chords = Math.min(
                Math.min(chordDistance(other.start), chordDistance(other.end)),
                Math.min(other.chordDistance(start), other.chordDistance(end)));
        return chords - bulge() - other.bulge();
    }

    private double chordDistance(Node node) {
        return chordDistance(node.xFrom(start), node.yFrom(start));
    }

    /** Whether it shares an end with the other. */
    public boolean touches(Element other) {
        return start.meets(other.end) || end.meets(other.start) || start.meets(other.start) || end.meets(other.end);
    }
}
