package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;

/** Turns the parts of a drawing into named bodies with conditions. */
public final class DrawingBodies {
    private DrawingBodies() {}

    /** Chains loose curves, sorts holes from solids and names the results. Every condition's name must match a part. */
    public static List<Body> of(String name, Drawing drawing, Boundary boundary, Map<String, Boundary> conditions) {
        IdentityHashMap<Drawing.Part, List<Body>> pieces = new IdentityHashMap<>();
        Map<String, List<String>> keysOf = keysByName(drawing, conditions.keySet());
        Set<String> applied = new HashSet<>();
        Map<Boundary, List<Body>> shared = new HashMap<>();
        List<Side> all = new ArrayList<>();
        for (Drawing.Part part : drawing.parts()) {
            List<String> keys = part.names().stream()
                    .flatMap(own -> keysOf.getOrDefault(own, List.of()).stream())
                    .toList();
            Boundary own = keys.stream().findFirst().map(conditions::get).orElse(boundary);
            keys.stream().filter(key -> own.equals(conditions.get(key))).forEach(applied::add);
            String label = part.names().isEmpty() ? "" : part.names().get(0);
            List<Body> bodies = part.outlines().stream()
                    .filter(outline -> !outline.segments().isEmpty())
                    .map(outline -> Body.of(label, outline, own))
                    .toList();
            bodies.forEach(body -> all.addAll(body.sides()));
            pieces.put(part, bodies);
            keys.stream()
                    .map(conditions::get)
                    .distinct()
                    .filter(other -> !own.equals(other))
                    .forEach(other -> part.outlines().stream()
                            .filter(outline -> part.fill() == Drawing.Fill.NONE
                                    && !outline.closed()
                                    && !outline.segments().isEmpty())
                            .forEach(outline -> shared.computeIfAbsent(other, key -> new ArrayList<>())
                                    .add(Body.of(label, outline, other))));
        }
        for (String key : new TreeSet<>(conditions.keySet())) {
            if (!applied.contains(key)) {
                // This refuses a name that matches nothing, and offers the nearest.
                Drawing named = drawing.select(List.of(key));
                throw new InputException(drawing.source() + ": the condition for '" + key
                        + "' would apply nowhere, because another is given for the same curves, which are named "
                        + String.join(", ", named.parts().get(0).names()) + "; give only one of them");
            }
        }
        if (all.isEmpty()) {
            throw new InputException(drawing.source() + " holds no outline");
        }
        return named(name, assemble(drawing, pieces, shared, all));
    }

    /** Makes solids of the filled parts and the closed curves, and screens of the rest. */
    private static List<Body> assemble(
            Drawing drawing,
            IdentityHashMap<Drawing.Part, List<Body>> pieces,
            Map<Boundary, List<Body>> shared,
            List<Side> all) {
        BoundingBox box = SceneSetting.checkedBox(drawing.source(), all);
        List<Body> bodies = new ArrayList<>();
        List<Body> curves = new ArrayList<>();
        List<Body> loose = new ArrayList<>();
        for (Drawing.Part part : drawing.parts()) {
            List<Body> loops = new ArrayList<>();
            List<Body> open = new ArrayList<>();
            pieces.getOrDefault(part, List.of()).forEach(piece -> (piece.closed() ? loops : open).add(piece));
            // The rim of an area closes by itself, whatever other parts meet it.
            for (Body piece : part.fill() == Drawing.Fill.NONE ? open : Chaining.link(open, box)) {
                (piece.closed() ? loops : loose).add(piece);
            }
            if (part.fill() == Drawing.Fill.NONE) {
                curves.addAll(loops);
            } else {
                bodies.addAll(Nesting.solids(drawing.source(), loops, part.fill(), box.tolerance()));
            }
        }
        List<Body> screens = new ArrayList<>();
        List<Body> linked = Chaining.link(loose, box);
        Branches.close(linked, shared, box).forEach(chain -> (chain.closed() ? curves : screens).add(chain));
        // Behind a wall a hole and an inner body come to the same, and the scene drops either, even where they cross.
        boolean walls = all.stream().map(Side::boundary).allMatch(Overlay::isWall);
        bodies.addAll(walls ? curves : Nesting.solids(drawing.source(), curves, Drawing.Fill.NONE, box.tolerance()));
        Branches.refuse(drawing.source(), linked, screens, bodies);
        bodies.addAll(screens);
        if (bodies.isEmpty()) {
            throw new InputException(drawing.source() + " holds no outline of any length");
        }
        return bodies;
    }

    /** The keys that stand for each of the drawing's names: as in a selection, by spelling and else in any letter case. */
    private static Map<String, List<String>> keysByName(Drawing drawing, Set<String> keys) {
        List<String> names = drawing.names();
        Map<String, List<String>> keysOf = new HashMap<>();
        for (String key : new TreeSet<>(keys)) {
            boolean exact = names.contains(key);
            names.stream()
                    .filter(name -> exact ? name.equals(key) : name.equalsIgnoreCase(key))
                    .forEach(name -> keysOf.computeIfAbsent(name, any -> new ArrayList<>())
                            .add(key));
        }
        return keysOf;
    }

    private static List<Body> named(String name, List<Body> bodies) {
        Map<String, Long> totals = bodies.stream().collect(Collectors.groupingBy(Body::name, Collectors.counting()));
        Map<String, Integer> numbers = new HashMap<>();
        List<Body> named = new ArrayList<>();
        for (Body body : bodies) {
            String label = body.name().isEmpty() || totals.size() == 1 ? "" : "/" + body.name();
            String number =
                    totals.getOrDefault(body.name(), 0L) == 1 ? "" : " #" + numbers.merge(body.name(), 1, Integer::sum);
            named.add(new Body(name + label + number, body.sides(), body.closed()));
        }
        return named;
    }
}
