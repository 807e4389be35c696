package org.helmgrid.mesh.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteOrder;
import java.util.List;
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

    /** The unit square as two triangles in version 2, with those elements before them. */
    private static String square(String... elements) {
        return "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n4\n1 0 0 0\n2 1 0 0\n3 1 1 0\n4 0 1 0\n$EndNodes\n$Elements\n"
                + (elements.length + 2) + "\n" + String.join("\n", elements)
                + "\n8 2 2 7 1 1 2 3\n9 2 2 7 1 1 3 4\n$EndElements\n";
    }

    private static String squareWithDiagonalIn(int group) {
        return square("1 1 2 0 1 1 2", "2 1 2 0 1 2 3", "3 1 2 0 1 3 4", "4 1 2 0 1 4 1", "5 1 2 " + group + " 2 1 3");
    }

    @Test
    void readsParametricNodes() {
        String text = square().replace("Nodes", "ParametricNodes")
                .replace(
                        "1 0 0 0\n2 1 0 0\n3 1 1 0\n4 0 1 0",
                        "1 0 0 0 0 1\n2 1 0 0 1 1 0.5\n3 1 1 0 2 1 0.5 0.5\n4 0 1 0 3 1");
        Samples.assertLengths(Samples.scene(Samples.read(READER, text)), 4);
    }

    @Test
    void readsPartitionsWithoutTheCutsBetweenThem() {
        String text = Samples.text("partitions41.msh");
        Drawing drawing = Samples.read(READER, text);
        Samples.assertLengths(Samples.scene(drawing.select(List.of("rim")), Samples.FLUID), 4);
        assertThat(drawing.parts()).hasSize(1);
        assertThat(drawing.warnings()).isEmpty();
        assertThat(Samples.read(READER, text.replace("$PartitionedEntities\n2", "$PartitionedEntities\n3"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("only 2 of the mesh's 3 partitions");
    }

    @Test
    void aCurveInsideASurfaceCountsOnlyIfItHasAGroup() {
        Drawing unnamed = Samples.read(READER, squareWithDiagonalIn(0));
        Samples.assertLengths(Samples.scene(unnamed, Samples.FLUID), 4);
        assertThat(unnamed.warnings()).singleElement().asString().contains("1 line element inside");
        Drawing named = Samples.read(READER, squareWithDiagonalIn(5));
        assertThat(named.warnings()).singleElement().asString().contains("'5'", "inside");
        Samples.assertLengths(Samples.scene(named, "5"), Math.sqrt(2));
        assertThatThrownBy(() -> Samples.scene(named, Samples.FLUID))
                .hasMessageContainingAll("three curves meet", "inside");
    }

    @Test
    void aFaceInSeveralGroupsIsOneFace() {
        String again = "1 2 2 6 1 3 2 1";
        Drawing drawing = Samples.read(READER, square(again));
        Scene scene = Scene.of(Drawings.bodies("box", drawing, Boundary.soft(), Map.of("6", Boundary.hard())), false);
        Samples.assertLengths(scene, 4);
        assertThat(scene.warnings()).isEmpty();
        assertThat(scene.bodies().get(0).sides())
                .filteredOn(side -> side.boundary().equals(Boundary.hard()))
                .hasSize(2);
        Samples.assertLengths(Samples.scene(drawing, "7"), 4);
        assertThat(Samples.read(READER, square(again, "2 1 2 1 1 1 2")).warnings())
                .singleElement()
                .asString()
                .contains("3 edges without");
    }
}
