package org.helmgrid.mesh.scene;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;

/** Tells the user which bodies, parts of screens and conditions the repairs have dropped. */
final class Losses {
    private Losses() {}

    static void report(SceneSetting setting, Cover cover, List<ChainRun> runs, SceneLayout layout) {
        double[] wetted = new double[setting.bodies().size() + 1];
        runs.forEach(run -> wetted[run.body()] += run.chain().sides().stream()
                .mapToDouble(side -> side.segment().length())
                .sum());
        Set<Boundary> applied = Stream.concat(
                        layout.sides().stream().map(facing -> facing.side().boundary()),
                        layout.fillings().stream().map(Scene.Filling::material))
                .collect(Collectors.toSet());
        BitSet swallowed = cover.swallowed(setting.bodies().size());
        for (int i = 0; i < setting.bodies().size(); i++) {
            Body body = setting.bodies().get(i);
            String who = body.name() + " at "
                    + Words.place(body.sides().get(0).segment().start());
            // A fluid may be bounded by the sides of others alone, and an enclosure may be lined all round.
            boolean bare = wetted[i] == 0 && !(cover.isAlone(i) && (setting.isPenetrable(i) || setting.isEnclosure(i)));
            if (body.closed() && (bare || swallowed.get(i))) {
                setting.warnings()
                        .add(
                                "bodies lie within others",
                                who
                                        + " lies within another body, as a sealed hole or an inner part, and is dropped; select it alone if it is the scatterer");
            } else if (bare) {
                setting.warnings()
                        .add(
                                "screens are dropped",
                                "the screen " + who + " lies within or along another body"
                                        + (setting.ground() ? " or the ground" : "")
                                        + " and is dropped; select it alone if it is the scatterer");
            } else if (cover.buries(i)) {
                setting.warnings()
                        .add(
                                "screens are partly buried",
                                "a part of the screen " + who
                                        + " lies within a solid and is dropped; move it if all of it should scatter");
            } else if (!body.closed() && wetted[i] < (1 - 1e-6) * body.length()) {
                setting.notes()
                        .add(
                                "screens were trimmed",
                                "dropped the part of " + body.name() + " that is hidden or drawn twice");
            }
            if (!body.sides().stream().map(Side::boundary).allMatch(applied::contains)) {
                setting.warnings()
                        .add(
                                "bodies have unused conditions",
                                "a boundary condition of " + who
                                        + " applies nowhere, because all the sides that bear it are hidden");
            }
        }
    }
}
