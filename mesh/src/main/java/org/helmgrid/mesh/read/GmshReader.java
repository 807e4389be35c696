package org.helmgrid.mesh.read;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
        GmshInput in = new GmshInput(
                source, binary ? content : Text.decode(source, content).getBytes(StandardCharsets.UTF_8));
        return new Sections(in, new GmshMesh(new Sketch(source))).read();
    }

    private static final class Sections {
        private final GmshInput in;
        private final GmshMesh mesh;
        private final Map<GmshMesh.Tag, List<GmshMesh.Tag>> groupsOfEntity = new HashMap<>();
        private int version;

        Sections(GmshInput in, GmshMesh mesh) {
            this.in = in;
            this.mesh = mesh;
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
            return mesh.drawing();
        }

        private boolean section(String name) {
            switch (name) {
                case "$MeshFormat" -> format();
                case "$PhysicalNames" -> names();
                case "$Entities" -> entities();
                case "$Nodes" -> nodes();
                case "$Elements" -> elements();
                case "$PartitionedEntities", "$ParametricNodes" ->
                    throw in.refusal(name
                            + " cannot be read; save the mesh without partitions and without parametric coordinates");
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

        private void entities() {
            in.beginData();
            long[] counts = {in.size(), in.size(), in.size(), in.size()};
            for (int dimension = 0; dimension < counts.length; dimension++) {
                for (int i = in.counted(counts[dimension]); i > 0; i--) {
                    List<GmshMesh.Tag> groups = new ArrayList<>();
                    groupsOfEntity.put(new GmshMesh.Tag(dimension, in.integer()), groups);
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

        private void nodes() {
            for (int left = sectionCount(); left > 0; left--) {
                if (version == 2) {
                    mesh.node(in, in.integer());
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
                    List<GmshMesh.Tag> groups =
                            groupsOfEntity.getOrDefault(new GmshMesh.Tag(in.integer(), in.integer()), List.of());
                    GmshMesh.Kind kind = kind();
                    for (int i = in.counted(in.size()); i > 0; i--) {
                        in.size();
                        mesh.element(in, kind, sizes(kind.nodes), groups);
                    }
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
