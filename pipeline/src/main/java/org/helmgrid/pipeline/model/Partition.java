package org.helmgrid.pipeline.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.Medium;
import org.helmgrid.api.physics.Site;
import org.helmgrid.assembly.galerkin.Regions;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.mesh.elements.Contour;
import org.helmgrid.mesh.scene.Scene;

/** The plane divided into regions by the sides of a scene. Regions are numbered from {@link Regions#MAIN}. Immutable. */
public final class Partition {
    private final Scene scene;
    private final Frame frame;
    private final Contour contour;
    private final Site site;
    private final List<Region> regions = new ArrayList<>();
    private final List<Face> faces = new ArrayList<>();
    private final int[] inside;

    Partition(Geometry geometry, Frame frame, Contour contour, Medium main, Materials materials) {
        scene = geometry.scene();
        this.frame = frame;
        this.contour = contour;
        site = materials.site();
        regions.add(new Region(main, Scene.OUTSIDE, site.hasFloor()));
        inside = new int[scene.bodies().size()];
        for (int body = 0; body < inside.length; body++) {
            List<Condition> conditions = materials.conditions(scene.bodies().get(body));
            Optional<Medium> filling = conditions.get(0).behind();
            inside[body] = filling.isPresent() ? regions.size() : Kind.NOWHERE;
            if (filling.isPresent()) {
                regions.add(new Region(filling.get(), body, contour.stands(body)));
            }
            for (Condition condition : conditions) {
                faces.add(new Face(condition, Regions.MAIN, inside[body]));
            }
        }
        for (Body strip :
                geometry.bodies().subList(inside.length, geometry.bodies().size())) {
            int cover = geometry.cover(strip);
            int front = cover == Scene.OUTSIDE ? Regions.MAIN : inside[cover];
            faces.add(new Face(
                    regions.get(front).facing(materials.conditions(strip).get(0)), front, Kind.NOWHERE));
        }
    }

    /** Where the bodies stand. */
    public Site site() {
        return site;
    }

    /** The regions, by number. */
    public List<Region> regions() {
        return regions;
    }

    /** The face of each of the contour's sides. */
    public List<Face> faces() {
        return faces;
    }

    /** The number of the region that holds a user's point, or {@link Kind#NOWHERE}. A surface belongs to what it faces. */
    public int regionAt(Point point) {
        if (!site.reaches(point.y())) {
            return Kind.NOWHERE;
        }
        int body = scene.locate(point);
        return body == Scene.OUTSIDE ? Regions.MAIN : inside[body];
    }

    /** The index of a screen on which a user's point lies, if the field has a different value on each face there. */
    public OptionalInt screenAt(Point point) {
        double margin = frame.resolution() * frame.size();
        Set<Integer> sides = scene.sidesNear(point, margin);
        boolean onFloor = !site.reaches(point.y() - margin);
        if ((onFloor && site.isEarthed())
                || sides.stream().anyMatch(side -> faces.get(side).condition().fixesValue())) {
            return OptionalInt.empty();
        }
        return sides.stream()
                .mapToInt(contour::bodyOf)
                .filter(body -> !scene.bodies().get(body).closed())
                .filter(body ->
                        onFloor || sides.size() > 1 || !isEdge(scene.bodies().get(body), point, margin))
                .findFirst();
    }

    private static boolean isEdge(Body screen, Point point, double margin) {
        Point start = screen.sides().get(0).segment().start();
        Point end = screen.sides().get(screen.sides().size() - 1).segment().end();
        return (point.distance(start) < margin) != (point.distance(end) < margin);
    }
}
