package org.helmgrid.study.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Drawings;
import org.helmgrid.mesh.Shapes;

/** Reads the scatterers and the enclosure: for each a shape, where it is moved to, and its conditions. */
final class Scatterers {
    private final Attachments attachments;
    private final boolean laplace;
    private final Set<String> names = new HashSet<>();

    Scatterers(Attachments attachments, boolean laplace) {
        this.attachments = attachments;
        this.laplace = laplace;
    }

    List<Body> read(KeyValue list) {
        List<Body> bodies = new ArrayList<>();
        int number = 0;
        for (KeyValue entry : list.itemsOrNone()) {
            bodies.addAll(bodies(keys(entry), "body " + ++number));
        }
        return bodies;
    }

    /** The walls of a room. All the outlines of a file make one shape, so that those within the outermost are pillars. */
    Body enclosure(KeyValue entry) {
        Section keys = keys(entry);
        List<Body> parts = bodies(keys, "enclosure");
        if (parts.size() > 1) {
            parts.stream().filter(part -> !part.closed()).findFirst().ifPresent(open -> {
                throw entry.error("must be one closed shape, but " + open.name()
                        + " is an open curve; choose the walls with select, and list the rest under scatterers");
            });
        }
        return new Body(
                keys.optional("name").map(KeyValue::text).orElse("enclosure"),
                parts.stream().flatMap(part -> part.sides().stream()).toList(),
                parts.get(0).closed());
    }

    private static Section keys(KeyValue entry) {
        return entry.section(
                "name",
                "polygon",
                "polyline",
                "circle",
                "ellipse",
                "curve",
                "file",
                "select",
                "conditions",
                "scale",
                "rotate",
                "translate",
                "boundary",
                "potential");
    }

    private List<Body> bodies(Section keys, String unnamed) {
        String shape = keys.oneOf("polygon", "polyline", "circle", "ellipse", "curve", "file");
        Optional<String> name = keys.optional("name").map(KeyValue::text);
        if (name.isPresent() && !names.add(name.get())) {
            throw keys.required("name")
                    .error("is '" + name.get() + "' like an earlier one; give each scatterer its own name");
        }
        if (laplace) {
            keys.forbid("has no meaning with equation: laplace; give a potential instead", "boundary");
        } else {
            keys.forbid("belongs to equation: laplace; choose that, or give a boundary instead", "potential");
        }
        if (shape.equals("file")) {
            return fromFile(name.orElse(StudySpec.stem(keys.required("file").text())), keys);
        }
        keys.forbid("works only with a file; for the sides of a polygon, make boundary a list", "select", "conditions");
        return List.of(body(name.orElse(unnamed), outline(shape, keys.required(shape)), keys));
    }

    private Boundary condition(KeyValue field) {
        return ConditionNotation.read(field, attachments);
    }

    private Body body(String name, Outline given, Section keys) {
        Outline outline = placement(keys).map(given::map).orElse(given);
        Optional<KeyValue> sides = keys.optional("boundary").filter(KeyValue::isList);
        if (sides.isEmpty()) {
            return Body.of(name, outline, overall(keys));
        }
        List<Boundary> conditions =
                sides.get().items().stream().map(this::condition).toList();
        return sides.get().located(() -> Body.of(name, outline, conditions));
    }

    private List<Body> fromFile(String name, Section keys) {
        KeyValue file = keys.required("file");
        Drawing whole = attachments.drawing(file);
        Drawing chosen = keys.optional("select")
                .map(select -> {
                    List<String> wanted =
                            select.items().stream().map(KeyValue::text).toList();
                    return select.located(() -> whole.select(wanted));
                })
                .orElse(whole);
        Drawing drawing = placement(keys).map(chosen::map).orElse(chosen);
        Map<String, Boundary> conditions = new LinkedHashMap<>();
        keys.optional("conditions")
                .ifPresent(field -> field.entries("a mapping from names in the file to conditions")
                        .forEach((part, condition) -> conditions.put(
                                part,
                                laplace
                                        ? Boundary.potential(condition
                                                .section("potential")
                                                .required("potential")
                                                .number())
                                        : condition(condition))));
        Boundary boundary = overall(keys);
        return keys.optional("conditions")
                .orElse(file)
                .located(() -> Drawings.bodies(name, drawing, boundary, conditions));
    }

    private Boundary overall(Section keys) {
        return laplace
                ? Boundary.potential(keys.required("potential").number())
                : keys.optional("boundary").map(this::condition).orElse(Boundary.soft());
    }

    private static Outline outline(String shape, KeyValue field) {
        Supplier<Outline> maker = switch (shape) {
            case "polygon", "polyline" -> {
                List<Point> vertices = field.points();
                yield () -> shape.equals("polygon") ? Shapes.polygon(vertices) : Shapes.polyline(vertices);
            }
            case "circle" -> {
                Section circle = field.section("center", "radius");
                Point centre = centre(circle);
                double radius = circle.required("radius").positive();
                yield () -> Shapes.circle(centre.x(), centre.y(), radius);
            }
            case "ellipse" -> {
                Section ellipse = field.section("center", "radii");
                Point centre = centre(ellipse);
                Point radii = ellipse.required("radii").pair("the semi-axes [along x, along y]");
                yield () -> Shapes.ellipse(centre.x(), centre.y(), radii.x(), radii.y());
            }
            default -> {
                Section curve = field.section("x", "y", "t");
                DoubleUnaryOperator x = FormulaNotation.inT(curve.required("x"), "x");
                DoubleUnaryOperator y = FormulaNotation.inT(curve.required("y"), "y");
                Point range = curve.optional("t").map(t -> t.pair("[from, to]")).orElse(new Point(0, 2 * Math.PI));
                yield () -> Shapes.curve(x, y, range.x(), range.y());
            }
        };
        return field.located(maker);
    }

    private static Point centre(Section keys) {
        return keys.optional("center").map(KeyValue::point).orElse(new Point(0, 0));
    }

    /** Scaling, then rotation, both about the origin, then translation, in whatever order they were written. */
    private static Optional<Affine> placement(Section keys) {
        return Stream.of(
                        keys.optional("scale").map(scale -> Affine.scaling(scale.positive())),
                        keys.optional("rotate").map(angle -> Affine.rotation(angle.number())),
                        keys.optional("translate")
                                .map(KeyValue::point)
                                .map(shift -> Affine.translation(shift.x(), shift.y())))
                .flatMap(Optional::stream)
                .reduce(Affine::then);
    }
}
