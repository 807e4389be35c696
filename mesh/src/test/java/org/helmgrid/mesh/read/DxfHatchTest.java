package org.helmgrid.mesh.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Drawings;
import org.helmgrid.mesh.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DxfHatchTest {
    private static final String TRIANGLE = "92 3 72 0 73 1 93 3 10 0 20 0 10 4 20 0 10 4 20 3 97 0";

    private static String file(String groups) {
        return ("0 SECTION 2 ENTITIES " + groups + " 0 ENDSEC 0 EOF").replace(' ', '\n');
    }

    private static Drawing read(String groups) {
        return Samples.read(new DxfReader(), file(groups));
    }

    private static String hatch(int style, String... paths) {
        return "0 HATCH 8 FILL 10 0 20 0 30 0 2 SOLID 70 1 91 " + paths.length + " " + String.join(" ", paths) + " 75 "
                + style + " 76 1 98 1 10 77 20 77";
    }

    private static String disc(int flags, int radius) {
        return "92 " + flags + " 93 1 72 2 10 0 20 0 40 " + radius + " 50 0 51 360 73 1 97 0";
    }

    @ParameterizedTest
    @CsvSource({
        "92 3 72 1 73 1 93 3 10 0 20 0 42 0 10 1 20 0 42 0.41421356237309503 10 0 20 1 42 0",
        "92 1 93 3 72 1 10 0 20 0 11 1 21 0 72 2 10 0 20 0 40 1 50 0 51 90 73 1 72 1 10 0 20 1 11 0 21 0",
        "92 1 93 3 72 1 10 0 20 0 11 0 21 1 72 2 10 0 20 0 40 1 50 270 51 360 73 0 72 1 10 1 20 0 11 0 21 0",
        "92 1 93 3 72 1 10 1 20 0 11 0 21 0 72 2 10 0 20 0 40 1 50 0 51 90 73 1 72 1 10 0 20 0 11 0 21 1",
        "92 1 93 2 72 3 10 0 20 0 11 0 21 1 40 1 50 270 51 360 73 1 72 1 10 0 20 1 11 0 21 0",
        "92 1 93 2 72 1 10 0 20 0 11 1 21 0 72 4 94 2 73 1 74 0 95 6 96 3 40 0 40 0 40 0 40 1 40 1 40 1 10 1 20 0 42 1 10 1 20 1 42 0.7071067811865476 10 0 20 1 42 1 97 0"
    })
    void readsAQuarterDiscFromEveryKindOfEdge(String path) {
        Scene scene = Samples.scene(read(hatch(0, path + " 97 0")), Samples.FLUID);
        Samples.assertLengths(scene, 2 + Math.PI / 2);
        Samples.assertBox(scene, 0, 0, 1, 1);
    }

    @Test
    void anEllipticEdgeEndsInTheDirectionThatItStates() {
        Scene scene = Samples.scene(read(hatch(0, "92 1 93 1 72 3 10 0 20 0 11 2 21 0 40 0.5 50 -45 51 45 73 1")));
        double corner = Math.sqrt(0.8);
        Samples.assertBox(scene, corner, -corner, 2, corner);
    }

    @ParameterizedTest
    @CsvSource({"0, 7", "1, 6", "2, 4"})
    void theStyleDecidesOnIslands(int style, double radii) {
        Drawing drawing = read(hatch(style, disc(1, 4), disc(16, 2), disc(0, 1), disc(8, 3)));
        assertThat(drawing.parts().get(0).outlines().stream()
                        .mapToDouble(loop -> loop.segments().get(0).length())
                        .sum())
                .isCloseTo(2 * Math.PI * radii, within(1e-12));
        assertThat(Samples.scene(drawing, Samples.FLUID).locate(1.5, 0)).isEqualTo(style == 2 ? 0 : Scene.OUTSIDE);
    }

    @Test
    void aHatchWithinItsDrawnOutlineOnlyLendsItsName() {
        Drawing drawing = read(hatch(0, TRIANGLE.replace("20 3", "20 3.000001"))
                + " 0 LWPOLYLINE 8 WALL 70 1 10 4 20 3 10 4 20 0 10 0 20 0 0 CIRCLE 10 9 20 0 40 1");
        Scene scene =
                Scene.of(Drawings.bodies("site", drawing, Boundary.soft(), Map.of("WALL", Boundary.hard())), false);
        Samples.assertLengths(scene, 12, 2 * Math.PI);
        assertThat(scene.warnings()).isEmpty();
        assertThat(drawing.warnings()).isEmpty();
        Samples.assertLengths(Samples.scene(drawing, "FILL"), 12);
    }

    @Test
    void aHatchBetweenLongerCurvesIsSkippedAloudAndOneBesideThemIsRead() {
        String lines = " 0 LINE 10 -1 20 0 11 9 21 0 0 LINE 10 4 20 -1 11 4 21 9";
        assertThat(read(hatch(0, TRIANGLE) + lines).names()).contains("FILL");
        assertThat(read(hatch(0, TRIANGLE) + lines + " 0 LINE 10 0 20 0 11 8 21 6")
                        .warnings())
                .singleElement()
                .asString()
                .contains("1 HATCH");
    }

    @Test
    void refusesADamagedBoundary() {
        Samples.assertRefused(new DxfReader(), file(hatch(0, TRIANGLE).replace("91 1", "91 2")), "line 5", "paths");
        Samples.assertRefused(new DxfReader(), file(hatch(0, "92 1 93 1 72 9")), "HATCH", "no line, arc");
    }
}
