package org.helmgrid.mesh.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Has the browser paint many drawings in one launch, each as an image of its own. */
record Chromium(Path program) {
    /** Writes one bit for each pixel that is not white on a white page. */
    private static final String SCRIPT = """
            <script>onload = () => {
              const pen = new OffscreenCanvas(SIDE, SIDE).getContext('2d', {willReadFrequently: true});
              pen.fillStyle = 'white';
              const pictures = [...document.images].map(image => {
                pen.fillRect(0, 0, SIDE, SIDE);
                pen.drawImage(image, 0, 0);
                const rgba = pen.getImageData(0, 0, SIDE, SIDE).data;
                const bits = new Uint8Array(SIDE * SIDE / 8);
                for (let i = 0; i < SIDE * SIDE; i++) {
                  if (Math.min(rgba[4 * i], rgba[4 * i + 1], rgba[4 * i + 2]) < 252) bits[i >> 3] |= 1 << (i & 7);
                }
                return '[[' + btoa(String.fromCharCode(...bits)) + ']]';
              });
              document.body.hidden = true;
              document.body.textContent = pictures.join('\\n');
            }</script>""";

    static Optional<Chromium> find() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(directory -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(directory, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .map(Chromium::new);
    }

    /** The inked pixels of each square drawing, row by row. */
    List<BitSet> paint(List<String> drawings, int side, Path folder) throws IOException, InterruptedException {
        StringBuilder html = new StringBuilder("<!DOCTYPE html><body>");
        for (String drawing : drawings) {
            html.append("<img hidden src='data:image/svg+xml;base64,")
                    .append(Base64.getEncoder().encodeToString(drawing.getBytes(StandardCharsets.UTF_8)))
                    .append("'>");
        }
        Path page = Files.writeString(folder.resolve("page.html"), html + SCRIPT.replace("SIDE", "" + side));
        Path dom = folder.resolve("dom.html");
        Path log = folder.resolve("browser.log");
        List<String> command = new ArrayList<>(List.of(program.toString(), "--headless", "--disable-gpu"));
        if (System.getProperty("user.name").equals("root")) {
            // The sandbox cannot start as root, which is how containers run.
            command.add("--no-sandbox");
        }
        command.addAll(List.of(
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--no-proxy-server",
                "--disable-background-networking",
                "--disable-component-update",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                page.toUri().toString()));
        Process process = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES))
                    .as("the browser ends")
                    .isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        List<BitSet> pictures = Pattern.compile("\\[\\[([\\w+/=]++)]]")
                .matcher(Files.readString(dom))
                .results()
                .map(picture -> BitSet.valueOf(Base64.getDecoder().decode(picture.group(1))))
                .toList();
        assertThat(pictures.size()).as(Files.readString(log)).isEqualTo(drawings.size());
        return pictures;
    }
}
