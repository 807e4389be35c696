package org.helmgrid.mesh.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.GeometryReader;
import org.junit.jupiter.api.Test;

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
}
