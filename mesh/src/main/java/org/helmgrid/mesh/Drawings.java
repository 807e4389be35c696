package org.helmgrid.mesh;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.GeometryReader;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.api.physics.Motion;
import org.helmgrid.mesh.read.PointListReader;
import org.helmgrid.mesh.read.VelocityTable;
import org.helmgrid.mesh.scene.DrawingBodies;

/**
 * Reads geometry files and turns them into bodies. Thread-safe. Every method throws {@link InputException} for a fault
 * in the input, and {@link LimitException} for input that is past a limit.
 *
 * <pre>{@code
 * Drawing drawing = Drawings.read(Path.of("site.dxf")).select(List.of("WALLS")).map(Affine.rotation(30));
 * List<Body> bodies = Drawings.bodies("site", drawing, Boundary.hard());
 * }</pre>
 */
public final class Drawings {
    private static final int MAX_BYTES = 512 << 20;
    private static final int HEAD_BYTES = 16_384;
    /** Heap bytes for each byte of a file: its text, its numbers and the segments made of them. */
    private static final int HEAP_PER_BYTE = 8;

    private Drawings() {}

    /** Reads a file with the readers that {@link ServiceLoader} finds. */
    public static Drawing read(Path file) {
        List<GeometryReader> readers = new ArrayList<>();
        ServiceLoader.load(GeometryReader.class, Drawings.class.getClassLoader())
                .forEach(readers::add);
        return read(file, readers);
    }

    /** Reads a file with the one of those readers that recognises its content, or else claims its extension. */
    public static Drawing read(Path file, List<GeometryReader> readers) {
        byte[] content = bytes(file);
        GeometryReader reader = choose(file, Arrays.copyOf(content, Math.min(content.length, HEAD_BYTES)), readers);
        return withinHeap(file, () -> reader.read(file.toString(), content));
    }

    /** Reads a list of points, such as receivers, in the file's order and with any repeats. */
    public static List<Point> readPoints(Path file) {
        return readPoints(file, warning -> {});
    }

    /** As {@link #readPoints(Path)}, and tells the listener of what is doubtful, such as numbers that may be degrees. */
    public static List<Point> readPoints(Path file, Consumer<String> warnings) {
        return withinHeap(file, () -> PointListReader.points(file.toString(), bytes(file), warnings));
    }

    /** Reads a table {@code x,y,re,im} of normal velocities, and tells the listener of what is doubtful. */
    public static Motion.Table readVelocities(Path file, Consumer<String> warnings) {
        return withinHeap(file, () -> VelocityTable.read(file.toString(), bytes(file), warnings));
    }

    /** The drawing's bodies, with one condition all over. */
    public static List<Body> bodies(String name, Drawing drawing, Boundary boundary) {
        return bodies(name, drawing, boundary, Map.of());
    }

    /**
     * The drawing's bodies. Loose curves that share their ends are chained, and a chain that closes is a solid. A hole
     * becomes a further loop of its body's sides.
     *
     * @param name of the body; several are told apart by their names in the file or by number
     * @param boundary the condition wherever no other is given
     * @param conditions by the name of a part, layer or physical group; each must match something
     */
    public static List<Body> bodies(String name, Drawing drawing, Boundary boundary, Map<String, Boundary> conditions) {
        return DrawingBodies.of(name, drawing, boundary, conditions);
    }

    /** Readers count vertices as they go, but a file may hold any amount of other things. */
    private static <T> T withinHeap(Path file, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (OutOfMemoryError e) {
            throw new LimitException(file + " does not fit in the heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB; export only the outlines, or give Java more memory with -Xmx");
        }
    }

    private static GeometryReader choose(Path file, byte[] head, List<GeometryReader> readers) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        GeometryReader best = null;
        int bestScore = 0;
        for (GeometryReader reader : readers) {
            int score = (reader.recognises(head) ? 4 : 0)
                    + (reader.extensions().stream().anyMatch(extension -> name.endsWith("." + extension)) ? 2 : 0)
                    + (reader instanceof PointListReader ? 1 : 0);
            if (score > bestScore) {
                best = reader;
                bestScore = score;
            }
        }
        if (best == null) {
            throw new InputException(file + " is in no format that can be read; the readers are: "
                    + readers.stream().map(GeometryReader::name).collect(Collectors.joining(", ")));
        }
        Optional<String> obstacle = best.unavailable();
        if (obstacle.isPresent()) {
            throw new InputException(
                    file + " needs the reader " + best.name() + ", which cannot run: " + obstacle.get());
        }
        return best;
    }

    private static byte[] bytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder; name a file in it");
        }
        int limit = (int) Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE);
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) <= limit) {
                // A pipe has no size, so the reading is bounded as well.
                byte[] content = in.readNBytes(limit + 1);
                if (content.length <= limit) {
                    return content;
                }
            }
            throw new LimitException(
                    file + " is larger than the " + (limit >> 20) + " MB that can be read; export only the outlines"
                            + (limit < MAX_BYTES ? ", or give Java a larger heap with -Xmx" : ""));
        } catch (NoSuchFileException e) {
            throw new InputException("there is no file " + file + "; check its name and folder", e);
        } catch (AccessDeniedException e) {
            throw new InputException("no permission to read " + file, e);
        } catch (IOException e) {
            throw new InputException("cannot read " + file + ": " + e.getMessage(), e);
        }
    }
}
