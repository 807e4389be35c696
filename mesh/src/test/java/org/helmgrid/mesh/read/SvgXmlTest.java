package org.helmgrid.mesh.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.GeometryReader;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The XML around a drawing, under the limits that JDK 25 ships with, whichever JDK runs the tests. */
class SvgXmlTest {
    private static final GeometryReader READER = new SvgReader();

    /** From conf/jaxp.properties of JDK 25. */
    private static final Map<String, String> LIMITS = Map.of(
            "jdk.xml.entityExpansionLimit", "2500",
            "jdk.xml.totalEntitySizeLimit", "100000",
            "jdk.xml.maxGeneralEntitySizeLimit", "100000",
            "jdk.xml.maxParameterEntitySizeLimit", "15000",
            "jdk.xml.entityReplacementLimit", "100000",
            "jdk.xml.elementAttributeLimit", "200",
            "jdk.xml.maxElementDepth", "100");

    @BeforeAll
    static void lowerLimits() {
        LIMITS.forEach(System::setProperty);
    }

    @AfterAll
    static void restoreLimits() {
        LIMITS.keySet().forEach(System::clearProperty);
    }

    @Test
    void readsAStyleEntityOnEveryElement() {
        String style = "fill:black;" + "stroke-linejoin:round;".repeat(4);
        String text = "<!DOCTYPE svg [<!ENTITY st0 '" + style + "'>]><svg><circle r='1' style='&st0;'/><defs>"
                + "<g style='&st0;'/>".repeat(70_000) + "</defs></svg>";
        assertThat(Samples.read(READER, text).parts()).hasSize(1);
    }

    @Test
    void readsMuchEscapedTextLongEntitiesAndManyAttributes() {
        String attributes =
                IntStream.range(0, 300).mapToObj(i -> " data-" + i + "=''").collect(Collectors.joining());
        String text = "<!DOCTYPE svg [<!ENTITY % notes '<!--" + "n".repeat(20_000) + "-->'> %notes;"
                + "<!ENTITY many '" + "<g/>".repeat(110_000) + "'>]>"
                + "<svg content='" + "&lt;&quot;".repeat(60_000) + "'><defs>&many;</defs><circle r='1'" + attributes
                + "/></svg>";
        assertThat(Samples.read(READER, text).parts()).hasSize(1);
    }

    @Test
    void refusesEntitiesThatExplode() {
        String nested = IntStream.range(0, 12)
                .mapToObj(i -> "<!ENTITY e" + (i + 1) + " '" + ("&e" + i + ";").repeat(10) + "'>")
                .collect(Collectors.joining());
        for (String seed : new String[] {"", "ha"}) {
            Samples.assertRefused(
                    READER,
                    "<!DOCTYPE svg [<!ENTITY e0 '" + seed + "'>" + nested + "]><svg>&e12;</svg>",
                    "expand to far more");
        }
        Samples.assertRefused(
                READER,
                "<!DOCTYPE svg [<!ENTITY e '" + "a".repeat(50_000) + "'>]><svg id='" + "&e;".repeat(50_000) + "'/>",
                "expand to far more");
    }

    @Test
    void loadsNothingFromOutside(@TempDir Path folder) throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.xml"), "<circle r='9'/>");
        Samples.assertLengths(
                Samples.scene(Samples.read(
                        READER, "<!DOCTYPE svg SYSTEM '" + outside.toUri() + "'><svg><circle r='1'/></svg>")),
                2 * Math.PI);
        Samples.assertRefused(
                READER, "<!DOCTYPE svg [<!ENTITY e SYSTEM '" + outside.toUri() + "'>]><svg>&e;</svg>", "never loaded");
        Path sheet = Files.writeString(folder.resolve("outside.css"), "circle {r: 9px}");
        Drawing linked = Samples.read(
                READER,
                "<?xml-stylesheet href='" + sheet.toUri() + "'?><svg><style>@import '" + sheet.toUri()
                        + "';</style><circle r='1'/></svg>");
        Samples.assertLengths(Samples.scene(linked), 2 * Math.PI);
        assertThat(String.join("\n", linked.warnings())).contains("never loaded", "@import");
    }

    @ParameterizedTest
    @CsvSource({"Shift_JIS, Shift_JIS, 防音壁", "windows-1251, windows-1251, стена", "windows-1251, UTF-8, стена"})
    void honoursTheDeclaredCodePage(String declared, String actual, String name) {
        String text = "<?xml version='1.0' encoding='" + declared + "'?><svg><circle id='" + name + "' r='1'/></svg>";
        assertThat(READER.read("sample", text.getBytes(Charset.forName(actual))).names())
                .containsExactly(name);
    }

    @Test
    void knowsSvgUnderAnyPrefix() {
        String text = "<s:svg xmlns:s='http://www.w3.org/2000/svg'><s:circle r='1'/><other:circle r='2'/></s:svg>";
        Samples.assertLengths(Samples.scene(Samples.read(READER, text)), 2 * Math.PI);
    }
}
