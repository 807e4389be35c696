package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;

/**
 * Finds what lies at a point. Each solid and each filling has a rim of closed chains with the region on their left, or
 * of chains that the ground closes. The regions are disjoint, so the windings of all but the one around a point cancel.
 */
final class Atlas implements Locator {
    /** A side in a rim, by its number in the scene, and turned as the rim needs it. */
    private record Step(int number, Side side) {
        Point start() {
            return side.segment().start();
        }

        Point end() {
            return side.segment().end();
        }
    }

    private final SceneLayout layout;
    private final boolean ground;

    /** The chains' bodies are regions: a solid's index, or the number of bodies plus a filling's index. */
    private final List<Chain> chains = new ArrayList<>();

    /** For each chain, the numbers of its sides in the scene. */
    private final List<int[]> numbers = new ArrayList<>();

    private final StrandTree tree;
    private final BoundingBox box;
    private final double roundOff;

    Atlas(SceneLayout layout, boolean ground) {
        this.layout = layout;
        this.ground = ground;
        Map<Integer, List<Step>> rims = new TreeMap<>();
        int number = 0;
        for (int body = 0; body < layout.bodies().size(); body++) {
            List<Step> own = new ArrayList<>();
            for (Side side : layout.bodies().get(body).sides()) {
                SceneLayout.Facing facing = layout.sides().get(number);
                if (facing.back() == Scene.SOLID || facing.back() == facing.front()) {
                    own.add(new Step(number, side));
                } else if (facing.back() >= 0) {
                    rims.computeIfAbsent(facing.back(), key -> new ArrayList<>())
                            .add(new Step(number, side));
                }
                if (facing.front() >= 0 && facing.front() != facing.back()) {
                    rims.computeIfAbsent(facing.front(), key -> new ArrayList<>())
                            .add(new Step(number, new Side(side.segment().reversed(), side.boundary())));
                }
                number++;
            }
            add(body, own, layout.bodies().get(body).closed());
        }
        rims.forEach((filling, rim) ->
                add(layout.bodies().size() + filling, Trails.inOrder(rim, Step::start, Step::end, ground), true));
        tree = new StrandTree(chains);
        box = chains.stream().map(Chain::box).reduce(BoundingBox::union).orElse(new BoundingBox(0, 0, 0, 0));
        roundOff = 1e-14 * box.size() + 4 * box.ulp();
    }

    private void add(int region, List<Step> steps, boolean closed) {
        int first = 0;
        for (List<Side> sides : Chain.stretches(steps.stream().map(Step::side).toList(), 0)) {
            chains.add(Chain.of(region, sides, closed));
            numbers.add(steps.subList(first, first + sides.size()).stream()
                    .mapToInt(Step::number)
                    .toArray());
            first += sides.size();
        }
    }

    @Override
    public BoundingBox box() {
        return box;
    }

    @Override
    public int body(Point point) {
        int region = ground && point.y() < 0 ? Scene.OUTSIDE : region(point);
        return region < layout.bodies().size()
                ? region
                : layout.fillingBodies().get(region - layout.bodies().size());
    }

    @Override
    public int filling(Point point) {
        if (ground && point.y() < 0) {
            return point.y() < -roundOff ? Scene.SOLID : filling(new Point(point.x(), 0));
        }
        int region = region(point);
        return region == Scene.OUTSIDE
                ? region
                : region < layout.bodies().size()
                        ? Scene.SOLID
                        : region - layout.bodies().size();
    }

    @Override
    public Set<Integer> sidesNear(Point point, double margin) {
        Set<Integer> sides = new TreeSet<>();
        tree.near(point, margin, (strand, chain) -> sides.add(numbers.get(chain)[strand.side()]));
        return sides;
    }

    private int region(Point point) {
        // The enclosure holds the far plane, and its clockwise walls take the room away from that.
        long[] sum = {layout.enclosure().orElse(Scene.OUTSIDE) + 1L};
        boolean[] onSide = {false};
        tree.windings(point, roundOff, (chain, winding) -> {
            onSide[0] |= winding == StrandTree.ON_CHAIN;
            sum[0] += winding * (chains.get(chain).body() + 1L);
        });
        if (onSide[0]) {
            int front = sidesNear(point, roundOff).stream()
                    .mapToInt(side -> layout.sides().get(side).front())
                    .min()
                    .orElse(Scene.OUTSIDE);
            return front == Scene.OUTSIDE ? front : layout.bodies().size() + front;
        }
        return sum[0] > 0
                        && sum[0] <= layout.bodies().size() + layout.fillings().size()
                ? (int) sum[0] - 1
                : Scene.OUTSIDE;
    }
}
