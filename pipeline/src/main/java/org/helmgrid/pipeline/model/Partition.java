package org.helmgrid.pipeline.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.api.physics.Medium;
import org.helmgrid.api.physics.Period;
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

    Partition(
            Geometry geometry,
            Frame frame,
            Contour contour,
            Medium main,
            Materials materials,
            Optional<Period> period) {
        scene = geometry.scene();
        this.frame = frame;
        this.contour = contour;
        site = period.map(materials.site()::repeating).orElse(materials.site());
        regions.add(new Region(main, scene.enclosure().isPresent(), site.hasFloor(), period.isPresent()));
        for (Scene.Filling filling : scene.fillings()) {
            regions.add(new Region(
                    materials
                            .condition(filling.name(), filling.material())
                            .behind()
                            .orElseThrow(),
                    true,
                    filling.onGround(),
                    scene.wraps(regions.size() - 1)));
        }
        for (int index = 0; index < geometry.bodies().size(); index++) {
            Body body = geometry.bodies().get(index);
            for (Condition condition : materials.conditions(body)) {
                int side = faces.size();
                int front = number(geometry.isStrip(index) ? geometry.cover(body) : scene.front(side));
                if (!body.closed() && !geometry.isStrip(index) && scene.back(side) != scene.front(side)) {
                    throw new InputException(body.name() + " lies along the surface of a fluid near "
                            + Placement.place(frame.outward(
                                    contour.sides().get(side).segment().at(0.5)))
                            + "; give it some thickness, as a polygon that shares that side");
                }
                faces.add(new Face(
                        regions.get(front).facing(condition),
                        front,
                        body.closed() ? number(scene.back(side)) : Kind.NOWHERE));
            }
        }
        // A hat may reach across the cell's edge there, onto a copy of the region's side.
        contour.sidesAtSeams().stream()
                .map(faces::get)
                .flatMap(face -> Stream.of(face.front(), face.back()))
                .filter(number -> number != Kind.NOWHERE)
                .forEach(number -> regions.set(number, regions.get(number).repeating()));
        if (regions.stream()
                .anyMatch(region ->
                        region.repeats() && region.medium().wavenumber().im() < 0)) {
            throw new InputException(
                    "a fluid that runs from cell to cell gives energy, so its waves would grow along the row; with the time factor exp(-iwt) a fluid absorbs where its wavenumber has a positive imaginary part");
        }
    }

    private static int number(int filling) {
        return filling == Scene.SOLID ? Kind.NOWHERE : filling == Scene.OUTSIDE ? Regions.MAIN : 1 + filling;
    }

    /** Whether some side faces another medium than the problem's own. */
    public boolean isNested() {
        return faces.stream().anyMatch(face -> face.front() != Regions.MAIN);
    }

    /** Whether no medium and no surface absorbs, and no floor leads power away. */
    public boolean isLossless() {
        return regions.get(Regions.MAIN).medium().equation().isLossless()
                && regions.stream()
                        .allMatch(
                                region -> Condition.continuity(region.medium()).isLossless())
                && faces.stream().allMatch(face -> face.condition().isLossless())
                && site.floor().stream().allMatch(floor -> floor.robin().isZero());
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
        return site.reaches(point.y()) ? number(scene.fillingAt(point)) : Kind.NOWHERE;
    }

    /** The index of a screen on which a user's point lies, if the field has a different value on each face there. */
    public OptionalInt screenAt(Point point) {
        for (Point copy : scene.copies(point)) {
            OptionalInt screen = screenOfCellAt(copy);
            if (screen.isPresent()) {
                return screen;
            }
        }
        return OptionalInt.empty();
    }

    private OptionalInt screenOfCellAt(Point point) {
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
