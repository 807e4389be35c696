package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.mesh.scene.Limits;

/** Draws what the model space of a DXF file shows, with each block wherever it is inserted. */
final class DxfModelSpace {
    private static final String INHERITED_LAYER = "0";

    /**
     * Where the entities of a block go.
     *
     * @param map from their x and y to metres in the world
     * @param zScale with zShift, the same for their z
     * @param blocks the names of the block and of those around it, from the inside out
     * @param layers those of the inserts, in the same order
     */
    private record Placement(Affine map, double zScale, double zShift, List<String> blocks, List<String> layers) {
        List<String> names(String layer) {
            return Stream.of(
                            Stream.of(layer),
                            blocks.stream(),
                            layers.stream().filter(outer -> !outer.equals(INHERITED_LAYER)))
                    .flatMap(names -> names)
                    .toList();
        }
    }

    private record Hatch(List<String> names, List<Outline> loops) {}

    private final DxfFile file;
    private final Sketch sketch;
    private final List<Hatch> hatches = new ArrayList<>();
    // The first spelling of a name stands for all that differ from it only in letter case.
    private final Map<String, String> layerSpellings = new HashMap<>();
    private final Map<String, String> blockSpellings = new HashMap<>();

    DxfModelSpace(DxfFile file, Sketch sketch) {
        this.file = file;
        this.sketch = sketch;
    }

    void draw() {
        file.unit()
                .ifPresentOrElse(
                        sketch::unit, () -> sketch.note("the drawing states no unit, so lengths are taken as metres"));
        double metres = file.unit().map(Unit::metres).orElse(1.0);
        Placement world = new Placement(Affine.scaling(metres), metres, 0, List.of(), List.of());
        file.entities().forEach(entity -> draw(entity, world));
        if (!hatches.isEmpty()) {
            DrawnCurves drawn = new DrawnCurves(sketch.parts());
            hatches.forEach(hatch -> add(hatch, drawn));
        }
    }

    private void draw(DxfEntity entity, Placement place) {
        if (entity.type().equals("SEQEND")) {
            return;
        }
        String own = entity.text(8, INHERITED_LAYER);
        String layer = own.equals(INHERITED_LAYER) && !place.layers.isEmpty()
                ? place.layers.get(0)
                : spelt(own, layerSpellings);
        if (entity.number(67, 0) == 1) {
            sketch.skip(entity.type() + " in paper space");
        } else if (file.hides(entity, layer)) {
            sketch.skip("hidden " + entity.type());
        } else if (!entity.type().equals("LINE")
                && Math.hypot(entity.number(210, 0), entity.number(220, 0)) > 1e-6 * Math.abs(entity.number(230, 1))) {
            sketch.skip(entity.type() + " out of the x-y plane");
        } else if (entity.type().equals("INSERT")) {
            insert(entity, place, layer);
        } else if (entity.type().equals("HATCH")) {
            hatch(entity, place, layer);
        } else {
            DxfCurves.of(entity, sketch)
                    .ifPresentOrElse(outline -> curve(entity, outline, place, layer), () -> sketch.skip(entity.type()));
        }
    }

    private static String spelt(String name, Map<String, String> spellings) {
        return spellings.computeIfAbsent(DxfFile.key(name), key -> name);
    }

    private void curve(DxfEntity entity, Outline outline, Placement place, String layer) {
        if (outline.segments().isEmpty()) {
            sketch.skip(entity.type() + " of no length");
        }
        if (DxfCurves.hasWidth(entity)) {
            sketch.warn("the width of polylines is ignored; draw the outline of a thick wall");
        }
        measureHeights(entity, place);
        sketch.add(place.names(layer), List.of(outline.map(place.map)), Drawing.Fill.NONE);
    }

    private void measureHeights(DxfEntity entity, Placement place) {
        DxfCurves.heights(entity).forEach(z -> sketch.height(place.zScale * z + place.zShift));
    }

    /** Puts a hatch aside until all curves are known. */
    private void hatch(DxfEntity entity, Placement place, String layer) {
        List<Outline> loops = DxfHatch.loops(entity, sketch).stream()
                .map(loop -> loop.map(place.map))
                .toList();
        if (loops.isEmpty()) {
            sketch.skip("HATCH of no area");
            return;
        }
        sketch.spend(loops.stream().mapToLong(loop -> loop.segments().size()).sum());
        measureHeights(entity, place);
        hatches.add(new Hatch(place.names(layer), loops));
    }

    /** A hatch between drawn curves would only double them, with other round-off and perhaps another condition. */
    private void add(Hatch hatch, DrawnCurves drawn) {
        Set<Integer> under = drawn.under(hatch.loops);
        if (under.isEmpty()) {
            sketch.note("hatches are read as solids");
            sketch.add(hatch.names, hatch.loops, Drawing.Fill.EVEN_ODD);
        } else if (drawn.makeUp(under, hatch.loops)) {
            sketch.note("a hatch whose outline is drawn as well is not read twice");
            under.forEach(part -> sketch.alsoName(part, hatch.names));
        } else {
            sketch.skip("HATCH between longer curves");
        }
    }

    private void insert(DxfEntity insert, Placement place, String layer) {
        String name = spelt(insert.text(2, ""), blockSpellings);
        DxfEntity block = file.block(name)
                .orElseThrow(
                        () -> insert.fault("names the block " + Text.quote(name) + ", which the file does not define"));
        if (place.blocks.contains(name)) {
            throw insert.fault("names the block " + Text.quote(name) + ", which contains itself");
        }
        if (block.flag(4)) {
            sketch.skip("external reference");
        }
        List<String> blocks =
                Stream.concat(Stream.of(name), place.blocks.stream()).toList();
        List<String> layers =
                Stream.concat(Stream.of(layer), place.layers.stream()).toList();
        Limits.requireNesting(sketch.source(), blocks.size());
        int columns = Math.max(1, (int) insert.number(70, 1));
        int rows = Math.max(1, (int) insert.number(71, 1));
        sketch.spend((long)
                Math.min(1e15, (double) columns * rows * (1 + block.children().size() / 2)));
        Affine scaled = Affine.translation(-block.number(10, 0), -block.number(20, 0))
                .then(new Affine(insert.number(41, 1), 0, 0, insert.number(42, 1), 0, 0));
        Affine placed = Affine.rotation(insert.number(50, 0))
                .then(Affine.translation(insert.number(10), insert.number(20)))
                .then(DxfCurves.plane(insert))
                .then(place.map);
        double up = place.zScale * DxfCurves.plane(insert).xx();
        double zScale = up * insert.number(43, 1);
        double zShift = place.zShift + up * insert.number(30, 0) - zScale * block.number(30, 0);
        Point spacing = new Point(insert.number(44, 0), insert.number(45, 0));
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                Affine map = scaled.then(Affine.translation(column * spacing.x(), row * spacing.y()))
                        .then(placed);
                Placement copy = new Placement(map, zScale, zShift, blocks, layers);
                block.children().forEach(child -> draw(child, copy));
            }
        }
    }
}
