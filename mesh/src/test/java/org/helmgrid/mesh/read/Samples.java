package org.helmgrid.mesh.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.GeometryReader;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Drawings;
import org.helmgrid.mesh.scene.Scene;

/** The sample files, and short ways to a scene from them. */
final class Samples {
    static final Boundary FLUID = Boundary.fluid(2, 2);

    private Samples() {}

    static byte[] bytes(String name) {
        try (InputStream in = Samples.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String text(String name) {
        return new String(bytes(name), StandardCharsets.UTF_8);
    }

    static Drawing read(GeometryReader reader, String text) {
        return reader.read("sample", text.getBytes(StandardCharsets.UTF_8));
    }

    static Scene scene(Drawing drawing, Boundary boundary) {
        return Scene.of(Drawings.bodies("sample", drawing, boundary), false);
    }

    static Scene scene(Drawing drawing, String... selection) {
        return scene(selection.length == 0 ? drawing : drawing.select(List.of(selection)), Boundary.hard());
    }

    static void assertLengths(Scene scene, double... lengths) {
        assertThat(scene.bodies().stream().mapToDouble(Body::length).toArray())
                .containsExactly(lengths, within(1e-9 * lengths[0]));
    }

    static void assertBox(Scene scene, double... corners) {
        assertThat(new double[] {
                    scene.lower().x(),
                    scene.lower().y(),
                    scene.upper().x(),
                    scene.upper().y()
                })
                .containsExactly(corners, within(1e-10));
    }

    static void assertRefused(GeometryReader reader, String text, String... words) {
        assertThatThrownBy(() -> scene(read(reader, text)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
    }

    /** The triangle with sides 3, 4 and 5 as a binary Gmsh file, its lines in the group "rim". */
    static byte[] binaryMesh(boolean modern, ByteOrder order) {
        ByteBuffer out = ByteBuffer.allocate(1000).order(order);
        pack(
                out,
                "$MeshFormat\n" + (modern ? "4.1" : "2.2") + " 1 8\n",
                1,
                "\n$EndMeshFormat\n$PhysicalNames\n1\n1 10 \"rim\"\n$EndPhysicalNames\n");
        if (modern) {
            pack(out, "$Entities\n", 0L, 1L, 0L, 0L, 7, 0.0, 0.0, 0.0, 4.0, 3.0, 0.0, 1L, 10, 0L, "\n$EndEntities\n");
            pack(
                    out,
                    "$Nodes\n",
                    1L,
                    3L,
                    1L,
                    3L,
                    1,
                    7,
                    1,
                    3L,
                    1L,
                    2L,
                    3L,
                    0.0,
                    0.0,
                    0.0,
                    0.1,
                    4.0,
                    0.0,
                    0.0,
                    0.2,
                    4.0,
                    3.0,
                    0.0,
                    0.3,
                    "\n$EndNodes\n");
            pack(
                    out,
                    "$Elements\n",
                    1L,
                    3L,
                    1L,
                    3L,
                    1,
                    7,
                    1,
                    3L,
                    1L,
                    1L,
                    2L,
                    2L,
                    1L,
                    3L,
                    3L,
                    2L,
                    3L,
                    "\n$EndElements\n");
        } else {
            pack(out, "$Nodes\n3\n", 1, 0.0, 0.0, 0.0, 2, 4.0, 0.0, 0.0, 3, 4.0, 3.0, 0.0, "\n$EndNodes\n");
            pack(out, "$Elements\n3\n", 1, 3, 2, 1, 10, 7, 1, 2, 2, 10, 7, 1, 3, 3, 10, 7, 2, 3, "\n$EndElements\n");
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    private static void pack(ByteBuffer out, Object... values) {
        for (Object value : values) {
            if (value instanceof Integer number) {
                out.putInt(number);
            } else if (value instanceof Long number) {
                out.putLong(number);
            } else if (value instanceof Double number) {
                out.putDouble(number);
            } else {
                out.put(value.toString().getBytes(StandardCharsets.US_ASCII));
            }
        }
    }
}
