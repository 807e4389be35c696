package org.helmgrid.mesh.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.GeometryReader;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.mesh.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointListReaderTest {
    private static final GeometryReader READER = new PointListReader();
    private static final List<Point> POINTS = List.of(new Point(0, 0.5), new Point(1.5, -2), new Point(3, 4.25));

    private static List<Point> points(String text, Charset charset) {
        return PointListReader.points("sample", text.getBytes(charset), warning -> {});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,0.5\n1.5,-2\n3,4.25",
                "0 , 0.5\r1.5 , -2\r3 , 4.25\r\032",
                "0, 0.5,\n\n,,\n1.5, −2,\n+3, 4.25,\n",
                "x;y\r\n0;0,5\r\n1,5;-2\r\n3;4,25\r\n;\r\n",
                "sep=;\nx;y\n0;0.5\n1.5;-2\n3;4.25",
                "0 0,5\n1,5 -2\n3 4,25",
                "\"x\",\"y\"\n\"0\",\"0,5\"\n\"1,5\",\"-2\"\n=\"3\",\"4,25\"",
                "Survey,2024,5\n\nid,Y,X\n1,0.5,0\n2,-2,1.5\n3,4.25,3",
                "X (m)\tY (m)\tZ (m)\n0\t0.5\t7\n1.5\t-2\t7\n3\t4.25\t7",
                "# Y [cm]  X [cm]\n50 0\n# a remark\n-200 150\n425 300",
                "x,pos_y,x_error\ncm,cm,cm\n0,50,1\n150,-200,1\n300,425,1",
                "Northing|Easting\n0.5|0\n-2|1.5\n4.25|3",
                "x/c z/c\n0 .5\n1.5 -2.\n3 4.25",
                " 0.0D+00 5.0D-01\n 1.5d0-2.0000D+00\n 0.30000+001 4.25E0",
                "1 0 0.5\n2 1.5 -2\n3 3 4.25",
                "0 0.5 0\n1.5 -2 0\n3 4.25 0",
                "A,0,0.5\nB,1.5,-2\nC,3,4.25",
                "NACA 0012\n3\n0 0.5\n1.5 -2\n3 4.25\n\nMeasured in May, by laser.",
                "x y coordinates of the wall\n0 0.5\n1.5 -2\n3 4.25"
            })
    void readsEverySpellingAlike(String text) {
        assertThat(points(text, StandardCharsets.UTF_8)).isEqualTo(POINTS);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsEveryEncodingAlike(String charset, boolean marked) {
        String text = (marked ? "\uFEFF" : "") + "Y (µm);X (µm)\n500000;0\n-2000000;1500000\n4250000;3000000\n";
        assertThat(points(text, Charset.forName(charset))).isEqualTo(POINTS);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "0,0/1,NaN/1,1/0,1 @ line 2 @ finite",
                "0,0/1,0/1,1/0,1e999 @ line 4 @ finite",
                "0.o,0/1,0/1,1/0,1 @ line 1 @ 0.o",
                "x,y/0,0/1,0/1,1/0 @ line 5 @ missing",
                "x,y/0,0/#REF!,0/1,1/0,1 @ line 3 @ #REF!",
                "0,0/1,0/next body/1,1/0,1 @ line 3 @ next body",
                "x,y/0,5,0,5/1,5,0,5/1,5,1,5 @ line 2 @ semicolons",
                "5,0,7/1,0,8/1,1,2 @ line 1 @ headings",
                "x,y,X/0,0,0/1,0,1/1,1,2 @ line 1 @ could be x",
                "0;0/1,5;0/1.5;1 @ line 2 @ decimal mark",
                "0\t0/1,500\t0/1,500\t2,000 @ line 2 @ thousands",
                "id,x,y/1,0,0/2,1,0/3,1,1/Total,2,1 @ line 5 @ total",
                "id,x/1,0.2/2,1.5/3,0.7 @ line 1 @ only one coordinate",
                "0,0/1,1 @ sample @ at least 3",
                "x,y,z/0,0,0/1,0,0/1,0,1 @ sample @ upright",
                "hello @ line 1 @ two numbers"
            })
    void namesThePlaceAndTheCause(String rows, String place, String cause) {
        Samples.assertRefused(READER, rows.replace('/', '\n'), place, cause);
    }

    @Test
    void convertsTheUnitAndSaysSo() {
        Drawing drawing = Samples.read(READER, Samples.text("wall.csv"));
        assertThat(drawing.unit()).contains("millimetres");
        assertThat(drawing.notes()).anyMatch(note -> note.contains("from millimetres to metres"));
        Samples.assertBox(Samples.scene(drawing), -0.50075, 0, 4.0005, 1.25025);
    }

    @Test
    void splitsLednicerSurfacesByTheirShapeAndNotTheirCounts() {
        Scene scene = Samples.scene(Samples.read(READER, Samples.text("foil.dat")));
        Samples.assertBox(scene, 0, -0.06, 1, 0.06);
        assertThat(scene.bodies().get(0).sides()).hasSize(8);
    }

    @Test
    void aPolygonThatStartsAtWholeNumbersIsNoAirfoil() {
        Samples.assertLengths(Samples.scene(Samples.read(READER, "3 3\n0 3\n0 2\n1 2\n1 1\n0 1\n0 0\n3 0")), 14);
    }

    @Test
    void closedBlocksAreSeparateBodies() {
        Samples.assertLengths(
                Samples.scene(Samples.read(READER, "0 0\n4 0\n\n4 3\n0 0\n\n5 0\n9 0\n9 3\n5 0")), 12, 12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"NACA 0012\"\n\"  0.0  0.5\"\n\"  1.5 -2.0\"\n\"  3.0  4.25\"",
                "NACA 0012,,\n\"0 0.5\",,\n1.5 -2\n3 4.25",
                "\"y,x\"\r\n\"0.5,0\"\r\n\"-2,1.5\"\r\n\"4.25,3\"\r\n"
            })
    void readsRowsThatAreQuotedWhole(String text) {
        assertThat(points(text, StandardCharsets.UTF_8)).isEqualTo(POINTS);
    }

    @Test
    void aLoneQuotedNumberIsNoPoint() {
        Samples.assertRefused(READER, "0,0\n4,0\n\"1,5\",\n0,3", "line 3", "missing");
    }
}
