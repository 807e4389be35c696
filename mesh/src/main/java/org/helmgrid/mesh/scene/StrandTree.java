package org.helmgrid.mesh.scene;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.helmgrid.api.geometry.Point;
import org.jspecify.annotations.Nullable;

/** A tree of hulls over chains, which finds the strands that come close and the chains that wind around a point. */
final class StrandTree {
    /** The winding number of a point that lies on the chain. */
    static final int ON_CHAIN = Integer.MIN_VALUE;

    private static final int LEAF = 6;

    /** Told of two strands, by the indices of their chains and their indices there. */
    interface Pairs {
        void accept(int firstChain, int first, int secondChain, int second);
    }

    /** Told of a chain's winding number that is not zero. */
    interface Windings {
        void accept(int chain, int winding);
    }

    /** The strands from..to − 1 of a chain, or several whole chains if that is −1. */
    private record Node(
            Hull hull,
            int chain,
            int from,
            int to,
            @Nullable Node first,
            @Nullable Node second) {}

    private final List<Chain> chains;
    private final @Nullable Node root;

    StrandTree(List<Chain> chains) {
        this.chains = chains;
        Node[] tops = new Node[chains.size()];
        for (int c = 0; c < tops.length; c++) {
            List<Strand> strands = chains.get(c).strands();
            double[] xy = new double[2 * strands.size() + 2];
            double[] sags = new double[strands.size()];
            for (int i = 0; i <= sags.length; i++) {
                Point point = i == 0 ? strands.get(0).a() : strands.get(i - 1).b();
                xy[2 * i] = point.x();
                xy[2 * i + 1] = point.y();
            }
            Arrays.setAll(sags, i -> strands.get(i).sag());
            tops[c] = along(c, xy, sags, 0, sags.length);
        }
        root = tops.length == 0 ? null : gather(tops, 0, tops.length);
    }

    private static Node along(int chain, double[] xy, double[] sags, int from, int to) {
        double sag = 0;
        double longest = -1;
        int leader = from;
        for (int i = from; i < to; i++) {
            sag = sags[i] > sag ? sags[i] : sag;
            double length = Math.abs(xy[2 * i + 2] - xy[2 * i]) + Math.abs(xy[2 * i + 3] - xy[2 * i + 1]);
            if (length > longest) {
                longest = length;
                leader = i;
            }
        }
        Hull hull = Hull.around(xy, from, to, sag, step(xy, from, to))
                .orSmaller(Hull.around(xy, from, to, sag, step(xy, leader, leader + 1)));
        int middle = (from + to) >>> 1;
        return to - from <= LEAF
                ? new Node(hull, chain, from, to, null, null)
                : new Node(
                        hull,
                        chain,
                        from,
                        to,
                        along(chain, xy, sags, from, middle),
                        along(chain, xy, sags, middle, to));
    }

    private static Point step(double[] xy, int from, int to) {
        return new Point(xy[2 * to] - xy[2 * from], xy[2 * to + 1] - xy[2 * from + 1]);
    }

    private static Node gather(Node[] nodes, int from, int to) {
        if (to - from == 1) {
            return nodes[from];
        }
        BoundingBox centres = BoundingBox.EMPTY;
        for (int i = from; i < to; i++) {
            centres = centres.with(new Point(nodes[i].hull.x(), nodes[i].hull.y()));
        }
        boolean wide = centres.right() - centres.left() == centres.size();
        Arrays.sort(nodes, from, to, Comparator.comparingDouble(node -> wide ? node.hull.x() : node.hull.y()));
        int middle = (from + to) >>> 1;
        Node first = gather(nodes, from, middle);
        Node second = gather(nodes, middle, to);
        return new Node(Hull.around(first.hull, second.hull), -1, 0, 0, first, second);
    }

    /** Reports, once, every pair of strands that may come within a margin: one within a chain, one between chains. */
    void pairs(double within, double between, Pairs pairs) {
        if (root != null) {
            pairs(root, root, within, between, pairs);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private static void pairs(Node a, Node b, double within, double between, Pairs pairs) {
        boolean same = a == b;
        if (!same && !a.hull.meets(b.hull, a.chain >= 0 && a.chain == b.chain ? within : between)) {
            return;
        }
        if (a.first != null && a.second != null && (same || b.first == null || a.hull.size() >= b.hull.size())) {
            pairs(a.first, same ? a.first : b, within, between, pairs);
            pairs(a.second, same ? a.second : b, within, between, pairs);
            if (same) {
                pairs(a.first, a.second, within, between, pairs);
            }
        } else if (b.first != null && b.second != null) {
            pairs(a, b.first, within, between, pairs);
            pairs(a, b.second, within, between, pairs);
        } else {
            for (int i = a.from; i < a.to; i++) {
                for (int j = same ? i + 1 : b.from; j < b.to; j++) {
                    pairs.accept(a.chain, i, b.chain, j);
                }
            }
        }
    }

    /** Reports each strand that comes nearer to the point than the margin, with the index of its chain. */
    void near(Point point, double margin, ObjIntConsumer<Strand> found) {
        near(root, point, margin, found);
    }

    private void near(@Nullable Node node, Point point, double margin, ObjIntConsumer<Strand> found) {
        if (node == null || !node.hull.holds(point.x(), point.y(), margin)) {
            return;
        }
        near(node.first, point, margin, found);
        near(node.second, point, margin, found);
        for (int i = node.from; node.first == null && i < node.to; i++) {
            Strand strand = chains.get(node.chain).strands().get(i);
            if (strand.distance(point) < margin) {
                found.accept(strand, node.chain);
            }
        }
    }

    /** Whether some closed chain winds around the point. */
    boolean holds(Point point) {
        boolean[] held = {false};
        windings(point, 0, (chain, winding) -> held[0] = true);
        return held[0];
    }

    /** Reports the closed chains that wind around the point, or that come nearer to it than the margin. */
    void windings(Point point, double margin, Windings windings) {
        windings(root, point, margin, windings);
    }

    private void windings(@Nullable Node node, Point point, double margin, Windings windings) {
        if (node == null || !node.hull.holds(point.x(), point.y(), margin)) {
            return;
        }
        if (node.chain < 0) {
            windings(node.first, point, margin, windings);
            windings(node.second, point, margin, windings);
        } else if (chains.get(node.chain).closed()) {
            int winding = winding(node, chains.get(node.chain).strands(), point, margin);
            if (winding != 0) {
                windings.accept(node.chain, winding);
            }
        }
    }

    /** Counts crossings of the ray to the right. Seen from outside its hull, a stretch winds as its chord does. */
    private static int winding(Node node, List<Strand> strands, Point p, double margin) {
        if (!node.hull.holds(p.x(), p.y(), margin)) {
            return crossing(strands.get(node.from).a(), strands.get(node.to - 1).b(), p);
        }
        if (node.first != null && node.second != null) {
            int first = winding(node.first, strands, p, margin);
            int second = winding(node.second, strands, p, margin);
            return first == ON_CHAIN || second == ON_CHAIN ? ON_CHAIN : first + second;
        }
        int sum = 0;
        for (int i = node.from; i < node.to; i++) {
            Strand strand = strands.get(i);
            sum += crossing(strand.a(), strand.b(), p);
            Point chord = strand.chord();
            Point relative = p.minus(strand.a());
            if (Math.abs(chord.cross(relative))
                    <= (strand.sag() + margin) * (Math.abs(chord.x()) + Math.abs(chord.y()))) {
                if (strand.distance(p) < margin) {
                    return ON_CHAIN;
                }
                // Between the chord and the curve, the two disagree by one turn.
                boolean left = isLeft(strand.a(), strand.b(), p);
                if (strand.sag() > 0
                        && relative.dot(chord) > 0
                        && relative.dot(chord) < chord.dot(chord)
                        && strand.offset(p) > 0 != left) {
                    sum += left ? -1 : 1;
                }
            }
        }
        return sum;
    }

    private static int crossing(Point a, Point b, Point p) {
        boolean rising = b.y() > p.y();
        if (a.y() > p.y() == rising || isLeft(a, b, p) != rising) {
            return 0;
        }
        return rising ? 1 : -1;
    }

    /** A point on the line counts as moved a little to the right and far less upwards, as in {@link #crossing}. */
    private static boolean isLeft(Point a, Point b, Point p) {
        double cross = b.minus(a).cross(p.minus(a));
        return cross == 0 ? b.y() < a.y() || (b.y() == a.y() && b.x() > a.x()) : cross > 0;
    }
}
