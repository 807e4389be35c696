package org.helmgrid.mesh.scene;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;

/**
 * Valid bodies, and the regions between them, in the user's coordinates. Immutable and thread-safe.
 *
 * <p>No two sides cross or overlap, and sides that touch do so only at exactly equal ends. A closed body has its inside on
 * the left of every side. A solid's sides form loops, or chains that end exactly on the ground at y = 0. A side between a
 * fluid and a solid is the solid's, and one between two fluids belongs to one of them, so a fluid's sides may be chains
 * that end on other bodies. A screen's sides form one chain. Things touch if they come within 10⁻¹² of the scene's size,
 * plus the round-off of its coordinates.
 */
public final class Scene {
    /** The problem's own medium, and what {@link #locate} gives for a point in no body. */
    public static final int OUTSIDE = -1;

    /** What lies behind a wall, where there is no field. */
    public static final int SOLID = -2;

    /**
     * A penetrable region: what is left of a fluid, less whatever lies in it. It need not be connected. If all the sides
     * around it belong to other bodies, it has no entry in {@link Scene#bodies()}.
     *
     * @param name what messages call it
     * @param material what it is made of
     * @param onGround whether the ground bounds it along a stretch
     */
    public record Filling(String name, Boundary material, boolean onGround) {}

    private final SceneLayout layout;
    private final Locator atlas;
    private final double tolerance;
    private final List<String> notes;
    private final List<String> warnings;

    private Scene(SceneSetting setting, SceneLayout layout, Locator atlas, Function<Remarks, List<String>> remarks) {
        this.layout = layout;
        this.atlas = atlas;
        tolerance = setting.bodies().isEmpty() ? 0 : setting.tolerance();
        notes = remarks.apply(setting.notes());
        warnings = remarks.apply(setting.warnings());
    }

    /** A scene without an enclosure; see {@link #of(List, Optional, boolean)}. */
    public static Scene of(List<Body> bodies, boolean ground) {
        return of(bodies, Optional.empty(), ground);
    }

    /**
     * Repairs what has one meaning and refuses the rest. Bodies may merge, split or vanish, so an index here need not be
     * the index given. A body given as several loops is what lies within an odd number of them. Solids displace fluids,
     * and a fluid displaces the one that it lies within.
     *
     * @param enclosure the closed shape that holds the medium and all the bodies
     * @param ground whether the line y = 0 bounds the medium
     * @throws InputException for self-crossing, an overlap without one meaning, no area, or a body below the ground or
     *     outside the enclosure
     * @throws LimitException past the {@link Limits}
     */
    public static Scene of(List<Body> bodies, Optional<Body> enclosure, boolean ground) {
        SceneSetting setting = SceneSetting.of(bodies, enclosure, ground);
        SceneLayout layout = Repair.of(setting);
        return new Scene(setting, layout, new Atlas(layout, ground), Remarks::list);
    }

    /**
     * One cell of an endless row along the first axis, repaired together with its copies. Sides may then end on copies of others, so
     * that a closed body's need not form loops. A body that {@link #spans} the period is a solid's surface, and needs no ground.
     *
     * @throws InputException also for a body that overlaps its own copies
     */
    public static Scene ofRow(List<Body> bodies, double period, boolean ground) {
        Tiling tiling = Tiling.of(bodies, period, ground);
        RowCell cell = new RowCell(tiling);
        return new Scene(
                tiling.setting(), cell.layout(), cell, tiling.copies() == 0 ? Remarks::list : Remarks::withoutCopies);
    }

    /** Whether a body is an open outline whose ends lie one period apart: an endless surface. */
    public static boolean spans(Body body, double period) {
        return EndlessSurface.is(body, period);
    }

    /** The distance within which things touch. */
    public double tolerance() {
        return tolerance;
    }

    /** In a row, the copy of a point that lies among the sides of its region. Otherwise the point. */
    public Point inCell(Point point) {
        return atlas.inCell(point);
    }

    /** In a row, the copies of a point that may lie on a side. Otherwise the point. */
    public List<Point> copies(Point point) {
        return atlas.copies(point);
    }

    /** Whether the filling with that index is bounded by copies of its sides too. */
    public boolean wraps(int filling) {
        return atlas.wraps(filling);
    }

    /** The repaired bodies. */
    public List<Body> bodies() {
        return layout.bodies();
    }

    /**
     * The enclosure's index among the bodies, where it comes last. It is the solid that fills the plane beyond its shape,
     * together with the solids that share a side with it, so its outline runs clockwise.
     */
    public OptionalInt enclosure() {
        return layout.enclosure();
    }

    /** The penetrable regions, in the order of their fluids. */
    public List<Filling> fillings() {
        return layout.fillings();
    }

    /** What lies on the right of a side, counted through all bodies: the index of a filling, or {@link #OUTSIDE}. */
    public int front(int side) {
        return layout.sides().get(side).front();
    }

    /**
     * What lies on the left of a side: the index of a filling, {@link #OUTSIDE} or {@link #SOLID}. A screen has the same
     * on both sides, unless it lies along the surface of a fluid.
     */
    public int back(int side) {
        return layout.sides().get(side).back();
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
        return new Point(atlas.box().left(), atlas.box().bottom());
    }

    /** The upper right corner of the bounding box. */
    public Point upper() {
        return new Point(atlas.box().right(), atlas.box().top());
    }

    /**
     * The index of the filling that holds the point, {@link #OUTSIDE}, or {@link #SOLID}, as also beyond the enclosure and
     * below the ground. A point on a side, to round-off, is in that side's front.
     */
    public int fillingAt(Point point) {
        return atlas.filling(point);
    }

    /**
     * The index of the innermost solid or fluid that holds the point, or {@link #OUTSIDE}, as also in a filling that has
     * no body. A point on a side, to round-off, is in that side's front.
     */
    public int locate(Point point) {
        return atlas.body(point);
    }

    /** See {@link #locate(Point)}. */
    public int locate(double x, double y) {
        return locate(new Point(x, y));
    }

    /** The numbers, counted through all bodies, of the sides that come nearer to the point than the margin. */
    public Set<Integer> sidesNear(Point point, double margin) {
        return atlas.sidesNear(point, margin);
    }
}
