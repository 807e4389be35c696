package org.helmgrid.benchmarks.campaign;

import java.util.ArrayList;
import java.util.List;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.pipeline.Incident;
import org.helmgrid.pipeline.Problem;

/** Puts sources and receivers around bodies that lie within 2 of the origin: far away, beside a side, or beside a corner. */
final class Sites {
    /** Enough far-field angles for the energy balance up to κ = 8. */
    static final int ANGLES = 72;

    private final Dice dice;
    private final Body body;

    /** The body must be convex, run anticlockwise, and have the space around it to itself. */
    Sites(Dice dice, Body body) {
        this.dice = dice;
        this.body = body;
    }

    /** One or two incident waves and up to three receivers. Two waves are placed so that reciprocity shows. */
    Problem.Builder populate(Problem.Builder builder) {
        List<Point> receivers = new ArrayList<>();
        int waves = dice.chance(0.3) ? 2 : 1;
        boolean plane = dice.chance(0.5);
        for (int i = 0; i < waves; i++) {
            if (plane) {
                builder.incident(Incident.planeWave(360.0 * dice.below(ANGLES) / ANGLES));
            } else {
                Point source = site(1e-3);
                builder.incident(Incident.pointSource(source.x(), source.y()));
                if (waves == 2) {
                    receivers.add(source);
                }
            }
        }
        for (int count = dice.below(4); receivers.size() < count; ) {
            receivers.add(site(1e-7));
        }
        return builder.points(receivers).farField(!receivers.isEmpty() && dice.chance(0.2) ? 0 : ANGLES);
    }

    private Point site(double nearest) {
        if (dice.chance(0.45)) {
            return dice.around(dice.between(2.5, 5));
        }
        Segment side = dice.oneOf(body.sides()).segment();
        double distance = dice.magnitude(nearest, 0.1);
        double along = dice.chance(0.5) ? dice.between(0, 1) : distance * dice.between(-1, 1);
        double parameter = Math.max(0, along);
        Point tangent = side.derivative(parameter);
        Point normal = new Point(tangent.y(), -tangent.x()).times(1 / tangent.norm());
        return side.at(parameter).plus(tangent.times(along - parameter)).plus(normal.times(distance));
    }
}
