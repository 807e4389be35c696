package org.helmgrid.pipeline.gradient;

import java.util.function.DoubleFunction;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.api.physics.Motion;
import org.helmgrid.pipeline.model.Displacement;
import org.helmgrid.pipeline.model.Model;
import org.helmgrid.pipeline.model.Setup;
import org.helmgrid.pipeline.model.Stencil;

/**
 * What one parameter does to a model.
 *
 * @param displacement of the sides
 * @param materials the difference formula in the conditions alone
 */
public record Variation(Displacement displacement, Stencil materials) {
    /** That of a parameter about its value, given the problem at any other. */
    public static Variation of(Model model, String name, double value, DoubleFunction<Setup> problem) {
        Stencil stencil = Stencil.of(model, name, value, problem);
        Displacement displacement = new Displacement(model, stencil);
        for (int side = 0; side < model.contour().sides().size(); side++) {
            if (displacement.moves(side) && model.given().drives(side) && !carriesItsDrive(model, side)) {
                throw new InputException(
                        "the parameter " + name + " moves a driven side of "
                                + model.equationsAt(side).obstacle().name()
                                + ", and a gradient covers that only for one normal velocity or pressure on a solid; hold that side still");
            }
        }
        return new Variation(displacement, stencil.ofMaterials(model.setup()));
    }

    /** Whether what is given on a side is a known layer that does not depend on where the side lies. */
    private static boolean carriesItsDrive(Model model, int side) {
        boolean placed = model.contour().sides().get(side).boundary() instanceof Boundary.Vibrating own
                && !(own.motion() instanceof Motion.Normal);
        return !placed
                && model.equationsAt(side).forcing(side).orElseThrow().loads().stream()
                        .allMatch(Complex::isZero);
    }
}
