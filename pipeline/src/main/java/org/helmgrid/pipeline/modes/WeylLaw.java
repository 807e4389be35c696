package org.helmgrid.pipeline.modes;

import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.pipeline.model.Face;
import org.helmgrid.pipeline.model.Model;
import org.helmgrid.pipeline.model.Region;

/**
 * About how many resonances a scene has below a wavenumber: Aκ²/4π for each bounded region, and Lκ/π for the waves that creep
 * around the bodies in an open one. An enclosure's walls add Lκ/4π where they are hard, and take it where they are soft.
 *
 * @param area ΣA, each times the square of its region's wavenumber over the scene's
 * @param length the coefficient of κ/4π
 */
record WeylLaw(double area, double length) {

    /** The steps in which a curved side's area is summed. */
    private static final int STEPS = 32;

    /** That of a model at a real wavenumber. */
    static WeylLaw of(Model model) {
        double area = 0;
        double length = 0;
        for (int side = 0; side < model.contour().sides().size(); side++) {
            Segment segment = model.contour().sides().get(side).segment();
            Face face = model.partition().faces().get(side);
            boolean closed =
                    model.contour().bodies().get(model.contour().bodyOf(side)).closed();
            area += closed ? areaBelow(segment) * (weight(model, face.front()) - weight(model, face.back())) : 0;
            boolean bounded = model.partition().regions().get(face.front()).bounded();
            length += segment.length() * (!bounded ? 4 : face.condition().fixesValue() ? -1 : 1);
        }
        return new WeylLaw(Math.max(0, area), length);
    }

    /** ∫y dx, whose sum around a region on the right of its sides is its area, with or without a stretch of ground. */
    private static double areaBelow(Segment segment) {
        return IntStream.range(0, STEPS)
                .mapToDouble(i -> (i + 0.5) / STEPS)
                .map(t -> segment.at(t).y() * segment.derivative(t).x() / STEPS)
                .sum();
    }

    private static double weight(Model model, int number) {
        if (number == Kind.NOWHERE) {
            return 0;
        }
        Region region = model.partition().regions().get(number);
        return region.bounded() ? Math.pow(region.medium().wavenumber().re() / model.wavenumber(), 2) : 0;
    }

    /** The number between two real parts. */
    double between(double from, double to) {
        return Math.max(0, (to - from) * (area * (to + from) + length) / (4 * Math.PI));
    }
}
