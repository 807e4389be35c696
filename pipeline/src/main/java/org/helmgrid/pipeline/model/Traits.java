package org.helmgrid.pipeline.model;

import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.mesh.elements.SideTraits;

/** Tells the mesher the physics on each side. Nothing else in the choice of a mesh looks at a condition. */
public final class Traits {
    private Traits() {}

    /** Those of each side. */
    public static List<SideTraits> of(Model model) {
        return IntStream.range(0, model.contour().sides().size())
                .mapToObj(side -> of(model, side))
                .toList();
    }

    /** The softness of the floor, or 0 without one. */
    public static double ofFloor(Model model) {
        return model.site().floor().map(Traits::softness).orElse(0.0);
    }

    private static SideTraits of(Model model, int side) {
        Face face = model.partition().faces().get(side);
        int body = model.contour().bodyOf(side);
        boolean screen = !model.contour().bodies().get(body).closed()
                && !model.geometry().isStrip(body);
        return new SideTraits(
                model.wavenumberAt(side),
                surfaceWave(
                        model.regions().of(face.front()).free().squaredWavenumber(),
                        face.condition().robin()),
                softness(face.condition()),
                density(model, face.front()),
                density(model, screen ? face.front() : face.back()),
                face.condition().isPenetrable(),
                model.given().kinks(side));
    }

    private static double density(Model model, int region) {
        return region == Kind.NOWHERE
                ? 0
                : model.partition().regions().get(region).medium().density().abs();
    }

    private static double softness(Condition condition) {
        return condition.fixesValue()
                ? Double.POSITIVE_INFINITY
                : condition.robin().abs();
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
