package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;

/** Finds which fluid lies beside each run, joins those of one material that meet, and keeps the interfaces. */
final class Fluids {
    private final SceneSetting setting;

    /** The fluids that fill each point beside a run, which are none in the problem's own medium. Solids' points are left out. */
    private final Map<Point, List<Integer>> filled = new HashMap<>();

    private final BitSet present = new BitSet();

    Fluids(SceneSetting setting, Groups groups, Cover cover, List<Flanks> all, Pockets pockets) {
        this.setting = setting;
        Precedence precedence = new Precedence(
                setting,
                all.stream()
                        .map(flanks -> flanks.among(setting::isPenetrable))
                        .flatMap(flanks -> Stream.of(flanks.left(), flanks.right()))
                        .collect(Collectors.toSet()));
        for (Flanks flanks : all) {
            List<Integer> beside = new ArrayList<>();
            flanks.forEach((point, holders) -> {
                if (holders.stream().allMatch(setting::isPenetrable) && !pockets.hold(point)) {
                    List<Integer> fluids =
                            precedence.innermost(holders, flanks.run().middle());
                    filled.put(point, fluids);
                    cover.see(fluids);
                    beside.addAll(fluids);
                    fluids.forEach(fluid -> groups.join(fluid, fluids.get(0)));
                }
            });
            beside.forEach(present::set);
            if (beside.size() > 1 && !divides(flanks.run())) {
                groups.join(beside.get(0), beside.get(beside.size() - 1));
            }
        }
    }

    /** The runs between two media, each once and with its own fluid on the left. A screen takes the place of one. */
    List<ChainRun> interfaces(List<Flanks> all, List<ChainRun> walls) {
        Twins twins = new Twins(setting.tolerance());
        walls.stream().filter(run -> !run.solid() && divides(run)).forEach(twins::earlier);
        List<ChainRun> interfaces = new ArrayList<>();
        for (Flanks flanks : all) {
            ChainRun run = flanks.run();
            int body = run.body();
            boolean left = flanks.left().contains(body);
            if (run.solid()
                    && left != flanks.right().contains(body)
                    && filled.getOrDefault(left ? run.left() : run.right(), List.of())
                            .contains(body)
                    && divides(run)
                    && twins.earlier(run).isEmpty()) {
                requireOneMaterial(run);
                interfaces.add(left ? run : run.reversed());
            }
        }
        return interfaces;
    }

    /** A fluid that fills the point beside a run, or else {@link Scene#OUTSIDE} or {@link Scene#SOLID}. */
    int at(Point beside) {
        List<Integer> fluids = filled.get(beside);
        return fluids == null ? Scene.SOLID : fluids.isEmpty() ? Scene.OUTSIDE : fluids.get(0);
    }

    /** The fluids of which something is left, in the order given. */
    IntStream present() {
        return present.stream();
    }

    /** Whether different media lie on its two sides. */
    private boolean divides(ChainRun run) {
        int left = at(run.left());
        int right = at(run.right());
        if (left == Scene.SOLID || right == Scene.SOLID || left == right) {
            return false;
        }
        return left == Scene.OUTSIDE
                || right == Scene.OUTSIDE
                || !setting.material(left).equals(setting.material(right));
    }

    private void requireOneMaterial(ChainRun run) {
        for (Side side : run.chain().sides()) {
            if (!side.boundary().equals(setting.material(run.body()))) {
                throw new InputException(
                        setting.name(run.body()) + " is a fluid, but its side through "
                                + Words.place(side.segment().at(0.5))
                                + " has another condition; give all its sides the same fluid, and add a solid or a screen for a wall");
            }
        }
    }
}
