package org.helmgrid.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the command line shows and writes of a driven surface and of a room. */
class LoudspeakerTest {
    @TempDir
    Path folder;

    @Test
    void aSweepOfTheHornHasItsCurvesAndItsMap() throws IOException {
        Invocation run = Invocation.of(
                        "solve",
                        "../examples/horn.yaml",
                        "--out",
                        folder,
                        "--frequency",
                        "[1000, 2000]",
                        "--set",
                        "output.field={samples: 20}",
                        "--set",
                        "output.points=[[100, -0.18]]")
                .exits(0);

        assertThat(run.out())
                .contains("driven", "radiated power", "beamwidth")
                .doesNotContain("insertion loss", "incident wave");
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains(
                        "<h2>Directivity</h2>",
                        "Frequency response",
                        "Beamwidth at",
                        "Radiated power",
                        "Radiation efficiency",
                        "Radiation impedance");
        assertThat(Files.readAllLines(folder.resolve("radiation.csv")).get(0))
                .isEqualTo("wavenumber,power,efficiency,incident,frequency_hz");
        assertThat(Invocation.column(folder.resolve("points.csv"), "insertion_loss_db"))
                .allMatch(loss -> loss.isNaN());
        // A cylindrical wave loses 20 dB from 1 m to 100 m.
        assertThat(Invocation.column(folder.resolve("points.csv"), "level_db").get(1) + 20)
                .isCloseTo(
                        Invocation.column(folder.resolve("beam.csv"), "level_db")
                                .get(1),
                        within(0.05));
        assertThat(Double.parseDouble(
                        Invocation.summary(folder).getOrDefault("/runs/1/radiation/parts/0/impedance_re", "")))
                .isEqualTo(Invocation.column(folder.resolve("impedance.csv"), "impedance_re")
                        .get(1));
    }

    @Test
    void checkNamesTheWallsTheAbsorberAndTheDriver() {
        assertThat(Invocation.of("check", "../examples/room.yaml", "--out", folder)
                        .exits(0)
                        .out())
                .contains(
                        "an enclosure with 2 bodies",
                        "walls, ",
                        "fluid, ",
                        "porous: {flow_resistivity: 3000}",
                        "hard; velocity: 0.01",
                        "5.2 by 3.8 m");
    }
}
