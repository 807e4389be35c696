package org.helmgrid.study.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.helmgrid.study.input.Band;
import org.helmgrid.study.input.ProblemSource;
import org.helmgrid.study.input.StudyReader;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.schedule.Failure;
import org.helmgrid.study.sweep.Figures;
import org.helmgrid.study.sweep.Findings;
import org.helmgrid.study.sweep.NumberTable;
import org.helmgrid.study.sweep.Output;
import org.helmgrid.study.sweep.ToneResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandsTest {
    /** Two tones in the 100 Hz band and one at 1000 Hz. The incident field is 1, and the total field as given. */
    private static Findings findings(Map<Integer, Failure> failures, double... totals) {
        return findings("frequency: [95, 105, 1000]\nsource_spectrum: [89.1, 70]", failures, totals);
    }

    private static Findings findings(String bands, Map<Integer, Failure> failures, double... totals) {
        String text = bands + "\nscatterers: {circle: {radius: 1}}\noutput: {points: [[2, 0]]}";
        StudySpec study = StudyReader.read(new ProblemSource("p.yaml", text, List.of(), false), Path::of, List.of());
        return new Findings(
                study,
                List.of(),
                tone -> {
                    NumberTable points = new NumberTable(Output.POINTS);
                    points.add(0, 2, 0, -1, totals[tone], 0, totals[tone], 0);
                    return new ToneResult(
                            tone,
                            study.problem(tone).wavenumber(),
                            Figures.FAILED,
                            List.of(),
                            Map.of(),
                            List.of(),
                            List.of(),
                            "",
                            Map.of(Output.POINTS, points));
                },
                failures);
    }

    @Test
    void bandsAddEnergiesAndNotDecibels() {
        Bands bands = new Bands(findings(Map.of(), 1, 0, 0.1));
        assertThat(bands.energies(Band.Width.THIRD_OCTAVE.at(100)).insertionLoss(0))
                .isCloseTo(10 * Math.log10(2), within(1e-12));
        // The levels are equal once weighted, so the mean of the transmitted energies 0.5 and 0.01 remains.
        assertThat(bands.aWeighted()[0]).isCloseTo(-10 * Math.log10(0.255), within(0.03));
    }

    @Test
    void aMissingFrequencyLeavesItsBandAndTheTotalUnknown() {
        Bands bands = new Bands(findings(Map.of(1, new Failure(Failure.LIMIT, "", "")), 1, 0, 0.1));
        assertThat(bands.energies(Band.Width.THIRD_OCTAVE.at(100)).insertionLoss(0))
                .isNaN();
        assertThat(bands.energies(Band.Width.THIRD_OCTAVE.at(1000)).insertionLoss(0))
                .isCloseTo(20, within(1e-12));
        assertThat(bands.aWeighted()[0]).isNaN();
    }

    @Test
    void octavesAreSummedAndWeightedAsOctaves() {
        // The A-weighting of the octave at 500 Hz is -3.2 dB.
        Bands bands = new Bands(findings(
                "frequency: {octaves: [500, 1000], per_band: 2}\nsource_spectrum: [73.2, 70]",
                Map.of(),
                1,
                0,
                0.1,
                0.1));
        assertThat(bands.all()).extracting(Band::nominal).containsExactly(500.0, 1000.0);
        assertThat(bands.losses(Band.Width.OCTAVE.at(500))[0]).isCloseTo(10 * Math.log10(2), within(1e-12));
        assertThat(bands.aWeighted()[0]).isCloseTo(-10 * Math.log10(0.255), within(0.03));
    }

    @ParameterizedTest
    @CsvSource({"31.5, -39.4", "100, -19.1", "315, -6.6", "1000, 0", "2500, 1.3", "5000, 0.5", "16000, -6.6"})
    void weightsAreThoseOfTheUsualTable(double nominal, double weight) {
        assertThat(Band.Width.THIRD_OCTAVE.at(nominal).nominal()).isEqualTo(nominal);
        assertThat(Band.Width.THIRD_OCTAVE.at(nominal).aWeighting()).isCloseTo(weight, within(0.05));
    }
}
