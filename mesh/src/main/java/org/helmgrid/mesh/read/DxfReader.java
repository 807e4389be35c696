package org.helmgrid.mesh.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.mesh.scene.Limits;
import org.jspecify.annotations.Nullable;

/** Reads the model space of a text DXF drawing, seen from above. Thread-safe. */
public final class DxfReader extends Format {
    private static final Pattern MARK =
            Pattern.compile("(?m)^[ \\t]*+0[ \\t]*+\\R++[ \\t]*+SECTION[ \\t]*+\\R++[ \\t]*+2\\s");

    /** By the value of $INSUNITS. */
    private static final Map<Integer, Unit> UNITS = Map.ofEntries(
            Map.entry(1, Unit.INCHES),
            Map.entry(2, Unit.FEET),
            Map.entry(3, Unit.MILES),
            Map.entry(4, Unit.MILLIMETRES),
            Map.entry(5, Unit.CENTIMETRES),
            Map.entry(6, Unit.METRES),
            Map.entry(7, Unit.KILOMETRES),
            Map.entry(8, Unit.MICROINCHES),
            Map.entry(9, Unit.MILS),
            Map.entry(10, Unit.YARDS),
            Map.entry(12, Unit.NANOMETRES),
            Map.entry(13, Unit.MICROMETRES),
            Map.entry(14, Unit.DECIMETRES),
            Map.entry(21, Unit.SURVEY_FEET));

    /** For the service loader. */
    public DxfReader() {
        super("dxf", "text DXF: polylines, lines, arcs, circles, ellipses, splines and blocks, by layer", "dxf");
    }

    @Override
    boolean marks(String head) {
        return MARK.matcher(head).find();
    }

    @Override
    public Drawing read(String source, byte[] content) {
        return new Model(new Sketch(source)).read(DxfEntity.split(source, Text.decode(source, content)));
    }

    private static final class Model {
        private final Sketch sketch;
        private final List<DxfEntity> entities = new ArrayList<>();
        private final Map<String, DxfEntity> blocks = new HashMap<>();
        private final Set<String> hiddenLayers = new HashSet<>();
        private final Deque<String> inserting = new ArrayDeque<>();
        private @Nullable Unit unit;

        Model(Sketch sketch) {
            this.sketch = sketch;
        }

        Drawing read(List<DxfEntity> all) {
            sort(all);
            if (unit == null) {
                sketch.note("the drawing states no unit, so lengths are taken as metres");
            } else {
                sketch.unit(unit);
            }
            Affine toMetres = Affine.scaling(unit == null ? 1 : unit.metres());
            entities.forEach(entity -> draw(entity, toMetres, "0"));
            return sketch.finish(
                    "draw it flat in model space, with lines, arcs, polylines or splines by control points, on a layer that is on");
        }

        private void sort(List<DxfEntity> all) {
            DxfEntity section = null;
            List<DxfEntity> into = new ArrayList<>();
            for (DxfEntity entity : all) {
                switch (entity.type()) {
                    case "SECTION" -> {
                        section = entity;
                        into = entity.text(2, "").equals("ENTITIES") ? entities : new ArrayList<>();
                        readUnit(entity);
                    }
                    case "ENDSEC", "ENDBLK" -> {
                        section = entity.type().equals("ENDSEC") ? null : section;
                        into = new ArrayList<>();
                    }
                    case "BLOCK" -> {
                        blocks.put(key(entity.text(2, "")), entity);
                        into = entity.children();
                    }
                    case "LAYER" -> {
                        if (entity.flag(1) || entity.number(62, 1) < 0) {
                            hiddenLayers.add(key(entity.text(2, "")));
                        }
                    }
                    case "VERTEX" -> {
                        if (into.isEmpty() || !into.get(into.size() - 1).type().equals("POLYLINE")) {
                            throw entity.fault("follows no POLYLINE");
                        }
                        into.get(into.size() - 1).children().add(entity);
                    }
                    default -> into.add(entity);
                }
            }
            if (section != null) {
                throw section.fault("has no end, so the file is cut short");
            }
        }

        private void readUnit(DxfEntity header) {
            List<DxfEntity.Group> groups = header.groups();
            for (int i = 1; i < groups.size(); i++) {
                if (groups.get(i - 1).value().equals("$INSUNITS")) {
                    int code = (int) header.value(groups.get(i));
                    unit = UNITS.get(code);
                    if (unit == null && code != 0) {
                        throw Text.fault(
                                sketch.source(),
                                groups.get(i).line(),
                                "the unit " + code
                                        + " of $INSUNITS is not known; save the drawing in metres, millimetres or inches");
                    }
                }
            }
        }

        private static String key(String name) {
            return name.toUpperCase(Locale.ROOT);
        }

        private void draw(DxfEntity entity, Affine map, String outerLayer) {
            String own = entity.text(8, "0");
            // Within a block, layer 0 stands for the layer of the insert.
            String layer = own.equals("0") ? outerLayer : own;
            boolean insert = entity.type().equals("INSERT");
            if (entity.type().equals("SEQEND")) {
                return;
            }
            if (entity.number(67, 0) == 1) {
                sketch.skip(entity.type() + " in paper space");
            } else if (entity.number(60, 0) == 1 || (!insert && hiddenLayers.contains(key(layer)))) {
                sketch.skip("hidden " + entity.type());
            } else if (!entity.type().equals("LINE")
                    && Math.hypot(entity.number(210, 0), entity.number(220, 0))
                            > 1e-6 * Math.abs(entity.number(230, 1))) {
                sketch.skip(entity.type() + " out of the x-y plane");
            } else if (insert) {
                insert(entity, map, layer);
            } else {
                DxfCurves.of(entity)
                        .ifPresentOrElse(
                                outline -> add(entity, outline.map(map), layer, outerLayer),
                                () -> sketch.skip(entity.type()));
            }
        }

        private void add(DxfEntity entity, Outline outline, String layer, String outerLayer) {
            if (outline.segments().isEmpty()) {
                sketch.skip(entity.type() + " of no length");
            }
            if (entity.type().equals("LINE")
                    && Math.abs(entity.number(30, 0) - entity.number(31, 0))
                            > 1e-6 * entity.point(10).distance(entity.point(11))) {
                sketch.warn("some lines rise in z, and are seen from above; flatten the drawing if that is not meant");
            }
            if (entity.type().endsWith("POLYLINE") && entity.number(43, 0) + entity.number(40, 0) > 0) {
                sketch.warn("the width of polylines is ignored; draw the outline of a thick wall");
            }
            List<String> names = new ArrayList<>(List.of(layer));
            names.addAll(inserting);
            if (!outerLayer.equals("0")) {
                names.add(outerLayer);
            }
            sketch.add(names, List.of(outline), Drawing.Fill.NONE);
        }

        private void insert(DxfEntity insert, Affine map, String layer) {
            String name = insert.text(2, "");
            DxfEntity block = blocks.get(key(name));
            if (block == null || inserting.contains(name)) {
                throw insert.fault("names the block " + Text.quote(name)
                        + (block == null ? ", which the file does not define" : ", which contains itself"));
            }
            if (block.flag(4)) {
                sketch.skip("external reference");
            }
            inserting.push(name);
            Limits.requireNesting(sketch.source(), inserting.size());
            int columns = Math.max(1, (int) insert.number(70, 1));
            int rows = Math.max(1, (int) insert.number(71, 1));
            sketch.spend((long) Math.min(
                    1e15, (double) columns * rows * (1 + block.children().size() / 2)));
            Affine scaled = Affine.translation(-block.number(10, 0), -block.number(20, 0))
                    .then(new Affine(insert.number(41, 1), 0, 0, insert.number(42, 1), 0, 0));
            Affine placed = Affine.rotation(insert.number(50, 0))
                    .then(Affine.translation(insert.number(10), insert.number(20)))
                    .then(DxfCurves.plane(insert))
                    .then(map);
            Point spacing = new Point(insert.number(44, 0), insert.number(45, 0));
            for (int row = 0; row < rows; row++) {
                for (int column = 0; column < columns; column++) {
                    Affine copy = scaled.then(Affine.translation(column * spacing.x(), row * spacing.y()))
                            .then(placed);
                    block.children().forEach(child -> draw(child, copy, layer));
                }
            }
            inserting.pop();
        }
    }
}
