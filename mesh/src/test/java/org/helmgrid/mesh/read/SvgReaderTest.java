package org.helmgrid.mesh.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.GeometryReader;
import org.helmgrid.mesh.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SvgReaderTest {
    private static final GeometryReader READER = new SvgReader();

    private final Drawing parts = Samples.read(READER, Samples.text("parts.svg"));

    private static Scene scene(String content) {
        return Samples.scene(Samples.read(READER, "<svg>" + content + "</svg>"), Samples.FLUID);
    }

    @Test
    void placesShapesInMetresWithYUp() {
        assertThat(parts.unit()).contains("centimetres");
        Samples.assertBox(Samples.scene(parts, "posts"), 0.03, -0.04, 0.13, 0);
        Samples.assertLengths(Samples.scene(parts, "slab"), 0.16 + 0.01 * Math.PI);
        Samples.assertLengths(Samples.scene(parts.select(List.of("ring")), Samples.FLUID), 0.24 + 0.02 * Math.PI);
        Samples.assertBox(Samples.scene(parts, "wire"), 0.1, -0.16, 0.17, -0.14);
        assertThat(Samples.scene(parts, "wire").bodies()).singleElement().matches(body -> !body.closed());
        assertThat(parts.warnings()).singleElement().asString().contains("1 hidden line", "1 text");
    }

    @Test
    void drawsArcsByTheirFlags() {
        Samples.assertBox(scene("<path d='M0 0A5 5 0 0 1 8 0z'/>"), 0, 0, 8, 2);
        Samples.assertBox(scene("<path d='M0 0A5 5 0 1 0 8 0z'/>"), -1, -8, 9, 0);
        Samples.assertBox(scene("<path d='M0 0A2 1 90 0 1 8 0z'/>"), 0, 0, 8, 8);
    }

    @Test
    void followsTheFillRule() {
        Samples.assertLengths(scene("<path d='M0 0H9V9H0zM1 1H2V2H1z'/>"), 36);
        Samples.assertLengths(scene("<path d='M0 0H9V9H0zM1 1V2H2V1z'/>"), 40);
        Samples.assertLengths(scene("<path d='M0 0H4V3'/>"), 12);
        Samples.assertLengths(scene("<path d='M0 0H4V3' stroke='red'/>"), 7);
    }

    @Test
    void fitsSymbolsAndAppliesMatrices() {
        Samples.assertBox(
                scene(
                        "<symbol id='s' viewBox='0 0 1 1'><rect width='1' height='1'/></symbol><use href='#s' x='1' width='4' height='2'/>"),
                2,
                -2,
                4,
                0);
        Samples.assertBox(scene("<rect width='1' height='1' transform='matrix(2 0 1 3 5 7)'/>"), 5, -10, 8, -7);
    }

    @Test
    void aUseSizesTheSvgOrSymbolThatItShows() {
        for (String tag : List.of("svg", "symbol")) {
            String defs = "<defs><" + tag + " id='s' x='1' width='10' height='10' viewBox='0 0 10 10'>"
                    + "<rect width='10' height='10'/></" + tag + "></defs>";
            Samples.assertBox(scene(defs + "<use href='#s'/>"), 1, -10, 11, 0);
            Samples.assertBox(scene(defs + "<use href='#s' x='2' width='40' height='40'/>"), 3, -40, 43, 0);
            Samples.assertBox(scene(defs + "<use href='#s' width='30'/>"), 11, -10, 21, 0);
        }
    }

    @Test
    void prefersHrefToItsOlderForm() {
        String defs = "<defs><circle id='a' r='1'/><circle id='b' r='2'/></defs>";
        Samples.assertLengths(scene(defs + "<use href='#a' xlink:href='#b'/>"), 2 * Math.PI);
        Samples.assertLengths(scene(defs + "<use xlink:href='#b' href='#a'/>"), 2 * Math.PI);
    }

    @Test
    void aSwitchShowsItsFirstChildThatApplies() {
        Samples.assertLengths(
                scene("<switch><desc/><circle r='3' systemLanguage='de'/><foreignObject requiredExtensions='x'/>"
                        + "<circle r='1' systemLanguage='fr, en-GB'/><circle r='2'/></switch>"),
                2 * Math.PI);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            width='20mm' viewBox='0 0 10 10'                                  | 0.002
            width='80Q' viewBox='0 0 10 10'                                   | 0.002
            width='2 m' viewBox='0 0 10 10'                                   | 0.2
            style='width: 20mm; height: 20mm' viewBox='0 0 10 10'             | 0.002
            width='5mm' style='width: 2cm' viewBox='0 0 10 10'                | 0.002
            width='20mm' style='width: 100%; height: auto' viewBox='0 0 10 10' | 0.002
            width='100%' viewBox='0 0 10 10'                                  | 1
            width='3em' viewBox='0 0 10 10'                                   | 1
            """)
    void takesItsScaleFromThePage(String page, double side) {
        Drawing drawing = Samples.read(READER, "<svg " + page + "><rect width='1' height='1'/></svg>");
        Samples.assertBox(Samples.scene(drawing), 0, -side, side, 0);
        assertThat(drawing.warnings()).isEmpty();
    }

    @Test
    void namesThePlaceOfAFault() {
        Samples.assertRefused(READER, "<svg>\n<path d='M0 0L1 1 2'/></svg>", "line 2", "character 11");
        Samples.assertRefused(READER, "<svg>\n<g id='a'><use href='#a'/></g></svg>", "line 2", "contains it");
        Samples.assertRefused(READER, "<svg>\n<circle r='-1'/></svg>", "line 2", "'-1'");
        Samples.assertRefused(READER, "<svg><text>A</text></svg>", "1 text", "convert it to paths");
        assertThatThrownBy(() -> scene("<g>".repeat(9999))).isInstanceOf(LimitException.class);
    }
}
