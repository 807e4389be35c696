package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The sections of a DXF file, sorted into its unit, layers, blocks and entities. Names have no letter case. */
final class DxfFile {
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

    private final List<DxfEntity> entities = new ArrayList<>();
    private final Map<String, DxfEntity> blocks = new HashMap<>();
    private final Set<String> frozenLayers = new HashSet<>();
    private final Set<String> layersOff = new HashSet<>();
    private @Nullable Unit unit;

    DxfFile(List<DxfEntity> all) {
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
                    if (entity.flag(1)) {
                        frozenLayers.add(key(entity.text(2, "")));
                    } else if (entity.number(62, 1) < 0) {
                        layersOff.add(key(entity.text(2, "")));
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
                            header.source(),
                            groups.get(i).line(),
                            "the unit " + code
                                    + " of $INSUNITS is not known; save the drawing in metres, millimetres or inches");
                }
            }
        }
    }

    static String key(String name) {
        return name.toUpperCase(Locale.ROOT);
    }

    Optional<Unit> unit() {
        return Optional.ofNullable(unit);
    }

    /** The entities outside all blocks. */
    List<DxfEntity> entities() {
        return entities;
    }

    Optional<DxfEntity> block(String name) {
        return Optional.ofNullable(blocks.get(key(name)));
    }

    /** Whether an entity on that layer is not shown. A layer that is merely off leaves an insert to its own layers. */
    boolean hides(DxfEntity entity, String layer) {
        return entity.number(60, 0) == 1
                || frozenLayers.contains(key(layer))
                || (!entity.type().equals("INSERT") && layersOff.contains(key(layer)));
    }
}
