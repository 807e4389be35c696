package org.helmgrid.mesh.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Drawing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Style sheets, with answers worked out from the specifications. These need no browser. */
class SvgCascadeTest {
    private static final String SHAPES = """
            <rect id='a' class='x y' width='1' height='1'/>
            <g class='notes'>
              <rect id='b' class='x' width='1' height='1' fill='red'/>
              <g><circle id='c' class='Y' r='1' style='fill: blue'/></g>
            </g>
            <circle id='d' r='1' data-kind='post left'/>""";

    private static Drawing read(String sheet, String shapes) {
        return Samples.read(
                new SvgReader(),
                "<svg viewBox='0 0 200 100'><style><![CDATA[" + sheet + "]]></style>" + shapes + "</svg>");
    }

    private static String shown(Drawing drawing) {
        return drawing.parts().stream().map(part -> part.names().get(0)).collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            .y {fill: none} .x {fill: red}                                      | abcd
            .x {fill: red} .y {fill: none}                                      | bcd
            rect#a {fill: none} .x.y {fill: red}                                | bcd
            g .x {fill: none} .x {fill: red}                                    | acd
            :not(#c, .z) {fill: none} #a.x {fill: red}                          | ac
            :where(#a) {fill: none} rect {fill: red}                            | abcd
            .notes circle {display: none}                                       | abd
            .notes > * > circle, .notes > circle, svg > rect {display: none}    | bd
            rect + g rect, rect ~ circle {display: none}                        | ac
            g:has(> circle), :root > :nth-child(2) {display: none}              | bd
            [data-kind~=left], [id=B i] {display: none}                         | ac
            circle {fill: none}                                                 | abc
            circle {fill: none !important} #d {fill: red}                       | ab
            @charset "utf-8"; rect {display: none}                              | cd
            @media print {rect {display: none}} circle {display: none}          | ab
            @media print, screen {rect {display: none}}                         | cd
            @media not print {@media (min-width: 201px) {rect {display: none}}} | abcd
            @font-face {font-family: a; src: url(a.woff)} rect {opacity: 0}     | cd
            rect {DISPLAY: None ! IMPORTANT}                                    | cd
            RECT, .X, .Y {display: none}                                        | abd
            /* rect {fill: none} */ rect:hover, rect::before {fill: none}       | abcd
            .notes {fill: none} #b {fill: inherit}                              | acd
            svg {fill: none} #a {fill: initial} #b {fill: unset}                | ac
            svg {--ink: none} .notes {--ink: red} rect {fill: var(--ink)}       | bcd
            rect {fill: var(--lost, none)}                                      | cd
            rect {font-family: ; *zoom: 1; fill: none}                          | cd
            """)
    void theStrongestDeclarationWins(String sheet, String expected) {
        Drawing drawing = read(sheet, SHAPES);
        assertThat(shown(drawing)).isEqualTo(expected);
        assertThat(drawing.warnings()).noneMatch(warning -> warning.contains("not understood"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rect {fill: none; fill: blakc}                          | cd   | fill: blakc
            rect {width: 0.5 px; transform: scale(0) rotate(30)}    | abcd | rotate(30)
            rect, :nonsense {display: none} #d {display: none}      | abc  | :nonsense
            .1st {fill: none} #d {display: none}                    | abc  | .1st
            @import url(more.css); #d {display: none}               | abc  | more.css
            @layer base {rect {display: none}}                      | abcd | @layer
            @supports (fill: none) {rect {display: none}}           | abcd | @supports
            @media (width > 1px) {rect {display: none}}             | abcd | width > 1px
            @media (hover: hover) {rect {display: none}}            | abcd | hover
            g {rect {display: none}}                                | abcd | rect {display
            rect {--a: var(--b); --b: var(--a); fill: var(--a)}     | abcd | var(--a)
            """)
    void whatIsInvalidOrNotUnderstoodIsQuoted(String sheet, String expected, String quoted) {
        Drawing drawing = read(sheet, SHAPES);
        assertThat(shown(drawing)).isEqualTo(expected);
        assertThat(drawing.warnings())
                .anyMatch(warning -> warning.contains("not understood") && warning.contains(quoted));
    }

    @Test
    void sheetsCountInTheirOrderWhereverTheyStand() {
        String later = "<defs><style>#a {fill: red}</style></defs><style media='print'>#b {fill: red}</style>"
                + "<style type='text/less'>#b {fill: red}</style>";
        assertThat(shown(read("#a, #b {fill: none}", SHAPES + later))).isEqualTo("acd");
    }

    @Test
    void aUsedShapeInheritsFromTheUseAndSelectorsStopAtIt() {
        String shapes =
                "<defs fill='none'><circle id='s' r='1'/></defs><use class='on' href='#s'/><use href='#s' fill='none'/>";
        assertThat(read("defs circle, use circle {display: none}", shapes).names())
                .containsExactly("s", "on");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rect {x: 1.0000000001px; y: 2; width: 10%; height: 0.25in} | <rect x='9' width='9'/>      | 1.0000000001 | 2 | 20 | 24
            circle {cx: 5px; cy: 50%; r: calc((1px + 2px) * 4 / 3)}    | <circle/>                    | 1 | 46 | 8 | 8
            ellipse {rx: auto; ry: min(3px, 1em)}                      | <ellipse rx='9'/>            | -3 | -3 | 6 | 6
            path {d: path("M1 2h3v4z")}                                | <path d='M0 0h9v9z'/>        | 1 | 2 | 3 | 4
            use {x: 5px}                          | <defs><circle id='c' r='1'/></defs><use href='#c' x='9'/> | 4 | -1 | 2 | 2
            ``                           | <g font-size='10'><rect width='2em' height='1rem'/></g>        | 0 | 0 | 20 | 16
            svg {font-size: 5px} g {font-size: 200%} | <g><g><rect width='1em' height='1rem'/></g></g>    | 0 | 0 | 20 | 5
            rect {font: bold 9pt/2 serif}         | <rect width='1em' height='10vw' font-size='99'/>      | 0 | 0 | 12 | 20
            g {font-size: 5px; width: 2em} rect {width: inherit} | <g><rect height='1em' font-size='large'/></g> | 0 | 0 | 10 | 18
            rect {transform: translate(1em, 5%)}  | <rect width='2' height='1' transform='scale(9)'/>     | 16 | 5 | 2 | 1
            rect {transform: none}                | <rect width='2' height='1' transform='scale(9)'/>     | 0 | 0 | 2 | 1
            rect {transform: rotate(0.25turn); transform-origin: center} | <rect width='2' height='1'/>   | 149 | -50 | 1 | 2
            rect {translate: 10px; scale: 2}      | <rect width='2' height='1' transform='translate(1)'/> | 12 | 0 | 4 | 2
            g {scale: 2; transform-box: fill-box; transform-origin: right top} | <g><circle cx='5' cy='5' r='1'/></g> | 2 | 4 | 4 | 4
            """)
    void stylesPlaceShapes(String sheet, String shape, double x, double y, double width, double height) {
        Samples.assertBox(Samples.scene(read(sheet, shape)), x, -y - height, x + width, -y);
    }

    @Test
    void stylesThatGrowWithoutBoundEndCleanly() {
        String doubling = IntStream.range(0, 60)
                .mapToObj(i -> "--v" + (i + 1) + ": var(--v" + i + ") var(--v" + i + ");")
                .collect(Collectors.joining());
        String brackets = "calc(" + "(".repeat(50_000) + "1px" + ")".repeat(50_001);
        for (String sheet :
                new String[] {"rect {--v0: none;" + doubling + "fill: var(--v60)}", "rect {x: " + brackets + "}"}) {
            assertThat(read(sheet, SHAPES).warnings()).anyMatch(warning -> warning.contains("not understood"));
        }
    }

    @Test
    void aLongChainOfDescendantsIsMatchedWithoutTryingEveryWay() {
        String nest = "<g>".repeat(80) + "<circle id='c' r='1'/>" + "</g>".repeat(80);
        assertThat(shown(read("a " + "g ".repeat(40) + "circle {display: none}", nest)))
                .isEqualTo("c");
    }
}
