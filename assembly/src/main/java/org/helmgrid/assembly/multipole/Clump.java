package org.helmgrid.assembly.multipole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import org.helmgrid.api.algebra.Disc;
import org.helmgrid.api.geometry.Point;

/** Unknowns that lie together, and the smaller clumps that share them on the next tier. Compared by identity. */
final class Clump {
    /** Ascending. */
    final int[] unknowns;

    /** With the radius, a disc that holds their supports. */
    final Point centre;

    final double radius;
    final List<Clump> parts = new ArrayList<>();

    /** The box that holds the centres of their supports. */
    private final Point lower;

    private final Point upper;

    Clump(int[] unknowns, Disc[] supports) {
        this.unknowns = unknowns;
        DoubleSummaryStatistics x =
                Arrays.stream(unknowns).mapToDouble(i -> supports[i].x()).summaryStatistics();
        DoubleSummaryStatistics y =
                Arrays.stream(unknowns).mapToDouble(i -> supports[i].y()).summaryStatistics();
        lower = new Point(x.getMin(), y.getMin());
        upper = new Point(x.getMax(), y.getMax());
        centre = lower.plus(upper).times(0.5);
        double farthest = 0;
        for (int i : unknowns) {
            farthest = Math.max(farthest, distance(supports[i]) + supports[i].radius());
        }
        radius = farthest;
    }

    /** From its centre to that of the disc. */
    double distance(Disc disc) {
        double x = disc.x() - centre.x();
        double y = disc.y() - centre.y();
        return Math.sqrt(x * x + y * y);
    }

    /** How far apart the centres of its unknowns lie. */
    double spread() {
        return upper.minus(lower).norm();
    }

    /** Halves it until no piece has a larger spread. */
    void cut(double spread, Disc[] supports, List<Clump> pieces) {
        if (spread() <= spread) {
            pieces.add(new Clump(unknowns, supports));
            return;
        }
        Point extent = upper.minus(lower);
        IntPredicate first =
                extent.x() > extent.y() ? i -> supports[i].x() < centre.x() : i -> supports[i].y() < centre.y();
        for (IntPredicate half : List.of(first, first.negate())) {
            new Clump(Arrays.stream(unknowns).filter(half).toArray(), supports).cut(spread, supports, pieces);
        }
    }
}
