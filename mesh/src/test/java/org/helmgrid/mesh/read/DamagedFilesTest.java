package org.helmgrid.mesh.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.GeometryReader;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Drawings;
import org.helmgrid.mesh.scene.Scene;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is done to a file, it gives a scene or a refusal of one line that names it. */
class DamagedFilesTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 150);
    private static final List<String> WORDS = List.of(
            "0",
            "-1",
            "1",
            "2",
            "0.5",
            "1e308",
            "-1e-320",
            "1e-13",
            "1e13",
            "NaN",
            "99999999999999999999",
            "2147483647",
            "",
            "\n",
            "\"",
            "(",
            "]",
            ",",
            "<");

    static Stream<Arguments> samples() {
        Map<String, GeometryReader> readers = new TreeMap<>(Map.of(
                "wall.csv",
                new PointListReader(),
                "foil.dat",
                new PointListReader(),
                "site.wkt",
                new WktReader(),
                "site.csv",
                new WktReader(),
                "site.geojson",
                new GeoJsonReader(),
                "box22.msh",
                new GmshReader(),
                "faces41.msh",
                new GmshReader(),
                "parts.svg",
                new SvgReader(),
                "parts.dxf",
                new DxfReader()));
        readers.put("hatches.dxf", new DxfReader());
        readers.put("partitions41.msh", new GmshReader());
        return Stream.concat(
                readers.entrySet().stream()
                        .map(entry -> Arguments.of(entry.getKey(), entry.getValue(), Samples.bytes(entry.getKey()))),
                Stream.of(true, false)
                        .map(modern -> Arguments.of(
                                "binary-" + modern,
                                new GmshReader(),
                                Samples.binaryMesh(modern, ByteOrder.LITTLE_ENDIAN))));
    }

    private static String damage(String text, Random random) {
        int at = random.nextInt(text.length() + 1);
        int end = Math.min(text.length(), at + random.nextInt(30));
        Matcher number = Pattern.compile("[\\d.]+").matcher(text);
        return switch (random.nextInt(7)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, at) + text.substring(end);
            case 2 -> text.substring(0, end) + text.substring(at);
            case 3 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(Math.min(at + 1, end));
            default ->
                number.find(at)
                        ? text.substring(0, number.start())
                                + WORDS.get(random.nextInt(WORDS.size()))
                                + text.substring(number.end())
                        : text;
        };
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("samples")
    void givesASceneOrAClearRefusal(String name, GeometryReader reader, byte[] original) {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed * 7919L);
            String text = new String(original, StandardCharsets.ISO_8859_1);
            for (int i = random.nextInt(3); i >= 0; i--) {
                text = damage(text, random);
            }
            byte[] content = text.getBytes(StandardCharsets.ISO_8859_1);
            try {
                reader.recognises(content);
                Scene scene =
                        Samples.scene(reader.read("sample", content), seed % 2 == 0 ? Boundary.hard() : Samples.FLUID);
                assertThat(scene.bodies())
                        .as(text)
                        .isNotEmpty()
                        .allMatch(body -> body.length() > 0 && Double.isFinite(body.length()));
            } catch (InputException | LimitException e) {
                assertThat(e.getMessage()).as(text).contains("sample").doesNotContain("Exception", "\n");
            } catch (RuntimeException e) {
                throw new AssertionError(name + " with seed " + seed, e);
            }
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("samples")
    void isPickedByContentWhateverItsName(String name, GeometryReader reader, byte[] content, @TempDir Path folder)
            throws IOException {
        Drawing drawing = Drawings.read(Files.write(folder.resolve(name + ".txt"), content));
        assertThat(Samples.scene(drawing).upper())
                .isEqualTo(Samples.scene(reader.read(name, content)).upper());
    }
}
