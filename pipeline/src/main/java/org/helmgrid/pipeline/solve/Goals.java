package org.helmgrid.pipeline.solve;

import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.mesh.elements.Goal;
import org.helmgrid.mesh.elements.SideTraits;
import org.helmgrid.pipeline.model.Excitation;
import org.helmgrid.pipeline.model.Model;

/** Tells the mesher what a model's physics asks of it. Nothing else in the choice of a mesh looks at a condition. */
final class Goals {
    /** A mesh for more digits than this would only add round-off. */
    private static final double FINEST = 1e-13;

    private Goals() {}

    static Goal of(Model model, double accuracy) {
        return new Goal(
                Math.max(accuracy, FINEST),
                sides(model),
                model.site().floor().map(Goals::softness).orElse(0.0),
                new Excitation(model)
                        .sources().stream()
                                .map(source -> clearOfFloor(model, source, accuracy))
                                .toList(),
                model.setup().receivers().stream().map(model.frame()::inward).toList());
    }

    static List<SideTraits> sides(Model model) {
        return IntStream.range(0, model.contour().sides().size())
                .mapToObj(side -> traits(model, side))
                .toList();
    }

    private static SideTraits traits(Model model, int side) {
        Condition condition = model.partition().faces().get(side).condition();
        Complex robin = condition.robin();
        return new SideTraits(
                model.wavenumberAt(side),
                surfaceWave(
                        model.regions()
                                .of(model.partition().faces().get(side).front())
                                .free()
                                .squaredWavenumber(),
                        robin),
                softness(condition));
    }

    private static double softness(Condition condition) {
        return condition.fixesValue()
                ? Double.POSITIVE_INFINITY
                : condition.robin().abs();
    }

    /** A source may lie on a strip. The density has only a logarithm there, and the outputs feel the square of what is unresolved. */
    private static Point clearOfFloor(Model model, Point source, double accuracy) {
        double least = 0.1 * Math.sqrt(accuracy) / Math.max(1, model.wavenumber());
        boolean overStrip = source.y() < least
                && IntStream.range(0, model.contour().sides().size())
                        .filter(model.contour()::isStrip)
                        .mapToObj(side -> model.contour().sides().get(side).segment())
                        .anyMatch(strip -> source.x() >= strip.end().x()
                                && source.x() <= strip.start().x());
        return overStrip ? new Point(source.x(), least) : source;
    }

    /** Under ∂u/∂n + γu = 0, exp(iξs − γn) is a solution with ξ² = κ² + γ². It clings to the side if Re γ &gt; 0. */
    private static Complex surfaceWave(Complex squaredWavenumber, Complex gamma) {
        if (gamma.re() <= 0) {
            return Complex.ZERO;
        }
        Complex root = squaredWavenumber.plus(gamma.times(gamma)).sqrt();
        return new Complex(root.re(), Math.abs(root.im()));
    }
}
