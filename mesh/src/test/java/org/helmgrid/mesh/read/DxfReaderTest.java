package org.helmgrid.mesh.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.GeometryReader;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Drawings;
import org.helmgrid.mesh.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DxfReaderTest {
    private static final GeometryReader READER = new DxfReader();

    private final Drawing parts = Samples.read(READER, Samples.text("parts.dxf"));

    private static String entities(String groups) {
        return ("0 SECTION 2 ENTITIES " + groups + " 0 ENDSEC 0 EOF").replace(' ', '\n');
    }

    @Test
    void keepsCurvesExactAndConvertsTheUnit() {
        assertThat(parts.unit()).contains("millimetres");
        Samples.assertLengths(Samples.scene(parts, "Slot"), 0.04 + 0.01 * Math.PI);
        Samples.assertBox(Samples.scene(parts, "Slot"), -0.005, 0, 0.025, 0.01);
        Samples.assertBox(Samples.scene(parts, "Oval"), -0.005, 0.04, 0.005, 0.06);
        Samples.assertLengths(Samples.scene(parts, "Bend"), 0.01 * Math.PI);
        Samples.assertLengths(Samples.scene(parts, "Wedge"), 0.012);
        assertThat(parts.warnings()).singleElement().asString().contains("1 TEXT", "1 hidden LINE");
    }

    @Test
    void chainsALineWithAMirroredArc() {
        Scene dome = Samples.scene(parts, "Dome");
        Samples.assertBox(dome, -0.05, 0, -0.03, 0.01);
        assertThat(dome.locate(-0.04, 0.005)).isZero();
    }

    @Test
    void placesArraysOfBlocks() {
        Samples.assertBox(Samples.scene(parts, "Posts"), 0.098, 0, 0.102, 0.024);
        assertThat(Samples.scene(parts, "POST").bodies()).hasSize(3);
    }

    @Test
    void readsAPeriodicSpline() {
        // The uniform quadratic spline of a square touches the middle of each side.
        Scene scene = Samples.scene(
                Samples.read(
                        READER,
                        entities(
                                "0 SPLINE 71 2 40 0 40 1 40 2 40 3 40 4 40 5 40 6 40 7 40 8 10 0 20 0 10 2 20 0 10 2 20 2 10 0 20 2 10 0 20 0 10 2 20 0")));
        Samples.assertLengths(scene, 4 + 2 * Math.sqrt(2) * Math.log(1 + Math.sqrt(2)));
        assertThat(scene.bodies().get(0).closed()).isTrue();
    }

    @Test
    void aCircleWithinAnotherIsAHoleAndALineDrawnTwiceIsOne() {
        Samples.assertLengths(
                Samples.scene(
                        Samples.read(READER, entities("0 CIRCLE 10 0 20 0 40 1 0 CIRCLE 10 0 20 0 40 2")),
                        Samples.FLUID),
                6 * Math.PI);
        Samples.assertLengths(
                Samples.scene(Samples.read(READER, entities("0 LINE 10 0 20 0 11 1 21 0 0 LINE 10 1 20 0 11 0 21 0"))),
                1);
    }

    @Test
    void namesThePlaceOfAFault() {
        Samples.assertRefused(READER, entities("0 CIRCLE 10 0 20 nan 40 1"), "line 10", "'nan'");
        Samples.assertRefused(READER, entities("0 INSERT 2 Door 10 0 20 0"), "line 5", "Door");
        Samples.assertRefused(
                READER, entities("0 CIRCLE 10 0 20 0 40 1").replace("0\nENDSEC\n0\nEOF", ""), "cut short");
        Samples.assertRefused(READER, "AutoCAD Binary DXF\r\n", "text");
        assertThatThrownBy(() ->
                        Samples.read(READER, Samples.text("parts.dxf").replace(" 70\n3\n", " 70\n30000\n 71\n30000\n")))
                .isInstanceOf(LimitException.class);
    }

    private static Drawing drawing(String layers, String blocks, String entities) {
        return Samples.read(
                READER,
                ("0 SECTION 2 TABLES " + layers + " 0 ENDSEC 0 SECTION 2 BLOCKS " + blocks + " 0 ENDSEC ")
                                .replaceAll(" +", "\n")
                        + entities(entities));
    }

    private static String circle(String layer, int x, int radius) {
        return "0 CIRCLE 8 " + layer + " 10 " + x + " 20 0 40 " + radius;
    }

    private static Segment onlySegment(String groups) {
        List<Segment> segments = Samples.read(READER, entities(groups))
                .parts()
                .get(0)
                .outlines()
                .get(0)
                .segments();
        assertThat(segments).hasSize(1);
        return segments.get(0);
    }

    @Test
    void aFrozenLayerHidesAWholeInsertAndOneThatIsOffOnlyWhatInheritsIt() {
        String blocks = "0 BLOCK 2 POST " + circle("STEEL", 0, 2) + " " + circle("0", 9, 3) + " 0 ENDBLK"
                + " 0 BLOCK 2 ROW 0 INSERT 8 Old 2 POST 10 0 20 0 0 ENDBLK";
        for (String insert : List.of("8 old 2 POST", "8 NEW 2 ROW")) {
            String entities = circle("WALL", -9, 1) + " 0 INSERT " + insert + " 10 0 20 0";
            Samples.assertLengths(Samples.scene(drawing("0 LAYER 2 OLD 70 1", blocks, entities)), 2 * Math.PI);
            Samples.assertLengths(
                    Samples.scene(drawing("0 LAYER 2 OLD 62 -7", blocks, entities)), 2 * Math.PI, 4 * Math.PI);
        }
    }

    @Test
    void anInsertsLayerSelectsItsNestedBlocks() {
        Drawing drawing = drawing(
                "",
                "0 BLOCK 2 POST " + circle("STEEL", 0, 2)
                        + " 0 ENDBLK 0 BLOCK 2 ROW 0 INSERT 8 PARTS 2 POST 10 0 20 0 0 ENDBLK",
                circle("WALL", 9, 1) + " 0 INSERT 8 FENCE 2 ROW 10 0 20 0");
        assertThat(drawing.parts().get(1).names()).containsExactly("STEEL", "POST", "ROW", "PARTS", "FENCE");
        Samples.assertLengths(Samples.scene(drawing, "FENCE"), 4 * Math.PI);
    }

    @ParameterizedTest
    @ValueSource(strings = {"WALL", "Wall", "wall"})
    void layerNamesHaveNoLetterCase(String name) {
        Drawing drawing =
                drawing("", "", circle("WALL", 0, 1) + " " + circle("Wall", 5, 2) + " " + circle("ROAD", 20, 3));
        Samples.assertLengths(Samples.scene(drawing, name), 2 * Math.PI, 4 * Math.PI);
        assertThat(Drawings.bodies("site", drawing, Boundary.soft(), Map.of(name, Boundary.hard())))
                .extracting(body -> body.sides().get(0).boundary())
                .containsExactly(Boundary.hard(), Boundary.hard(), Boundary.soft());
    }

    @ParameterizedTest
    @CsvSource({
        "AC1015, ANSI_1251, windows-1251, Стена, Стена",
        "AC1015, ansi_1250, windows-1250, Ściana, Ściana",
        "AC1009, dos866, IBM866, Стена, Стена",
        "AC1015, ANSI_932, windows-31j, 表の壁, 表の壁",
        "AC1015, ANSI_949, x-windows-949, 방음벽, 방음벽",
        "AC1015, ANSI_950, Big5, 隔音牆, 隔音牆",
        // These two bytes are valid UTF-8 as well.
        "AC1018, ANSI_936, GBK, 墙, 墙",
        "AC1018, ANSI_936, UTF-8, 外墙, 外墙",
        "AC1015, ANSI_1252, UTF-8, Süd, Süd",
        "AC1021, ANSI_936, UTF-8, Süd, Süd",
        "AC1015, ANSI_1252, US-ASCII, \\U+5899\\M+5C7BD, 墙墙"
    })
    void honoursTheCodePage(String version, String page, String charset, String written, String name) {
        String header = "0 SECTION 2 HEADER 9 $ACADVER 1 " + version + " 9 $DWGCODEPAGE 3 " + page + " 0 ENDSEC ";
        Drawing drawing = READER.read(
                "sample",
                (header.replace(' ', '\n') + entities(circle(written, 0, 1))).getBytes(Charset.forName(charset)));
        assertThat(drawing.names()).containsExactly(name);
        assertThat(drawing.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "359.999, 0.001, 0.002",
        "179.999, -179.999, 0.002",
        "359.998, 0, 0.002",
        "350, 10, 20",
        "0, 360, 360",
        "360, 0, 360",
        "0, 359.999, 360"
    })
    void anArcRunsCounterClockwiseFromItsStart(double from, double to, double degrees) {
        assertThat(onlySegment("0 ARC 10 0 20 0 40 1 50 " + from + " 51 " + to).length())
                .isCloseTo(Math.toRadians(degrees), within(1e-12));
    }

    @Test
    void soDoesAnArcOfAnEllipse() {
        String round = "0 ELLIPSE 10 0 20 0 11 1 21 0 40 1 ";
        assertThat(onlySegment(round + "41 6.28317 42 0.00001").length())
                .isCloseTo(2 * Math.PI - 6.28316, within(1e-12));
        assertThat(onlySegment(round + "41 6.283185 42 0").length()).isCloseTo(2 * Math.PI, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "width, 0 LWPOLYLINE 10 0 20 0 40 0 41 0 10 1 20 0 40 0.2 41 0.2 10 1 20 1",
        "width, 0 LWPOLYLINE 10 0 20 0 40 0 41 0.2 10 1 20 0",
        "width, 0 POLYLINE 0 VERTEX 10 0 20 0 0 VERTEX 10 1 20 0 41 0.2 0 VERTEX 10 1 20 1",
        "plan, 0 POLYLINE 70 8 0 VERTEX 10 0 20 0 30 0 0 VERTEX 10 1 20 0 30 2",
        "plan, 0 SPLINE 71 1 40 0 40 0 40 1 40 1 10 0 20 0 30 0 10 1 20 0 30 2",
        "plan, 0 LINE 10 0 20 0 30 0 11 1 21 0 31 2",
        "plan, 0 CIRCLE 10 0 20 0 30 0 40 1 0 LWPOLYLINE 38 2 10 0 20 0 10 1 20 0"
    })
    void warnsOfWhatAPlaneCurveLacks(String word, String groups) {
        assertThat(Samples.read(READER, entities(groups)).warnings())
                .singleElement()
                .asString()
                .contains(word);
    }

    @Test
    void aDrawingAtOneHeightIsFlatHoweverItGetsThere() {
        assertThat(drawing(
                                "",
                                "0 BLOCK 2 POST 30 1 0 CIRCLE 10 0 20 0 30 2 40 1 0 ENDBLK",
                                "0 LINE 10 3 20 0 30 5 11 4 21 0 31 5 0 CIRCLE 10 9 20 0 30 -5 40 1 230 -1 0 INSERT 2 POST 10 0 20 0 30 3 43 2")
                        .warnings())
                .isEmpty();
    }

    @Test
    void interpolatesFitPointsAndSaysSo() {
        Drawing arch = Samples.read(READER, entities("0 SPLINE 71 3 11 -1 21 0 11 0 21 1 11 1 21 0"));
        assertThat(arch.warnings()).singleElement().asString().contains("interpolat");
        // The natural spline is y = 1 − 3x²/2 + |x|³/2.
        assertThat(arch.parts()
                        .get(0)
                        .outlines()
                        .get(0)
                        .segments()
                        .get(1)
                        .at(0.5)
                        .distance(new Point(0.5, 0.6875)))
                .isLessThan(1e-14);
        Segment bend = onlySegment("0 SPLINE 12 0 22 5 13 0 23 -1 11 0 21 0 11 2 21 0");
        assertThat(bend.at(0.5).distance(new Point(1, 0.5))).isLessThan(1e-14);
    }

    @Test
    void aClosedSplineByFitPointsIsSmoothAllRound() {
        List<Segment> spans = Samples.read(READER, entities("0 SPLINE 70 1 11 0 21 0 11 4 21 0 11 5 21 3 11 1 21 2"))
                .parts()
                .get(0)
                .outlines()
                .get(0)
                .segments();
        assertThat(spans).hasSize(4);
        for (int i = 0; i < 4; i++) {
            Segment before = spans.get(i);
            Segment after = spans.get((i + 1) % 4);
            assertThat(curvature(before, 1)).isCloseTo(curvature(after, 0), within(1e-5));
            assertThat(before.derivative(1).cross(after.derivative(0))).isCloseTo(0, within(1e-12));
        }
    }

    private static double curvature(Segment segment, double end) {
        double step = end == 0 ? 1e-7 : -1e-7;
        Point velocity = segment.derivative(end);
        return velocity.cross(segment.derivative(end + step)) / step / Math.pow(velocity.norm(), 3);
    }
}
