package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;

/**
 * Tells the holes among closed outlines from the bodies, and gives each hole to the body around it. An outline is no
 * hole but a core if only one of the two is a fluid, or if they are different fluids.
 */
final class Nesting {
    private static final int PROBES = 128;
    private static final int NONE = -1;

    private Nesting() {}

    static List<Body> solids(String source, List<Body> loops, Drawing.Fill fill, double tolerance) {
        if (loops.size() < 2) {
            return loops;
        }
        List<Chain> chains =
                loops.stream().map(loop -> Chain.of(0, loop.sides(), true)).toList();
        double[] areas =
                chains.stream().mapToDouble(chain -> chain.area(chain.start())).toArray();
        StrandTree tree = new StrandTree(chains);
        List<Optional<Boundary>> fluids =
                loops.stream().map(SceneSetting::fluidOf).toList();
        int[] winding = new int[areas.length];
        // For each loop, the body that fills what lies just within it, and just around it.
        int[] within = new int[areas.length];
        int[] around = new int[areas.length];
        Map<Integer, List<Side>> sides = new TreeMap<>();
        for (int i : IntStream.range(0, areas.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -Math.abs(areas[k])))
                .toList()) {
            int parent = parent(source, i, chains, areas, tree, fill, tolerance);
            int host = parent == NONE ? NONE : within[parent];
            around[i] = host;
            winding[i] = (parent == NONE ? 0 : winding[parent]) + (areas[i] < 0 ? -1 : 1);
            if (host == NONE || !fluids.get(host).equals(fluids.get(i))) {
                within[i] = i;
                sides.put(i, new ArrayList<>(loops.get(i).sides()));
            } else if (fill != Drawing.Fill.NONZERO || winding[i] == 0) {
                within[i] = around[host];
                Objects.requireNonNull(sides.get(host)).addAll(loops.get(i).sides());
            } else {
                within[i] = host;
            }
        }
        return sides.entrySet().stream()
                .map(entry -> new Body(loops.get(entry.getKey()).name(), entry.getValue(), true))
                .toList();
    }

    /** The smallest loop that holds all of this one, or {@link #NONE}. */
    private static int parent(
            String source,
            int loop,
            List<Chain> chains,
            double[] areas,
            StrandTree tree,
            Drawing.Fill fill,
            double tolerance) {
        List<Strand> strands = chains.get(loop).strands().stream()
                .filter(strand -> strand.chord().norm() > 16 * tolerance)
                .toList();
        int probes = Math.min(PROBES, strands.size());
        Map<Integer, Integer> hits = new TreeMap<>();
        for (int k = 0; k < probes; k++) {
            Point inside = ChainRun.beside(
                    strands.get((int) ((long) k * strands.size() / probes)), Math.copySign(2 * tolerance, areas[loop]));
            tree.windings(inside, 0, (other, turns) -> {
                if (Math.abs(areas[other]) > (1 + 1e-6) * Math.abs(areas[loop])) {
                    hits.merge(other, 1, Integer::sum);
                }
            });
        }
        int parent = NONE;
        for (Map.Entry<Integer, Integer> hit : hits.entrySet()) {
            int other = hit.getKey();
            if (hit.getValue() == probes) {
                parent = parent == NONE || Math.abs(areas[other]) < Math.abs(areas[parent]) ? other : parent;
            } else if (fill == Drawing.Fill.EVEN_ODD
                    || (fill == Drawing.Fill.NONZERO && areas[other] < 0 != areas[loop] < 0)) {
                throw new InputException(source + ": the hole that starts at "
                        + Words.place(chains.get(loop).start())
                        + " crosses the outline around it; keep it inside, or combine the two into one outline");
            }
        }
        return parent;
    }
}
