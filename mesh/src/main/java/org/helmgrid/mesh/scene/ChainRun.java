package org.helmgrid.mesh.scene;

import java.util.Collections;
import java.util.Comparator;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;

/**
 * A stretch of a chain from one junction to the next. The same things lie to its left all along it, and to its right.
 *
 * @param source the index of the chain that it was cut from
 * @param chain its own sides; closed if they bound a solid
 * @param left a point just to its left, beyond whatever coincides with it
 * @param right the same to its right
 */
record ChainRun(int source, Chain chain, Point left, Point right) {
    ChainRun(int source, Chain chain, double tolerance) {
        this(source, chain, beside(longest(chain), 1.5 * tolerance), beside(longest(chain), -1.5 * tolerance));
    }

    private static Strand longest(Chain chain) {
        return Collections.max(
                chain.strands(),
                Comparator.comparingDouble(strand -> strand.chord().dot(strand.chord())));
    }

    /** A point that far to the left of the strand's middle. */
    static Point beside(Strand strand, double distance) {
        Point chord = strand.chord();
        Point middle = strand.segment().at((strand.from() + strand.to()) / 2);
        return chord.norm() == 0
                ? middle
                : middle.plus(new Point(-chord.y(), chord.x()).times(distance / chord.norm()));
    }

    int body() {
        return chain.body();
    }

    /** The condition on its first side. */
    Boundary boundary() {
        return chain.sides().get(0).boundary();
    }

    boolean solid() {
        return chain.closed();
    }

    Point start() {
        return chain.start();
    }

    Point end() {
        return chain.end();
    }

    Point middle() {
        return left.plus(right).times(0.5);
    }

    ChainRun reversed() {
        return new ChainRun(source, chain.reversed(), right, left);
    }

    ChainRun asSolid() {
        return new ChainRun(source, new Chain(body(), chain.sides(), true, chain.strands()), left, right);
    }
}
