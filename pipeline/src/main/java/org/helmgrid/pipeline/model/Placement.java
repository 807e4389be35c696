package org.helmgrid.pipeline.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.mesh.scene.Scene;

/** Checks where a problem's sources and receivers lie among its bodies. */
final class Placement {
    private Placement() {}

    /** The solids inside which the incident field is no solution of the equation. */
    static Set<Integer> solidsWithSources(Setup setup, Scene scene, Partition partition, Set<String> warnings) {
        Set<Integer> solids = new HashSet<>();
        for (Drive drive : setup.drives()) {
            if (drive.data().isPresent()) {
                IntStream.range(0, scene.bodies().size()).forEach(solids::add);
            }
            if (drive.direction().isPresent() && scene.enclosure().isPresent()) {
                throw new InputException(
                        "incident: no plane wave can enter an enclosure; use a point_source inside it, or give a wall a velocity");
            }
            drive.source().filter(at -> partition.regionAt(at) == Kind.NOWHERE).ifPresent(at -> {
                String named = "the point source at " + place(at);
                if (!partition.site().reaches(at.y())) {
                    throw new InputException(named + " lies below the ground; raise it to y = 0 or above");
                }
                if (isBeyondWalls(scene, at)) {
                    throw new InputException(named + " lies outside the enclosure, or in its wall; move it inside");
                }
                solids.add(scene.locate(at));
                warnings.add(named + " lies inside "
                        + scene.bodies().get(scene.locate(at)).name()
                        + ", so the total field outside is zero; move it out unless this is a test");
            });
        }
        return solids;
    }

    private static boolean isBeyondWalls(Scene scene, Point point) {
        return scene.enclosure().isPresent()
                && scene.locate(point) == scene.enclosure().getAsInt();
    }

    /** Warns of receivers at which the field has no one value. */
    static void checkReceivers(Setup setup, Scene scene, Partition partition, Set<String> warnings) {
        Set<Point> sources = setup.drives().stream()
                .flatMap(drive -> drive.source().stream())
                .collect(Collectors.toSet());
        List<Point> onSources =
                setup.receivers().stream().filter(sources::contains).toList();
        if (!onSources.isEmpty()) {
            warnings.add(
                    receivers(onSources) + " on a point source, where the field is infinite, so its incident and total"
                            + " values there are NaN; move the receiver off the source");
        }
        List<Point> beyond = setup.receivers().stream()
                .filter(point -> isBeyondWalls(scene, point))
                .toList();
        if (!beyond.isEmpty()) {
            warnings.add(receivers(beyond)
                    + " outside the enclosure, or in its wall, so the result there is NaN; move the receiver inside");
        }
        List<Point> onScreens = setup.receivers().stream()
                .filter(point -> partition.screenAt(point).isPresent())
                .toList();
        if (!onScreens.isEmpty()) {
            String screen = scene.bodies()
                    .get(partition.screenAt(onScreens.get(0)).orElseThrow())
                    .name();
            warnings.add(
                    receivers(onScreens) + " on the screen " + screen
                            + ", where the field has a different value on each"
                            + " face, so the result there is NaN; move the receiver to the face that you mean, by as little as 1e-9 of the scene's size");
        }
    }

    private static String receivers(List<Point> points) {
        return "the receiver at " + place(points.get(0))
                + (points.size() == 1 ? " lies" : ", like " + (points.size() - 1) + " more, lies");
    }

    static String place(Point point) {
        return "(" + point.x() + ", " + point.y() + ")";
    }
}
