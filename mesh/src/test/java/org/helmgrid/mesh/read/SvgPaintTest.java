package org.helmgrid.mesh.read;

import static org.assertj.core.api.Assertions.assertThat;

import org.helmgrid.api.geometry.Drawing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which shapes are bodies, and that none is dropped or doubtful without a warning. */
class SvgPaintTest {
    private static final String BODY = "<rect id='body' x='10' y='10' width='20' height='10'/>";
    private static final String DEFS = """
            <linearGradient id='ramp'><stop/><stop stop-opacity='0'/></linearGradient>
            <linearGradient id='clear'><stop style='stop-opacity: 0'/><stop stop-color='transparent'/></linearGradient>
            <radialGradient id='heir' href='#clear'/><linearGradient id='bare'/><pattern id='blank'/>
            <linearGradient id='fixed' href='#ramp' gradientUnits='userSpaceOnUse'/>
            <clipPath id='corner'><circle r='5'/></clipPath><clipPath id='nothing'/>
            <clipPath id='letters'><text>A</text></clipPath>
            <defs><circle id='borrower' r='5' fill='context-stroke'/></defs>""";

    private static Drawing read(String content) {
        return Samples.read(new SvgReader(), "<svg viewBox='0 0 100 100'>" + content + "</svg>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<circle r='5' opacity='0'/>",
                "<g opacity='0%'><circle r='5' opacity='1'/></g>",
                "<g fill-opacity='0'><circle r='5'/></g>",
                "<circle r='5' fill='NONE' stroke='red' stroke-width='0mm'/>",
                "<circle r='5' fill='#0000' stroke='red' stroke-opacity='0.0'/>",
                "<circle r='5' fill='rgba(1, 2, 3, 0)' stroke='transparent'/>",
                "<circle r='5' style='fill: hsl(9 9% 9% / 0%)'/>",
                "<g color='transparent'><circle r='5' fill='currentColor'/></g>",
                "<circle r='5' fill='url(#lost)'/>",
                "<circle r='5' fill='url(#clear)'/>",
                "<circle r='5' fill='url(#heir)'/>",
                "<circle r='5' fill='url(#bare) red'/>",
                "<circle r='5' fill='url(#blank)'/>",
                "<use href='#borrower'/>",
                "<line x2='9' y2='9'/>",
                "<line x2='9' stroke='url(#ramp)'/>",
                "<polyline points='0.1,0.1 0.2,0.3 0.4,0.7'/>",
                "<path d='M0 0H9M0 5H9'/>",
                "<circle r='5' transform='scale(1 0)'/>",
                "<circle r='5' visibility='collapse'/>",
                "<circle r='5' systemLanguage='de'/>",
                "<svg width='0'><circle r='5'/></svg>",
                "<svg width='9' height='9'><circle cx='50' r='5'/></svg>",
                "<circle cx='50' r='5' clip-path='url(#corner)'/>",
                "<circle r='5' clip-path='url(#nothing)'/>"
            })
    void whatIsNotPaintedIsSkippedAloud(String shape) {
        Drawing drawing = read(DEFS + BODY + shape);
        assertThat(drawing.parts()).singleElement().matches(part -> part.names().contains("body"));
        assertThat(drawing.warnings()).anyMatch(warning -> warning.contains("skipped 1 "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<circle r='5' opacity='0.01'/>",
                "<g fill-opacity='0'><circle r='5' fill-opacity='1'/></g>",
                "<g visibility='hidden'><circle r='5' visibility='visible'/></g>",
                "<circle r='5' fill-opacity='0' stroke='red'/>",
                "<circle r='5' stroke='red' stroke-width='0'/>",
                "<circle r='5' fill='url(#ramp)'/>",
                "<circle r='5' fill='url(#lost) red'/>",
                "<circle r='5' fill='#c00 icc-color(press, 0, 1, 1, 0)'/>",
                "<use href='#borrower' stroke='red'/>",
                "<line x2='9' stroke='red' stroke-width='0.35 px'/>",
                "<line x2='9' stroke='url(#fixed)'/>",
                "<svg width='9' height='9' overflow='visible'><circle cx='50' r='5'/></svg>"
            })
    void whatIsPaintedIsABody(String shape) {
        Drawing drawing = read(DEFS + BODY + shape);
        assertThat(drawing.parts()).hasSize(2);
        assertThat(drawing.warnings()).isEmpty();
    }

    @Test
    void anUnseenStrokeLeavesAFilledPathClosed() {
        Samples.assertLengths(Samples.scene(read("<path d='M0 0H4V3' stroke='red' stroke-width='0'/>")), 12);
    }

    @Test
    void aDrawingThatPaintsNothingIsReadByItsOutlines() {
        Drawing drawing = read("<path d='M0 0H4V3' fill='none'/><circle r='9' opacity='0'/><line x1='4' y1='3'/>");
        Samples.assertLengths(Samples.scene(drawing), 12);
        assertThat(drawing.warnings()).anyMatch(warning -> warning.contains("nothing is painted"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<rect width='100' height='100' fill='#fff'/>",
                "<rect width='100%' height='100%' style='fill: WHITE' stroke='black'/>",
                "<rect x='-10' y='-10' width='120' height='120' rx='6' fill='rgb(100%, 100%, 100%)'/>",
                "<rect x='0.5' y='0.5' width='99' height='99' fill='none' stroke='black'/>",
                "<rect width='100' height='100' fill='none'/>",
                "<rect x='50' y='50' width='100%' height='100%' fill='#fefefe'/>",
                "<path d='M0 100H100V0H0z' fill='hsl(0, 0%, 100%)'/>",
                "<g transform='scale(2) translate(0 50)'><polygon points='0,0 0,-50 50,-50 50,0 0,0' fill='white'/></g>"
            })
    void aBlankRectangleThatFillsThePageIsItsBackground(String rectangle) {
        for (Drawing drawing : new Drawing[] {read(rectangle + BODY), read(BODY + rectangle)}) {
            Samples.assertLengths(Samples.scene(drawing), 60);
            assertThat(drawing.warnings()).singleElement().asString().contains("line 1", "background");
        }
        assertThat(read(rectangle).parts()).hasSize(1);
    }

    @Test
    void thePageMayBeGivenInAnyWay() {
        for (String page : new String[] {"width='96' height='96'", "width='1in' height='1in'", "viewBox='1 1 95 95'"}) {
            Drawing drawing = Samples.read(
                    new SvgReader(), "<svg " + page + "><rect width='96' height='96' fill='white'/>" + BODY + "</svg>");
            assertThat(drawing.parts())
                    .singleElement()
                    .matches(part -> part.names().contains("body"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<rect x='1' y='1' width='98' height='98' fill='none' stroke='black'/>",
                "<circle cx='50' cy='50' r='50' fill='white' stroke='black'/>",
                "<path d='M0 0H100V100H5L0 95z' fill='none' stroke='black'/>"
            })
    void otherLargeShapesAreBodies(String shape) {
        assertThat(read(shape + BODY).parts()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <rect width='100' height='100' fill='silver'/>            | though it fills the page
            <circle cx='15' cy='15' r='2' fill='white'/>              | cuts no hole
            <circle cx='150' r='2'/>                                  | outside the page
            <path d='M50 50h9v9' stroke='red'/>                       | their filling is dropped
            <svg width='9' height='9'><circle r='5'/></svg>           | stick out
            <circle r='9' clip-path='url(#corner)'/>                  | clip-path is ignored
            <circle cx='50' r='9' clip-path='url(#letters)'/>         | clip-path is ignored
            <circle r='9' style='mask: url(#m)'/>                     | mask is ignored
            <circle r='9'><set attributeName='r' to='0'/></circle>    | animations
            <line x2='9' stroke='red' stroke-dasharray='2 1'/>        | dashed
            <circle r='2ex'/>                                         | half an em
            <circle r='2mm'/>                                         | the page has none
            """)
    void aDoubtfulBodyIsKeptWithAWarning(String shape, String warning) {
        Drawing drawing = read(DEFS + BODY + shape);
        assertThat(drawing.parts()).hasSize(2);
        assertThat(drawing.warnings()).singleElement().asString().contains(warning);
    }
}
