package org.helmgrid.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.helmgrid.study.plot.Palette;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String NAME = "</script><b id=injected>";

    /** Works the page as a reader would, and leaves what it saw in the title. */
    private static final String READER = """
            <script>
            const frame = (degrees) => {
              phase.value = degrees;
              phase.dispatchEvent(new Event("input"));
              return document.querySelector("#wave canvas").toDataURL();
            };
            const area = document.querySelector(".chart").getBoundingClientRect();
            document.querySelector(".chart").dispatchEvent(new PointerEvent("pointermove", {clientX: area.left}));
            document.title = ["moves " + (frame(0) !== frame(90) && frame(0) === frame(0)),
              "injected " + !!document.getElementById("injected"), document.querySelector(".readout").textContent].join("|");
            </script>
            """;

    @TempDir
    static Path folder;

    private static Path out;

    @BeforeAll
    static void solve() throws IOException {
        out = folder.resolve("out");
        Path problem = Files.writeString(folder.resolve("screen.yaml"), """
                frequency: {third_octaves: [100, 160]}
                ground: hard
                scatterers: [{name: '%s', polyline: [[0, 0], [0, 2]], boundary: hard}]
                incident: {point_source: {at: [-2, 0.5]}}
                source_spectrum: 80
                accuracy: 1.0e-2
                output: {points: [[3, 1]], field: {at: 100, window: [[-3, 0], [3, 3]], samples: 31}}
                """.formatted(NAME));
        Invocation.of("solve", problem, "--out", out).exits(0);
    }

    @Test
    void picturesAreNotBlank() throws IOException {
        for (String name :
                List.of("geometry", "field", "field_level", "far_field", "convergence", "bands", "insertion_loss")) {
            BufferedImage image = ImageIO.read(out.resolve(name + ".png").toFile());
            int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
            assertThat(IntStream.of(pixels)
                            .filter(rgb -> (rgb & 255) != (rgb >> 16 & 255))
                            .count())
                    .as(name + "'s coloured pixels")
                    .isGreaterThan(200);
        }
    }

    @Test
    void theVtkFileHoldsTheFieldOfTheReceiver() throws IOException {
        byte[] vtk = Files.readAllBytes(out.resolve("field.vtk"));
        String text = new String(vtk, StandardCharsets.ISO_8859_1);
        assertThat(text).contains("DIMENSIONS 31 16 1\nORIGIN -3.0 0.0 0\nSPACING 0.2 0.2 1\n");
        String array = "total_re 1 496 float\n";
        double sample =
                ByteBuffer.wrap(vtk).getFloat(text.indexOf(array) + array.length() + Float.BYTES * (5 * 31 + 30));
        assertThat(sample)
                .isCloseTo(
                        Invocation.column(out.resolve("points.csv"), "total_re").get(0), within(1e-4));
    }

    @Test
    void theReportNeedsNoOtherFile() throws IOException {
        assertThat(Files.readString(out.resolve("report.html")))
                .doesNotContain(NAME, "http:", "https:")
                .doesNotContainPattern("(src|href)=\"(?!data:)")
                .contains("dB(A)", "estimated error");
    }

    @Test
    void theReportLeadsWithTheAnswerAndEndsWithTheSolver() throws IOException {
        assertThat(Files.readString(out.resolve("report.html")))
                .containsSubsequence(
                        "<h1>",
                        "dB(A)",
                        "id=\"charts\"",
                        "<h2>Field",
                        "<h2>Geometry",
                        "<td>unknowns",
                        "id=\"convergence\"");
    }

    @Test
    void overAGroundThePolarPatternReachesTheFootOfItsPicture() throws IOException {
        BufferedImage image = ImageIO.read(out.resolve("far_field.png").toFile());
        // The legend takes the lowest twelfth.
        int lowest = IntStream.range(0, image.getHeight() * 11 / 12)
                .filter(y -> IntStream.range(0, image.getWidth())
                        .anyMatch(x -> (image.getRGB(x, y) & 0xFFFFFF) == Palette.series(0)))
                .max()
                .orElseThrow();
        assertThat(lowest).isGreaterThan(image.getHeight() * 4 / 5);
    }

    @Test
    void inABrowserTheWaveMovesAndSpectraCanBeReadOff() throws IOException, InterruptedException {
        Optional<Path> browser = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(directory -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(directory, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(browser.isPresent(), "Chromium is not installed");
        Path page = Files.writeString(
                folder.resolve("driven.html"),
                Files.readString(out.resolve("report.html")).replace("</body>", READER + "</body>"));
        Path dom = folder.resolve("dom.html");
        Path log = folder.resolve("browser.log");
        // The browser may resolve no name. Its sandbox cannot start as root, which is how containers run.
        Process process = new ProcessBuilder(
                        browser.get().toString(),
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND",
                        "--enable-logging=stderr",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--dump-dom",
                        page.toUri().toString())
                .redirectOutput(dom.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }

        assertThat(Files.readString(log)).doesNotContain("CONSOLE");
        Matcher title = Pattern.compile(
                        "<title>moves true\\|injected false\\|band \\(Hz\\) 100\\(3, 1\\): (\\S+)</title>")
                .matcher(Files.readString(dom));
        assertThat(title.find()).isTrue();
        assertThat(Double.parseDouble(title.group(1)))
                .isCloseTo(
                        Invocation.column(out.resolve("bands.csv"), "insertion_loss_db")
                                .get(0),
                        within(0.01));
    }
}
