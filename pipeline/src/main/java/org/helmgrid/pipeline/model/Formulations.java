package org.helmgrid.pipeline.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.physics.Obstacle;
import org.helmgrid.api.physics.Unknown;
import org.helmgrid.assembly.galerkin.Regions;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.assembly.space.Layout;
import org.helmgrid.mesh.elements.Contour;
import org.helmgrid.pipeline.wiring.Parts;

/** The equations on every side of a scene. Immutable. */
final class Formulations {
    private final List<Equations> all = new ArrayList<>();
    private final Equations[] bySide;
    private final Layout layout;

    /** Chooses them for each body, and for each region that it faces. */
    Formulations(
            Geometry geometry,
            Contour contour,
            Partition partition,
            GivenValues given,
            Set<Integer> withSources,
            Tone tone,
            Parts parts) {
        List<Face> faces = partition.faces();
        boolean nested = partition.isNested();
        bySide = new Equations[faces.size()];
        List<List<Kind>> kinds = new ArrayList<>(Collections.nCopies(faces.size(), List.of()));
        for (int index = 0, first = 0; index < contour.bodies().size(); index++) {
            Body body = contour.bodies().get(index);
            Map<Integer, List<Integer>> byFront = IntStream.range(
                            first, first + body.sides().size())
                    .boxed()
                    .collect(Collectors.groupingBy(side -> faces.get(side).front(), TreeMap::new, Collectors.toList()));
            first += body.sides().size();
            for (List<Integer> sides : byFront.values()) {
                Face face = faces.get(sides.get(0));
                Region front = partition.regions().get(face.front());
                Obstacle obstacle = new Obstacle(
                        body.name(),
                        body.closed(),
                        sides.stream().map(side -> faces.get(side).condition()).toList(),
                        front.medium(),
                        contour.size(index),
                        !withSources.contains(index),
                        byFront.size() == 1 && !(nested && face.condition().isPenetrable()),
                        geometry.isStrip(index) ? front.within(partition.site()).floor() : Optional.empty(),
                        tone.highest().orElse(front.medium().wavenumber().abs()));
                Equations chosen = Equations.choose(index, sides, obstacle, given, parts);
                all.add(chosen);
                for (int i = 0; i < sides.size(); i++) {
                    bySide[sides.get(i)] = chosen;
                    kinds.set(sides.get(i), kinds(chosen.unknowns().get(i), faces.get(sides.get(i)), front));
                }
            }
        }
        layout = new Layout(kinds, partition.site());
    }

    /** Each equation is divided by the density in front, so that the fluxes of all regions cancel where a hat joins them. */
    private static List<Kind> kinds(List<Unknown> unknowns, Face face, Region front) {
        return unknowns.stream()
                .map(unknown -> new Kind(unknown, face.front(), face.back()))
                .map(kind -> face.front() == Regions.MAIN
                        ? kind
                        : kind.scaled(Complex.ONE.over(front.medium().density())))
                .toList();
    }

    List<Equations> all() {
        return all;
    }

    Equations at(int side) {
        return bySide[side];
    }

    Layout layout() {
        return layout;
    }
}
