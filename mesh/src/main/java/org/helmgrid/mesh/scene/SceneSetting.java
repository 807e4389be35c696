package org.helmgrid.mesh.scene;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;

/**
 * What all the steps that build one scene share.
 * @param bodies as given, with the enclosure last; the ground, if there is one, counts as one more solid after them
 * @param enclosure its index
 * @param fluids what each body is made of, if it is penetrable
 * @param box roughly around the bodies
 * @param tolerance the distance within which things touch
 */
record SceneSetting(
        List<Body> bodies,
        OptionalInt enclosure,
        boolean ground,
        List<Optional<Boundary>> fluids,
        BoundingBox box,
        double tolerance,
        Remarks notes,
        Remarks warnings) {
    /** Within these sizes, products of three lengths neither overflow nor vanish. */
    private static final double LARGEST = 1e80;

    static SceneSetting of(List<Body> scatterers, Optional<Body> enclosure, boolean ground) {
        List<Body> bodies =
                Stream.concat(scatterers.stream(), enclosure.stream()).toList();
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
        enclosure.ifPresent(walls -> Room.requireWalls(walls, ground));
        List<Optional<Boundary>> fluids =
                bodies.stream().map(SceneSetting::fluidOf).toList();
        return new SceneSetting(
                bodies,
                enclosure.isPresent() ? OptionalInt.of(scatterers.size()) : OptionalInt.empty(),
                ground,
                fluids,
                box,
                box.tolerance(),
                new Remarks(),
                new Remarks());
    }

    /** The first of the body's conditions that is penetrable. */
    static Optional<Boundary> fluidOf(Body body) {
        return body.sides().stream()
                .map(Side::boundary)
                .filter(Boundary::isPenetrable)
                .findFirst();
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

    boolean isEnclosure(int body) {
        return enclosure.isPresent() && body == enclosure.getAsInt();
    }

    boolean isPenetrable(int body) {
        return !isGround(body) && fluids.get(body).isPresent();
    }

    /** What a penetrable body is made of. */
    Boundary material(int body) {
        return fluids.get(body).orElseThrow();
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

    InputException clash(int first, int second, String verb, Point where) {
        String who = first == second
                ? "two sides of " + name(first)
                : name(Math.min(first, second)) + " and " + name(Math.max(first, second));
        return new InputException(who + " " + verb + " at " + Words.place(where)
                + " but are of different materials; move them apart, or give them the same boundary condition");
    }
}
