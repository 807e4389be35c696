package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;

/**
 * Valid bodies, in the user's coordinates. Immutable and thread-safe.
 *
 * <p>No two sides cross or overlap, and sides that touch do so only at exactly equal ends. A solid has its inside on
 * the left of every side. Its sides form one loop, with further loops for holes that are not sealed; on a ground they
 * form chains that end exactly at y = 0. A screen's sides form one chain. Things touch if they come within 10⁻¹² of the
 * scene's size, plus the round-off of its coordinates.
 */
public final class Scene {
    /** What {@link #locate} gives for a point in no body. */
    public static final int OUTSIDE = -1;

    private final List<Body> bodies;
    private final List<String> notes;
    private final List<String> warnings;
    private final int[] owners;

    /** For each chain, the number of its first side, counted through all bodies. */
    private final int[] firstSides;

    private final StrandTree tree;
    private final BoundingBox box;
    private final boolean ground;

    private Scene(List<Body> bodies, SceneSetting setting) {
        this.bodies = List.copyOf(bodies);
        notes = setting.notes().list();
        warnings = setting.warnings().list();
        ground = setting.ground();
        List<Chain> chains = new ArrayList<>();
        for (int i = 0; i < bodies.size(); i++) {
            for (List<Side> sides : Chain.stretches(bodies.get(i).sides(), 0)) {
                chains.add(Chain.of(i, sides, bodies.get(i).closed()));
            }
        }
        owners = chains.stream().mapToInt(Chain::body).toArray();
        firstSides = new int[chains.size()];
        for (int i = 1; i < firstSides.length; i++) {
            firstSides[i] = firstSides[i - 1] + chains.get(i - 1).sides().size();
        }
        tree = new StrandTree(chains);
        box = chains.stream().map(Chain::box).reduce(BoundingBox::union).orElse(new BoundingBox(0, 0, 0, 0));
    }

    /**
     * Repairs what has one meaning and refuses the rest. Bodies may merge, split or vanish, so an index here need not be
     * the index given. A solid given as several loops is what lies within an odd number of them.
     *
     * @param ground whether the line y = 0 bounds the medium
     * @throws InputException for self-crossing, overlap of different materials, no area, or a body below the ground
     * @throws LimitException past the {@link Limits}
     */
    public static Scene of(List<Body> bodies, boolean ground) {
        SceneSetting setting = SceneSetting.of(bodies, ground);
        return new Scene(bodies.isEmpty() ? bodies : repair(setting), setting);
    }

    private static List<Body> repair(SceneSetting setting) {
        Cleaning cleaning = new Cleaning(setting);
        List<Chain> chains = new ArrayList<>();
        for (int i = 0; i < setting.bodies().size(); i++) {
            chains.addAll(cleaning.chains(i));
        }
        if (setting.ground()) {
            chains.add(slabBelow(setting, chains));
        }
        StrandTree tree = new StrandTree(chains);
        Groups groups = new Groups(setting.bodies().size());
        Cover cover = new Cover(groups);
        List<ChainRun> exposed =
                new Overlay(setting, chains, tree, groups, cover).exposed(Junctions.runs(setting, chains, tree));
        return Regrouping.bodies(setting, groups, cover, Enclosures.fill(setting, groups, exposed));
    }

    /** The ground as one more solid, so that it hides sides and seals pockets as any other does. */
    private static Chain slabBelow(SceneSetting setting, List<Chain> chains) {
        BoundingBox all = BoundingBox.EMPTY;
        for (Chain chain : chains) {
            BoundingBox own = chain.box();
            if (own.bottom() < -setting.tolerance()) {
                Point lowest = Collections.min(
                                chain.strands(),
                                Comparator.comparingDouble(strand ->
                                        strand.extend(BoundingBox.EMPTY).bottom()))
                        .a();
                throw new InputException(setting.name(chain.body()) + " reaches below the ground, to y = "
                        + Words.number(own.bottom(), 6) + " near x = " + Words.number(lowest.x(), 8)
                        + "; raise it or cut it off at y = 0");
            }
            all = all.union(own);
        }
        double size = all.size();
        double left = all.left() - size;
        double right = all.right() + size;
        Outline slab = BasicOutlines.chain(
                List.of(new Point(left, 0), new Point(left, -size), new Point(right, -size), new Point(right, 0)),
                true);
        return Chain.of(
                setting.bodies().size(),
                Body.of("ground", slab, Boundary.hard()).sides(),
                true);
    }

    /** The repaired bodies. */
    public List<Body> bodies() {
        return bodies;
    }

    /** What was repaired without loss. */
    public List<String> notes() {
        return notes;
    }

    /** What was dropped or filled in, and what is valid but doubtful. */
    public List<String> warnings() {
        return warnings;
    }

    /** The lower left corner of the bounding box. */
    public Point lower() {
        return new Point(box.left(), box.bottom());
    }

    /** The upper right corner of the bounding box. */
    public Point upper() {
        return new Point(box.right(), box.top());
    }

    /** The index of the solid that holds the point, or {@link #OUTSIDE}, as for a point on a side to round-off. */
    public int locate(Point point) {
        if (ground && point.y() < 0) {
            return OUTSIDE;
        }
        // Solids are disjoint, so the windings of all but the one around the point cancel.
        long[] sum = {0};
        tree.windings(
                point,
                1e-14 * box.size() + 4 * box.ulp(),
                (chain, winding) -> sum[0] += winding * (owners[chain] + 1L));
        return sum[0] > 0 && sum[0] <= bodies.size() ? (int) sum[0] - 1 : OUTSIDE;
    }

    /** The numbers, counted through all bodies, of the sides that come nearer to the point than the margin. */
    public Set<Integer> sidesNear(Point point, double margin) {
        Set<Integer> sides = new TreeSet<>();
        tree.near(point, margin, (strand, chain) -> sides.add(firstSides[chain] + strand.side()));
        return sides;
    }

    /** See {@link #locate(Point)}. */
    public int locate(double x, double y) {
        return locate(new Point(x, y));
    }
}
