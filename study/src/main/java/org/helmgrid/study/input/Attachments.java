package org.helmgrid.study.input;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.GeometryReader;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Motion;
import org.helmgrid.mesh.Drawings;

/** The files that a problem names: finds and reads them, and keeps what their readers had to say. */
final class Attachments {
    private final Function<String, Path> locator;
    private final List<GeometryReader> readers;
    private final Map<String, Path> files = new LinkedHashMap<>();
    private final Map<Path, Drawing> drawings = new LinkedHashMap<>();

    private final Map<Path, Motion.Table> tables = new HashMap<>();
    private final Set<String> ofPoints = new LinkedHashSet<>();

    Attachments(Function<String, Path> locator, List<GeometryReader> readers) {
        this.locator = locator;
        this.readers = readers;
    }

    Drawing drawing(KeyValue name) {
        return drawings.computeIfAbsent(find(name), file -> withPlace(name, () -> Drawings.read(file, readers)));
    }

    List<Point> points(KeyValue name) {
        Path file = find(name);
        return withPlace(name, () -> Drawings.readPoints(file, ofPoints::add));
    }

    Motion.Table velocities(KeyValue name) {
        return tables.computeIfAbsent(
                find(name), file -> withPlace(name, () -> Drawings.readVelocities(file, ofPoints::add)));
    }

    Map<String, Path> files() {
        return files;
    }

    List<String> notes() {
        return drawings.values().stream()
                .flatMap(drawing -> drawing.notes().stream())
                .toList();
    }

    List<String> warnings() {
        return Stream.concat(
                        drawings.values().stream().flatMap(drawing -> drawing.warnings().stream()), ofPoints.stream())
                .toList();
    }

    /** A file that was given on the command line has no line that names it. */
    private static <T> T withPlace(KeyValue name, Supplier<T> reading) {
        return name.node().place().line() > 0 ? name.located(reading) : reading.get();
    }

    private Path find(KeyValue name) {
        try {
            return files.computeIfAbsent(name.text(), locator);
        } catch (InvalidPathException e) {
            throw name.error("is not a file name on this system: " + e.getReason());
        }
    }
}
