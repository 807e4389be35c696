package org.helmgrid.pipeline.solve;

import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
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
                new Excitation(model).sources(),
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
                condition.fixesValue() ? Double.POSITIVE_INFINITY : robin.abs());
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
