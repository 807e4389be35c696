package org.helmgrid.mesh.read;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Drawing;

/** Reads Gmsh's formats 2.2 and 4.1, as text or binary. Thread-safe. */
public final class GmshReader extends Format {
    private static final Pattern MARK = Pattern.compile("(?m)^\\$MeshFormat");
    private static final Pattern BINARY = Pattern.compile("\\$MeshFormat\\s++\\S++\\s++1\\s");

    /** For the service loader. */
    public GmshReader() {
        super("gmsh", "Gmsh 2.2 and 4.1 meshes, text or binary, with their physical names", "msh");
    }

    @Override
    boolean marks(String head) {
        return MARK.matcher(head).find();
    }

    @Override
    public Drawing read(String source, byte[] content) {
        boolean binary = BINARY.matcher(
                        new String(content, 0, Math.min(content.length, 4096), StandardCharsets.ISO_8859_1))
                .find();
        Sketch sketch = new Sketch(source);
        GmshInput in =
                new GmshInput(sketch, binary ? content : sketch.decode(content).getBytes(StandardCharsets.UTF_8));
        return new Sections(in, sketch).read();
    }

    private static final class Sections {
        private final GmshInput in;
        private final Sketch sketch;
        private final GmshMesh mesh;
        private final Map<GmshMesh.Tag, List<GmshMesh.Tag>> groupsOfEntity = new HashMap<>();
        /** The cuts between partitions, and the copies of a neighbouring partition's elements. */
        private final Set<GmshMesh.Tag> artificial = new HashSet<>();

        private final Map<GmshMesh.Tag, Long> partitionOfEntity = new HashMap<>();
        private final Set<Long> partitionsPresent = new HashSet<>();
        private long partitions;
        private int version;

        Sections(GmshInput in, Sketch sketch) {
            this.in = in;
            this.sketch = sketch;
            mesh = new GmshMesh(sketch);
        }

        Drawing read() {
            for (String section = in.word(); !section.isEmpty(); section = in.word()) {
                if (version == 0
                        ? !section.equals("$MeshFormat") && !section.equals("$Comments")
                        : !section.startsWith("$")) {
                    throw in.unexpected(version == 0 ? "$MeshFormat" : "a section", section);
                }
                String end = "$End" + section.substring(1);
                boolean known = section(section);
                for (String word = in.word(); !word.equals(end); word = in.word()) {
                    if (known || word.isEmpty()) {
                        throw in.unexpected(Text.quote(end), word);
                    }
                }
            }
            if (partitionsPresent.size() < partitions) {
                sketch.warn("it has elements of only " + partitionsPresent.size() + " of the mesh's " + partitions
                        + " partitions; if the outline is incomplete, save the whole mesh in one file");
            }
            return mesh.drawing();
        }

        private boolean section(String name) {
            switch (name) {
                case "$MeshFormat" -> format();
                case "$PhysicalNames" -> names();
                case "$Entities" -> {
                    in.beginData();
                    entities(false);
                }
                case "$PartitionedEntities" -> partitions();
                case "$Nodes" -> nodes(false);
                case "$ParametricNodes" -> nodes(true);
                case "$Elements" -> elements();
                default -> {
                    return false;
                }
            }
            return true;
        }

        private void format() {
            String number = in.word();
            if (!number.matches("2(\\.[0-2])?|4\\.1")) {
                throw in.refusal("version " + Text.quote(number)
                        + " cannot be read; save the mesh with -format msh41 or -format msh22");
            }
            version = number.charAt(0) - '0';
            long binary = in.integer();
            long size = in.integer();
            if (binary == 1) {
                in.declareBinary(size == 4 ? 4 : 8);
            }
        }

        private void names() {
            for (int i = in.counted(in.integer()); i > 0; i--) {
                mesh.name(
                        new GmshMesh.Tag(in.integer(), in.integer()),
                        in.restOfLine().replaceAll("^\"|\"$", ""));
            }
        }

        private void partitions() {
            in.beginData();
            partitions = in.size();
            for (int i = in.counted(in.size()); i > 0; i--) {
                artificial.add(new GmshMesh.Tag(2, in.integer()));
                in.integer();
            }
            entities(true);
        }

        private void entities(boolean partitioned) {
            long[] counts = {in.size(), in.size(), in.size(), in.size()};
            for (int dimension = 0; dimension < counts.length; dimension++) {
                for (int i = in.counted(counts[dimension]); i > 0; i--) {
                    List<GmshMesh.Tag> groups = new ArrayList<>();
                    GmshMesh.Tag entity = new GmshMesh.Tag(dimension, in.integer());
                    groupsOfEntity.put(entity, groups);
                    if (partitioned) {
                        parent(entity);
                    }
                    skipReals(dimension == 0 ? 3 : 6);
                    for (int k = in.counted(in.size()); k > 0; k--) {
                        // A negative tag only turns the curve round.
                        groups.add(new GmshMesh.Tag(dimension, Math.abs(in.integer())));
                    }
                    for (int k = dimension == 0 ? 0 : in.counted(in.size()); k > 0; k--) {
                        in.integer();
                    }
                }
            }
        }

        /** Reads what an entity of a partition was cut from, and which partitions it belongs to. */
        private void parent(GmshMesh.Tag entity) {
            GmshMesh.Tag parent = new GmshMesh.Tag(in.integer(), in.integer());
            if (parent.dimension() > entity.dimension()) {
                artificial.add(entity);
            }
            int count = in.counted(in.size());
            for (int i = 0; i < count; i++) {
                long partition = in.integer();
                if (count == 1) {
                    partitionOfEntity.put(entity, partition);
                }
            }
        }

        private void skipReals(long count) {
            for (int i = in.counted(count); i > 0; i--) {
                in.real();
            }
        }

        /** The number of items in version 2, and of blocks in version 4. */
        private int sectionCount() {
            if (version == 2) {
                int count = in.counted(in.integer());
                in.beginData();
                return count;
            }
            in.beginData();
            long[] header = {in.size(), in.size(), in.size(), in.size()};
            return in.counted(header[0]);
        }

        private void nodes(boolean onEntities) {
            for (int left = sectionCount(); left > 0; left--) {
                if (version == 2) {
                    mesh.node(in, in.integer());
                    if (onEntities) {
                        // A node within a volume has no parameters.
                        skipReals(new GmshMesh.Tag(in.integer(), in.integer()).dimension() % 3);
                    }
                    continue;
                }
                GmshMesh.Tag entity = new GmshMesh.Tag(in.integer(), in.integer());
                boolean parametric = in.integer() != 0;
                for (long tag : sizes(in.counted(in.size()))) {
                    mesh.node(in, tag);
                    skipReals(parametric ? entity.dimension() : 0);
                }
            }
        }

        private long[] sizes(int count) {
            return IntStream.range(0, count)
                    .mapToLong(i -> version == 2 ? in.integer() : in.size())
                    .toArray();
        }

        private void elements() {
            int left = sectionCount();
            while (left > 0) {
                if (version == 4) {
                    block();
                    left--;
                } else if (in.isBinary()) {
                    GmshMesh.Kind kind = kind();
                    int count = in.counted(in.integer());
                    int tags = in.counted(in.integer());
                    for (int i = 0; i < count; i++) {
                        in.integer();
                        taggedElement(kind, tags);
                    }
                    left -= count;
                } else {
                    in.integer();
                    taggedElement(kind(), in.counted(in.integer()));
                    left--;
                }
            }
        }

        /** The elements of one entity and kind, in version 4. */
        private void block() {
            GmshMesh.Tag entity = new GmshMesh.Tag(in.integer(), in.integer());
            GmshMesh.Kind kind = kind();
            for (int i = in.counted(in.size()); i > 0; i--) {
                in.size();
                long[] nodes = sizes(kind.nodes);
                if (!artificial.contains(entity)) {
                    mesh.element(in, kind, nodes, groupsOfEntity.getOrDefault(entity, List.of()));
                }
            }
            if (partitionOfEntity.containsKey(entity)) {
                partitionsPresent.add(partitionOfEntity.get(entity));
            }
        }

        private void taggedElement(GmshMesh.Kind kind, int tagCount) {
            long[] tags = sizes(tagCount);
            mesh.element(
                    in,
                    kind,
                    sizes(kind.nodes),
                    tagCount == 0 || tags[0] == 0
                            ? List.of()
                            : List.of(new GmshMesh.Tag(kind.dimension, Math.abs(tags[0]))));
        }

        private GmshMesh.Kind kind() {
            long type = in.integer();
            for (GmshMesh.Kind kind : GmshMesh.Kind.values()) {
                if (kind.type == type) {
                    return kind;
                }
            }
            throw in.refusal(
                    "elements of type " + type + " cannot be read; mesh in one or two dimensions, with order 1 or 2");
        }
    }
}
