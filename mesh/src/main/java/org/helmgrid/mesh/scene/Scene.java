package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;

/** Valid bodies, each with its inside on the left of every side. Immutable. */
public final class Scene {
    /** What {@link #locate} gives for a point in no body. */
    public static final int OUTSIDE = -1;

    private final List<Body> bodies = new ArrayList<>();
    private final List<List<Strand>> strands = new ArrayList<>();
    private final Box box;

    private Scene(List<Body> given) {
        for (Body body : given) {
            List<Side> sides = new ArrayList<>(body.sides());
            sides.removeIf(side -> side.segment().length() == 0);
            Point origin = sides.get(0).segment().start();
            if (body.closed()
                    && Strand.of(sides).stream()
                                    .mapToDouble(strand -> strand.area(origin))
                                    .sum()
                            < 0) {
                Collections.reverse(sides);
                sides.replaceAll(side -> new Side(side.segment().reversed(), side.boundary()));
            }
            bodies.add(new Body(body.name(), sides, body.closed()));
            strands.add(Strand.of(sides));
        }
        box = strands.stream()
                .flatMap(List::stream)
                .map(Strand::box)
                .reduce(Box::union)
                .orElse(new Box(0, 0, 0, 0));
    }

    /** Orients the bodies and drops repeated points. With a ground, refuses what lies below y = 0. */
    public static Scene of(List<Body> bodies, boolean ground) {
        Scene scene = new Scene(bodies);
        if (ground && scene.box.bottom() < -1e-12 * scene.box.size()) {
            throw new InputException("a body lies below the ground; raise it to y = 0");
        }
        return scene;
    }

    /** The repaired bodies, in the user's coordinates. */
    public List<Body> bodies() {
        return List.copyOf(bodies);
    }

    /** What was repaired. */
    public List<String> notes() {
        return List.of();
    }

    /** What is valid but doubtful. */
    public List<String> warnings() {
        return List.of();
    }

    /** The lower left corner of the bounding box. */
    public Point lower() {
        return new Point(box.left(), box.bottom());
    }

    /** The upper right corner of the bounding box. */
    public Point upper() {
        return new Point(box.right(), box.top());
    }

    /** The index of the closed body that strictly holds the point, or {@link #OUTSIDE}. */
    public int locate(Point point) {
        return locate(point.x(), point.y());
    }

    /** The index of the closed body that strictly holds the point, or {@link #OUTSIDE}. */
    public int locate(double x, double y) {
        double margin = 1e-14 * box.size() + 4 * box.ulp();
        for (int i = 0; i < bodies.size(); i++) {
            boolean inside = false;
            for (Strand strand : strands.get(i)) {
                double offset = strand.offset(new Point(x, y), margin);
                if (Math.abs(offset) <= margin && strand.box().holds(x, y, margin)) {
                    return OUTSIDE;
                }
                inside ^= strand.a().y() > y != strand.b().y() > y
                        && offset > 0 == strand.b().y() > y;
            }
            if (inside && bodies.get(i).closed()) {
                return i;
            }
        }
        return OUTSIDE;
    }
}
