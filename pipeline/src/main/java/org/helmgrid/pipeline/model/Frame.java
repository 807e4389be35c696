package org.helmgrid.pipeline.model;

import java.util.List;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Equation;
import org.helmgrid.mesh.elements.Contour;

/**
 * The change from the user's coordinates to ones in which the scene is centred and has diameter 1. There Laplace's single
 * layer operator is positive definite, and the paper's u − u″ has the right unit.
 *
 * @param centre in the user's coordinates; on the site's floor if there is one
 * @param size the scene's diameter in the user's unit
 */
public record Frame(Point centre, double size) {
    /** With no body, the unit is a wavelength over 2π. */
    static Frame of(Geometry geometry, boolean floor, Tone tone) {
        if (geometry.bodies().isEmpty()) {
            return new Frame(new Point(0, 0), 1 / tone.nominal().wavenumber().abs());
        }
        Point middle = geometry.lower().plus(geometry.upper()).times(0.5);
        return new Frame(new Point(middle.x(), floor ? 0 : middle.y()), Contour.diameter(geometry.bodies(), floor));
    }

    /** A user's point in this frame. */
    public Point inward(Point point) {
        return point.minus(centre).times(1 / size);
    }

    /** A point of this frame in the user's coordinates. */
    public Point outward(Point point) {
        return point.times(size).plus(centre);
    }

    /** How far apart two places may lie in this frame that the user cannot tell apart. */
    public double resolution() {
        return 3e-14 + 8 * Math.ulp(Math.abs(centre.x()) + Math.abs(centre.y()) + size) / size;
    }

    /** A tone in the user's unit, in this frame's. */
    Tone inward(Tone tone) {
        return new Tone(
                tone.frequency(),
                tone.impedance(),
                inward(tone.nominal()),
                inward(tone.bulk()),
                inward(tone.inPlane()),
                tone.highest().stream().map(highest -> highest * size).findFirst());
    }

    private Equation inward(Equation equation) {
        return equation.isStatic()
                ? equation
                : Equation.helmholtz(equation.wavenumber().times(size));
    }

    Body inward(Body body) {
        Affine shift = Affine.translation(-centre.x(), -centre.y());
        Affine scaling = Affine.scaling(1 / size);
        List<Side> sides = body.sides().stream()
                .map(side -> new Side(side.segment().map(shift).map(scaling), side.boundary()))
                .toList();
        return new Body(body.name(), sides, body.closed());
    }
}
