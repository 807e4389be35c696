package org.helmgrid.mesh.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.GeometryReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MapReadersTest {
    private static final GeometryReader WKT = new WktReader();
    private static final GeometryReader JSON = new GeoJsonReader();

    @Test
    void readsASequenceOfWktFarFromTheOrigin() {
        Drawing drawing = Samples.read(WKT, Samples.text("site.wkt"));
        Samples.assertLengths(Samples.scene(drawing), 40, 5);
        Samples.assertLengths(Samples.scene(drawing, Samples.FLUID), 44 + Math.sqrt(8), 5);
        assertThat(drawing.warnings()).singleElement().asString().contains("1 Point");
    }

    @Test
    void readsWktInAColumn() {
        Drawing drawing = Samples.read(WKT, Samples.text("site.csv"));
        assertThat(drawing.names()).containsExactly("Hall \"A\"", "7", "Fence", "9");
        Samples.assertLengths(Samples.scene(drawing), 12, 12, 10);
        assertThat(drawing.warnings()).singleElement().asString().contains("1 row without geometry");
        Samples.assertLengths(Samples.scene(Samples.read(WKT, "name\tWKT\na\tpolygon((0 0,4 0,4 3))")), 12);
        Samples.assertLengths(Samples.scene(Samples.read(WKT, "WKT\nPOLYGON((0 0,4 0,4 3,0 0))\n")), 12);
    }

    @Test
    void readsGeoJsonWithNamesAndHoles() {
        Drawing drawing = Samples.read(JSON, Samples.text("site.geojson"));
        Samples.assertLengths(Samples.scene(drawing, "fence"), 10);
        Samples.assertLengths(Samples.scene(drawing.select(List.of("4")), Samples.FLUID), 52);
        assertThat(drawing.warnings()).singleElement().asString().contains("1 Point", "1 feature without geometry");
    }

    @Test
    void warnsOfDegrees() {
        assertThat(Samples.read(WKT, "POLYGON ((8.541 47.376, 8.542 47.376, 8.542 47.377, 8.541 47.376))")
                        .warnings())
                .singleElement()
                .asString()
                .contains("degrees");
        assertThat(Samples.read(JSON, "{\"type\":\"LineString\",\"coordinates\":[[-0.1,51.5],[-0.11,51.5]]}")
                        .warnings())
                .singleElement()
                .asString()
                .contains("degrees");
    }

    @Test
    void namesThePlaceOfAFault() {
        Samples.assertRefused(WKT, "POINT (0 0)\nPOLYGON ((0 0, 1 0, 1 1", "line 2", "brackets");
        Samples.assertRefused(WKT, "LINESTRING (0 0, NaN 1)", "line 1", "not finite");
        Samples.assertRefused(WKT, "CIRCULARSTRING (0 0, 1 1, 2 0)", "line 1", "short lines");
        Samples.assertRefused(WKT, "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (3 1, 5 1, 3 2, 3 1))", "(3, 1)", "crosses");
        Samples.assertRefused(JSON, "{\"type\": \"Polygon\",\n\"type\": \"Point\"}", "line 2", "Duplicate");
        Samples.assertRefused(JSON, Samples.text("site.geojson").replace("[26, 0]", "[26]"), "feature 2", "[26]");
    }

    @Test
    void refusesDeepNesting() {
        assertThatThrownBy(() -> Samples.read(WKT, "GEOMETRYCOLLECTION(".repeat(9999)))
                .isInstanceOf(LimitException.class);
        assertThatThrownBy(() -> Samples.read(JSON, "[".repeat(9999))).isInstanceOf(LimitException.class);
    }

    private static String line(String members, String coordinates) {
        return "{" + members + "\"type\": \"LineString\", \"coordinates\": " + coordinates + "}";
    }

    @Test
    void warnsThatOnlyThePlanIsUsed() {
        for (Drawing drawing : List.of(
                Samples.read(WKT, "POLYGON Z ((0 0 0, 4 0 0, 4 3 2, 0 0 0))"),
                Samples.read(WKT, "POLYGON ((0 0 0, 4 0 0, 4 3 2))"),
                Samples.read(WKT, "LINESTRING ZM (0 0 0 1, 12 0 2 1)"),
                Samples.read(JSON, line("", "[[0, 0, 0], [12, 0, 2]]")))) {
            assertThat(drawing.warnings()).singleElement().asString().contains("z runs from 0 to 2", "plan");
            Samples.assertLengths(Samples.scene(drawing), 12);
        }
        assertThat(Samples.read(WKT, "LINESTRING Z (0 0 7, 12 0 7)\nLINESTRING M (0 1 0, 12 1 12)")
                        .warnings())
                .isEmpty();
        assertThat(Samples.read(JSON, line("", "[[0, 0, 7], [12, 0, 7], [12, 1]]"))
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"4326, degrees", "4258, degrees", "6668, degrees", "3857, Mercator"})
    void warnsOfAStatedSystemThatIsNotInTrueLengths(int code, String word) {
        String square = "POLYGON((0 0, 2 0, 2 1, 0 0))";
        String points = "[[0, 0], [2, 1]]";
        for (Drawing drawing : List.of(
                Samples.read(WKT, "SRID=" + code + ";" + square + "\n" + square),
                Samples.read(WKT, "id,wkt\n1,\"srid=" + code + ";" + square + "\""),
                Samples.read(
                        JSON,
                        line("\"crs\": {\"properties\": {\"name\": \"urn:ogc:def:crs:EPSG::" + code + "\"}},", points)),
                Samples.read(JSON, line("\"crs\": {\"properties\": {\"code\": " + code + "}},", points)))) {
            assertThat(drawing.warnings()).singleElement().asString().contains(word, "project them");
        }
    }

    @Test
    void knowsAProjectionFromTheDefaultSystem() {
        assertThat(Samples.read(WKT, "SRID=4647;LINESTRING(32500000 5600000, 32500010 5600000)")
                        .warnings())
                .isEmpty();
        assertThat(Samples.read(
                                JSON,
                                line(
                                        "\"crs\": {\"properties\": {\"name\": \"urn:ogc:def:crs:OGC:1.3:CRS84\"}},",
                                        "[[0, 0], [2, 1]]"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("degrees");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A\nB", "\036A\n\036B\n", "[A, B,]", "// walls\n[A, /* and */ B] # end"})
    void readsSequencesCommentsAndTrailingCommas(String pattern) {
        String text = pattern.replace("A", line("", "[[0, 0], [3, 4],],")).replace("B", line("", "[[9, 0], [9, 2]]"));
        assertThat(JSON.recognises(text.getBytes(StandardCharsets.UTF_8))).isTrue();
        Samples.assertLengths(Samples.scene(Samples.read(JSON, text)), 5, 2);
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Стена", "windows-31j, 防音壁", "GBK, 隔音墙"})
    void saysThatNamesInAnUnstatedCodePageAreAGuess(String charset, String name) {
        Map<GeometryReader, String> files = Map.of(
                WKT,
                "name,wkt\nlining,\"LINESTRING(0 0, 3 4)\"",
                JSON,
                "{\"type\": \"Feature\", \"id\": \"lining\", \"geometry\": " + line("", "[[0, 0], [3, 4]]") + "}",
                new GmshReader(),
                Samples.text("box22.msh"));
        files.forEach((reader, text) -> {
            String named = text.replace("lining", name);
            Drawing drawing = reader.read("sample", named.getBytes(Charset.forName(charset)));
            assertThat(drawing.warnings()).singleElement().asString().contains("code page", "UTF-8");
            assertThatThrownBy(() -> drawing.select(List.of(name))).hasMessageContainingAll("code page", "UTF-8");
            assertThat(Samples.read(reader, named).select(List.of(name)).warnings())
                    .isEmpty();
        });
    }
}
