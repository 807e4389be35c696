package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;

/**
 * One cell of a repaired {@link Tiling}: one copy of each side. A body that ends is kept whole, even across the cell's edge. Of
 * one that its copies continue, the sides are kept whose middles lie in the cell. Points may lie in any cell.
 */
final class RowCell implements Locator {
    /** The cell is moved left by this share of the period, so that nothing drawn on its edge is in doubt. */
    private static final double NUDGE = 3.1e-6;

    private static final int DROPPED = -1;

    private final Tiling tiling;
    private final SceneLayout tiled;
    private final Atlas atlas;
    private final SceneLayout layout;
    private final BoundingBox box;

    // For each body, side and filling of the tiling, its number in the cell.
    private final int[] bodyNumbers;
    private final int[] sideNumbers;
    private final int[] fillingNumbers;

    /** The fillings whose sides are kept from more than one copy. All of one material are one region. */
    private final Map<Boundary, Integer> wrapping = new HashMap<>();

    RowCell(Tiling tiling) {
        this.tiling = tiling;
        tiled = Repair.of(tiling.setting());
        atlas = new Atlas(tiled, tiling.setting().ground());
        bodyNumbers = new int[tiled.bodies().size()];
        sideNumbers = new int[tiled.sides().size()];
        fillingNumbers = new int[tiled.fillings().size()];
        Stream.of(bodyNumbers, sideNumbers, fillingNumbers).forEach(numbers -> Arrays.fill(numbers, DROPPED));
        List<Body> bodies = keepBodies();
        List<Scene.Filling> fillings = keepFillings();
        List<SceneLayout.Facing> sides = IntStream.range(0, sideNumbers.length)
                .filter(side -> sideNumbers[side] != DROPPED)
                .mapToObj(tiled.sides()::get)
                .map(side -> new SceneLayout.Facing(side.side(), number(side.front()), number(side.back())))
                .toList();
        layout = new SceneLayout(bodies, sides, fillings, List.of(), OptionalInt.empty());
        box = tiling.copies() == 0
                ? atlas.box()
                : bodies.stream().map(Tiling::box).reduce(BoundingBox.EMPTY, BoundingBox::union);
    }

    private boolean holds(double x) {
        return tiling.copies() == 0 || Math.floor((x - tiling.centre()) / tiling.period() + 0.5 + NUDGE) == 0;
    }

    private List<Body> keepBodies() {
        List<Body> bodies = new ArrayList<>();
        for (int index = 0, number = 0, kept = 0; index < bodyNumbers.length; index++) {
            Body body = tiled.bodies().get(index);
            BoundingBox own = tiling.copies() == 0 ? atlas.box() : Tiling.box(body);
            boolean ends = own.right() - own.left() <= (1 + NUDGE) * tiling.width();
            List<Side> sides = new ArrayList<>();
            for (Side side : body.sides()) {
                if (holds(ends ? Tiling.middle(own) : side.segment().at(0.5).x())
                        && side.segment().at(0.5).y() > tiling.bedrock()) {
                    sides.add(side);
                    sideNumbers[number] = kept++;
                }
                number++;
            }
            if (!sides.isEmpty()) {
                bodyNumbers[index] = bodies.size();
                bodies.add(new Body(body.name(), sides, body.closed()));
            }
        }
        return bodies;
    }

    private List<Scene.Filling> keepFillings() {
        Set<Integer> kept = new TreeSet<>();
        Set<Integer> cut = new HashSet<>();
        for (int side = 0; side < sideNumbers.length; side++) {
            (sideNumbers[side] == DROPPED ? cut : kept)
                    .addAll(List.of(
                            tiled.sides().get(side).front(),
                            tiled.sides().get(side).back()));
        }
        kept.removeIf(filling -> filling < 0);
        List<Scene.Filling> fillings = new ArrayList<>();
        for (int index : kept) {
            Scene.Filling filling = tiled.fillings().get(index);
            int number = cut.contains(index)
                    ? wrapping.computeIfAbsent(filling.material(), material -> fillings.size())
                    : fillings.size();
            if (number == fillings.size()) {
                fillings.add(filling);
            } else if (filling.onGround()) {
                fillings.set(number, filling);
            }
            fillingNumbers[index] = number;
        }
        return fillings;
    }

    private int number(int filling) {
        return filling < 0 ? filling : fillingNumbers[filling];
    }

    SceneLayout layout() {
        return layout;
    }

    @Override
    public BoundingBox box() {
        return box;
    }

    @Override
    public boolean wraps(int filling) {
        return wrapping.containsValue(filling);
    }

    @Override
    public List<Point> copies(Point point) {
        return Tiling.turns(tiling.copies())
                .mapToObj(turns -> copy(point, turns))
                .toList();
    }

    /** The copy of a point that lies so many periods from the cell. */
    private Point copy(Point point, int turns) {
        return new Point(
                point.x() + tiling.period() * (turns + Math.rint((tiling.centre() - point.x()) / tiling.period())),
                point.y());
    }

    @Override
    public Point inCell(Point point) {
        if (fillingNumbers.length == 0) {
            return copy(point, 0);
        }
        return copies(point).stream()
                .filter(copy -> {
                    int filling = tiledFilling(copy);
                    return filling < 0 || fillingNumbers[filling] != DROPPED;
                })
                .findFirst()
                .orElseThrow();
    }

    private int tiledFilling(Point point) {
        return point.y() < tiling.bedrock() ? Scene.SOLID : atlas.filling(point);
    }

    @Override
    public int filling(Point point) {
        return number(tiledFilling(inCell(point)));
    }

    @Override
    public int body(Point point) {
        return copies(new Point(point.x(), Math.max(point.y(), tiling.bedrock()))).stream()
                .mapToInt(atlas::body)
                .filter(body -> body != Scene.OUTSIDE && bodyNumbers[body] != DROPPED)
                .map(body -> bodyNumbers[body])
                .findFirst()
                .orElse(Scene.OUTSIDE);
    }

    @Override
    public Set<Integer> sidesNear(Point point, double margin) {
        return atlas.sidesNear(point, margin).stream()
                .map(side -> sideNumbers[side])
                .filter(side -> side != DROPPED)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
