package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.geometry.Side;
import org.jspecify.annotations.Nullable;

/** Finds where chains touch or cross, and cuts them there into runs that meet only at exactly equal ends. */
final class Junctions {
    /** A gap below this share of the smaller body was probably meant to be none. */
    private static final double NEAR = 1e-6;

    private static final long WORK_PER_STRAND = 2_000;
    private static final long LEAST_WORK = 100_000_000;

    private record Cut(int side, double at, Point point) {}

    private record Couple(int first, int second) {}

    private record Gap(double width, Point where) {}

    private final SceneSetting setting;
    private final List<Chain> chains;
    private final double tolerance;
    private final double[] sizes;
    private final Map<Integer, List<Cut>> cuts = new HashMap<>();
    private final Set<Point> vertices = new LinkedHashSet<>();
    private final Map<Couple, Gap> gaps = new LinkedHashMap<>();
    private final Nodes nodes;
    private long workLeft;
    private long cutCount;

    private Junctions(SceneSetting setting, List<Chain> chains) {
        this.setting = setting;
        this.chains = chains;
        tolerance = setting.tolerance();
        sizes = chains.stream()
                .mapToDouble(chain -> BoundingBox.roughly(chain.sides()).size())
                .toArray();
        nodes = new Nodes(2 * tolerance);
        workLeft = LEAST_WORK
                + WORK_PER_STRAND
                        * chains.stream()
                                .mapToLong(chain -> chain.strands().size())
                                .sum();
    }

    static List<ChainRun> runs(SceneSetting setting, List<Chain> chains, StrandTree tree) {
        Junctions junctions = new Junctions(setting, chains);
        tree.pairs(
                setting.tolerance(), setting.tolerance() + NEAR * setting.box().size(), junctions::compare);
        junctions.warnOfGaps();
        return junctions.cutAll();
    }

    private void compare(int firstChain, int first, int secondChain, int second) {
        if (--workLeft < 0) {
            throw new LimitException(
                    "the outlines are too tangled to check: each side lies close to thousands of others; simplify them");
        }
        Strand s = chains.get(firstChain).strands().get(first);
        Strand t = chains.get(secondChain).strands().get(second);
        boolean own = firstChain == secondChain;
        double margin = own ? tolerance : tolerance + NEAR * Math.min(sizes[firstChain], sizes[secondChain]);
        Point joint = own ? joint(chains.get(firstChain), first, second) : null;
        if (joint == null ? Meetings.apart(s, t, margin) || Meetings.apart(t, s, margin) : !foldsBack(s, t)) {
            return;
        }
        long before = cutCount;
        touchWithEnds(firstChain, s, secondChain, t, joint, margin);
        touchWithEnds(secondChain, t, firstChain, s, joint, margin);
        for (Meetings.Meeting meeting : Meetings.of(s, t, tolerance)) {
            Point point = t.segment().straight()
                    ? t.segment().at(meeting.second())
                    : s.segment().at(meeting.first());
            if (joint == null || point.distance(joint) > 4 * tolerance) {
                if (own && meeting.crossing()) {
                    throw setting.selfCrossing(chains.get(firstChain).body(), point);
                }
                cut(firstChain, s, meeting.first(), point);
                cut(secondChain, t, meeting.second(), point);
                noteGap(firstChain, secondChain, 0, point);
            }
        }
        if (joint != null && (cutCount > before || !s.segment().straight()) && s.side() != t.side()) {
            // The tip of a fold ends the stretch that is run twice.
            vertices.add(joint);
        }
    }

    /** The point that two strands of a chain share because one follows the other. */
    private static @Nullable Point joint(Chain chain, int first, int second) {
        int apart = Math.abs(first - second);
        if (apart == 1) {
            return chain.strands().get(Math.max(first, second)).a();
        }
        return chain.closed() && apart == chain.strands().size() - 1 ? chain.start() : null;
    }

    private boolean foldsBack(Strand s, Strand t) {
        Point u = s.chord();
        Point v = t.chord();
        double dot = u.dot(v);
        return dot < 0
                && Math.abs(u.cross(v))
                        <= (s.segment().straight() && t.segment().straight()
                                ? tolerance * (u.norm() + v.norm())
                                : -dot);
    }

    private void touchWithEnds(
            int chain, Strand strand, int otherChain, Strand other, @Nullable Point joint, double margin) {
        for (int end = 0; end < 2; end++) {
            Point vertex = end == 0 ? strand.a() : strand.b();
            if ((end == 0 ? strand.from() : strand.to()) == end && !vertex.equals(joint)) {
                double distance = other.distance(vertex);
                if (distance <= tolerance) {
                    vertices.add(vertex);
                    cut(otherChain, other, other.foot(vertex), vertex);
                }
                if (distance <= margin) {
                    noteGap(chain, otherChain, distance, vertex);
                }
            }
        }
    }

    private void cut(int chain, Strand strand, double at, Point point) {
        Limits.requireVertices("the places where the outlines meet", ++cutCount / 4);
        if (at > 0 && at < 1) {
            cuts.computeIfAbsent(chain, key -> new ArrayList<>()).add(new Cut(strand.side(), at, point));
        }
    }

    private void noteGap(int chain, int otherChain, double width, Point where) {
        int a = chains.get(chain).body();
        int b = chains.get(otherChain).body();
        if (a != b) {
            gaps.merge(
                    new Couple(Math.min(a, b), Math.max(a, b)),
                    new Gap(width, where),
                    (old, next) -> next.width < old.width ? next : old);
        }
    }

    private void warnOfGaps() {
        gaps.forEach((couple, gap) -> {
            if (gap.width > tolerance) {
                setting.warnings()
                        .add(
                                "pairs of bodies nearly touch",
                                setting.name(couple.first) + " misses " + setting.name(couple.second) + " by only "
                                        + Words.number(gap.width, 2) + " at " + Words.place(gap.where)
                                        + "; the gap is kept, so close it if they are meant to touch");
            }
        });
    }

    private List<ChainRun> cutAll() {
        // Vertices go first, so that a junction takes the user's coordinates and not computed ones.
        vertices.forEach(vertex -> nodes.add(vertex, 2 * tolerance));
        cuts.values()
                .forEach(list -> list.replaceAll(
                        cut -> new Cut(cut.side, cut.at, nodes.add(setting.settle(cut.point), 2 * tolerance))));
        List<ChainRun> runs = new ArrayList<>();
        for (int c = 0; c < chains.size(); c++) {
            if (vertices.isEmpty() && cuts.isEmpty()) {
                runs.add(new ChainRun(c, chains.get(c), tolerance));
            } else {
                cutChain(c, runs);
            }
        }
        return runs;
    }

    private void cutChain(int index, List<ChainRun> runs) {
        Chain chain = chains.get(index);
        List<Cut> own = new ArrayList<>(cuts.getOrDefault(index, List.of()));
        own.sort(Comparator.comparingInt(Cut::side).thenComparingDouble(Cut::at));
        List<Side> sides = new ArrayList<>();
        Point last = Objects.requireNonNullElse(nodes.find(chain.start(), 2 * tolerance), chain.start());
        int next = 0;
        for (int i = 0; i < chain.sides().size(); i++) {
            Side side = chain.sides().get(i);
            Segment segment = side.segment();
            Point node = nodes.find(segment.end(), 2 * tolerance);
            Point end = node == null ? segment.end() : node;
            double from = 0;
            while (from < 1) {
                Cut cut = next < own.size() && own.get(next).side == i ? own.get(next++) : new Cut(i, 1, end);
                if (cut.at < 1
                        && (isNothing(segment, from, cut.at, last, cut.point)
                                || isNothing(segment, cut.at, 1, cut.point, end))) {
                    continue;
                }
                if (!isNothing(segment, from, cut.at, last, cut.point)) {
                    Segment piece = from == 0 && cut.at == 1 ? segment : segment.part(from, cut.at);
                    boolean moved = !piece.start().equals(last) || !piece.end().equals(cut.point);
                    sides.add(new Side(moved ? piece.withEnds(last, cut.point) : piece, side.boundary()));
                }
                from = cut.at;
                last = cut.point;
                if (!sides.isEmpty()
                        && (cut.at < 1 || node != null || i + 1 == chain.sides().size())) {
                    runs.add(new ChainRun(index, Chain.of(chain.body(), sides, chain.closed()), tolerance));
                    sides = new ArrayList<>();
                }
            }
        }
    }

    private boolean isNothing(Segment segment, double from, double to, Point start, Point end) {
        return start.equals(end) && segment.at((from + to) / 2).distance(start) <= 8 * tolerance;
    }
}
