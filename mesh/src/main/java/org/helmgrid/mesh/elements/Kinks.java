package org.helmgrid.mesh.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.helmgrid.api.internal.Element;

/** Cuts elements where given values have kinks. Within an element, a kink would be missed by two degrees alike, and so by the estimate. */
final class Kinks {
    /** A kink this near to another or to an end, in element lengths, counts as there. */
    private static final double NEAR = 1e-5;

    /** Steps of the Runge–Kutta rule along a curved element. */
    private static final int STEPS = 16;

    private Kinks() {}

    /** For elements that follow each other along each side. */
    static List<Element> cut(List<Element> elements, List<SideTraits> sides) {
        List<Element> pieces = new ArrayList<>();
        double start = 0;
        for (int e = 0; e < elements.size(); e++) {
            Element element = elements.get(e);
            start = e > 0 && elements.get(e - 1).side() == element.side()
                    ? start + elements.get(e - 1).length()
                    : 0;
            DoubleStream.Builder cuts = DoubleStream.builder();
            double last = 0;
            for (double kink : sides.get(element.side()).kinks()) {
                double share = (kink - start) / element.length();
                if (share > last + NEAR && share < 1 - NEAR) {
                    cuts.add(element.isStraight() ? share : parameter(element, kink - start));
                    last = share;
                }
            }
            pieces.addAll(last > 0 ? element.split(cuts.build().toArray()) : List.of(element));
        }
        return pieces;
    }

    private static double parameter(Element element, double arc) {
        DoubleUnaryOperator step =
                s -> arc / STEPS / element.derivative(Math.min(1, s)).norm();
        double s = 0;
        for (int i = 0; i < STEPS; i++) {
            double first = step.applyAsDouble(s);
            double second = step.applyAsDouble(s + first / 2);
            double third = step.applyAsDouble(s + second / 2);
            s += (first + 2 * second + 2 * third + step.applyAsDouble(s + third)) / 6;
        }
        return s;
    }
}
