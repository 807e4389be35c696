package org.helmgrid.mesh.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.helmgrid.api.LimitException;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.GeometryReader;
import org.helmgrid.mesh.scene.Scene;
import org.junit.jupiter.api.Test;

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
}
