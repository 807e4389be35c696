package org.helmgrid.mesh.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteOrder;
import java.util.Map;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.GeometryReader;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Drawings;
import org.helmgrid.mesh.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GmshReaderTest {
    private static final GeometryReader READER = new GmshReader();

    @Test
    void chainsLinesInAnyOrderAndGivesConditionsByName() {
        Drawing drawing = Samples.read(READER, Samples.text("box22.msh"));
        Scene scene = Scene.of(
                Drawings.bodies("box", drawing, Boundary.soft(), Map.of("rigid walls", Boundary.hard())), false);
        double parabola = Math.sqrt(5) + Math.log(2 + Math.sqrt(5)) / 2;
        Samples.assertLengths(scene, 4 + parabola);
        Samples.assertBox(scene, 0, 0, 2, 2);
        assertThat(scene.bodies().get(0).sides())
                .allMatch(side -> side.segment().straight() == side.boundary().equals(Boundary.hard()));
        assertThat(Samples.scene(drawing, "lining").bodies()).singleElement().matches(body -> !body.closed());
    }

    @Test
    void refusesConditionsThatWouldNotBeApplied() {
        Drawing drawing = Samples.read(READER, Samples.text("box22.msh"));
        assertThatThrownBy(() -> Drawings.bodies("box", drawing, Boundary.soft(), Map.of("linning", Boundary.hard())))
                .hasMessageFindingMatch("linning.*: lining");
        assertThatThrownBy(() -> Drawings.bodies(
                        "box",
                        drawing,
                        Boundary.soft(),
                        Map.of("rigid walls", Boundary.hard(), "all", Boundary.soft())))
                .hasMessageContaining("'all' would apply nowhere");
    }

    @Test
    void takesTheBoundaryOfFacesWhereThereAreNoLines() {
        Drawing drawing = Samples.read(READER, Samples.text("faces41.msh"));
        Samples.assertLengths(Samples.scene(drawing, Samples.FLUID), 6);
        Samples.assertBox(Samples.scene(drawing, "right"), 1, 0, 2, 1);
    }

    @ParameterizedTest
    @CsvSource({"true,true", "true,false", "false,true", "false,false"})
    void readsBinaryFiles(boolean modern, boolean little) {
        Samples.assertLengths(
                Samples.scene(
                        READER.read(
                                "sample",
                                Samples.binaryMesh(modern, little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)),
                        "rim"),
                12);
    }

    @Test
    void namesThePlaceOfAFault() {
        String text = Samples.text("box22.msh");
        Samples.assertRefused(READER, text.replace("2.2 0", "4.0 0"), "line 2", "msh41");
        Samples.assertRefused(READER, text.replace("3 4 9", "3 4 8"), "line 22", "node 8");
        Samples.assertRefused(READER, text.replace("9 1 2 0", "9 1 2 1"), "not flat");
        Samples.assertRefused(READER, text.replace("$EndElements", ""), "cut short");
    }
}
