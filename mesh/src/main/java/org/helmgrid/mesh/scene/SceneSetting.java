package org.helmgrid.mesh.scene;

import java.util.List;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;

/**
 * What all the steps that build one scene share.
 *
 * @param bodies as given; the ground, if there is one, counts as one more solid after them
 * @param box roughly around the bodies
 * @param tolerance the distance within which things touch
 */
record SceneSetting(
        List<Body> bodies, boolean ground, BoundingBox box, double tolerance, Remarks notes, Remarks warnings) {
    /** Within these sizes, products of three lengths neither overflow nor vanish. */
    private static final double LARGEST = 1e80;

    static SceneSetting of(List<Body> bodies, boolean ground) {
        Limits.requireVertices(
                "the scene",
                bodies.stream().mapToLong(body -> body.sides().size()).sum());
        BoundingBox box = BoundingBox.EMPTY;
        for (Body body : bodies) {
            if (body.sides().isEmpty()) {
                throw new InputException(body.name() + " has no sides; remove it");
            }
            box = box.union(checkedBox(body.name(), body.sides()));
        }
        return new SceneSetting(bodies, ground, box, box.tolerance(), new Remarks(), new Remarks());
    }

    /** The rough box of sides whose coordinates can be computed with. */
    static BoundingBox checkedBox(String name, List<Side> sides) {
        BoundingBox box = BoundingBox.roughly(sides);
        if (!(box.ulp() < Math.ulp(LARGEST))) {
            throw new InputException(name + " has coordinates that are not finite, or beyond "
                    + Words.number(LARGEST, 1) + "; check its numbers and its scale");
        }
        if (box.size() < 1 / LARGEST) {
            throw new InputException(name + " has no area and no length: all its points lie at "
                    + Words.place(sides.get(0).segment().start()) + "; check its numbers and its scale");
        }
        return box;
    }

    boolean isGround(int body) {
        return body == bodies.size();
    }

    String name(int body) {
        return isGround(body) ? "the ground" : bodies.get(body).name();
    }

    /** The point, put exactly on the ground if it touches it. */
    Point settle(Point point) {
        return ground && point.y() != 0 && Math.abs(point.y()) <= 2 * tolerance ? new Point(point.x(), 0) : point;
    }

    InputException selfCrossing(int body, Point where) {
        return new InputException(name(body) + " crosses itself at " + Words.place(where)
                + "; list its points in order along the outline, or split it into separate bodies");
    }
}
