package org.helmgrid.assembly.quadrature;

import java.util.Arrays;
import org.helmgrid.api.internal.Element;

/** A growing list of quadrature points on elements. The arrays are replaced as it grows. Not thread-safe. */
public final class Samples {
    /** How many there are. */
    public int count;
    /** The parameter s. */
    public double[] s = new double[64];
    /** The weight for ds. */
    public double[] weight = new double[64];
    /** The first coordinate, relative to a point that the filler names. */
    public double[] x = new double[64];
    /** The second coordinate, likewise. */
    public double[] y = new double[64];
    /** The unit normal's first coordinate. */
    public double[] nx = new double[64];
    /** The unit normal's second coordinate. */
    public double[] ny = new double[64];
    /** |x′(s)|. */
    public double[] speed = new double[64];

    private final double[] trace = new double[4];

    /** An empty list. */
    public Samples() {}

    /** Empties the list, and returns it. */
    public Samples clear() {
        count = 0;
        return this;
    }

    /** Appends a Gauss rule, with places relative to the element's start. Returns this. */
    public Samples gauss(Element element, int points) {
        Rule rule = Rule.gauss(points);
        for (int i = 0; i < points; i++) {
            double node = rule.nodes()[i];
            element.trace(0, node, trace);
            add(element, node, rule.weights()[i], node * trace[0], node * trace[1], trace);
        }
        return this;
    }

    /** Appends a point at which {@link Element#trace} gave those values. */
    public void add(Element element, double parameter, double w, double px, double py, double[] traced) {
        if (count == s.length) {
            grow();
        }
        double norm =
                element.isStraight() ? element.length() : Math.sqrt(traced[2] * traced[2] + traced[3] * traced[3]);
        double inverse = 1 / norm;
        s[count] = parameter;
        weight[count] = w;
        x[count] = px;
        y[count] = py;
        nx[count] = traced[3] * inverse;
        ny[count] = -traced[2] * inverse;
        speed[count++] = norm;
    }

    /** Appends the bare parameters and weights of a rule that is moved to an interval. */
    void addNodes(Rule rule, double from, double to) {
        while (count + rule.size() > s.length) {
            grow();
        }
        for (int i = 0; i < rule.size(); i++) {
            s[count] = from + (to - from) * rule.nodes()[i];
            weight[count++] = (to - from) * rule.weights()[i];
        }
    }

    /** Appends a bare place with a weight. */
    public void addPlace(double w, double px, double py) {
        if (count == s.length) {
            grow();
        }
        weight[count] = w;
        x[count] = px;
        y[count++] = py;
    }

    /** Turns bare places on the first axis into points at those distances along a straight element, with its normal. */
    void layAlong(Element element) {
        double alongX = element.chordX() / element.length();
        double alongY = element.chordY() / element.length();
        for (int i = 0; i < count; i++) {
            y[i] = x[i] * alongY;
            x[i] *= alongX;
            nx[i] = alongY;
            ny[i] = -alongX;
            speed[i] = 1;
        }
    }

    /** Appends the normals and the shifted places of some of the other's points, and nothing else of them. */
    public void addShifted(Samples other, int from, int to, double shiftX, double shiftY) {
        while (count + to - from > s.length) {
            grow();
        }
        for (int i = from; i < to; i++, count++) {
            x[count] = other.x[i] + shiftX;
            y[count] = other.y[i] + shiftY;
            nx[count] = other.nx[i];
            ny[count] = other.ny[i];
        }
    }

    private void grow() {
        int room = 2 * s.length;
        s = Arrays.copyOf(s, room);
        weight = Arrays.copyOf(weight, room);
        x = Arrays.copyOf(x, room);
        y = Arrays.copyOf(y, room);
        nx = Arrays.copyOf(nx, room);
        ny = Arrays.copyOf(ny, room);
        speed = Arrays.copyOf(speed, room);
    }
}
