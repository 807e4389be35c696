package org.helmgrid.study.results;

import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.pipeline.ModeSearch;
import org.helmgrid.pipeline.Preview;
import org.helmgrid.study.axial.AxialStudy;
import org.helmgrid.study.input.Aim;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.schedule.Workbench;

/**
 * What {@code check} finds, without solving.
 *
 * @param study what was asked
 * @param highest the index of its highest wavenumber
 * @param preview of the solve at that wavenumber, or of the search if the study has only a window of modes
 * @param solves how many there will be, at least and at most
 * @param search for resonances, if the study has a window of them
 * @param warnings what looks wrong
 */
public record Inspection(
        StudySpec study,
        int highest,
        Preview preview,
        IntSummaryStatistics solves,
        Optional<ModeSearch> search,
        List<String> warnings) {

    /** Validates a study. The warnings that it is given follow its own. */
    public static Inspection of(Workbench bench, List<String> otherWarnings) {
        StudySpec study = bench.study();
        List<Double> tones = study.tones().values();
        int highest = tones.indexOf(Collections.max(tones));
        study.parameters().aim().ifPresent(Aim::requireStart);
        List<String> varied = study.differentiates()
                ? study.parameters().differentiated()
                : study.parameters().aim().map(Aim::names).orElse(List.of());
        if (!varied.isEmpty()) {
            bench.solver()
                    .checkGradient(
                            study.parameters().part(varied), study.parameters().problems(study, highest));
        }
        Optional<ModeSearch> search =
                study.scene().modes().map(window -> bench.solver().search(study.scene()));
        Optional<ModeSearch> onlySearch = search.filter(unused -> study.scene().isForModesOnly());
        Preview preview = onlySearch.map(ModeSearch::preview).orElseGet(() -> AxialStudy.preview(bench, highest));
        IntSummaryStatistics solves = onlySearch
                .map(own -> IntStream.of(own.firstSolves()).summaryStatistics())
                .orElseGet(() -> AxialStudy.foretell(study, preview.bodies()));
        List<String> warnings = Stream.of(
                        study.warnings(),
                        preview.warnings(),
                        Beams.warning(study).stream().toList(),
                        otherWarnings)
                .flatMap(List::stream)
                .toList();
        return new Inspection(study, highest, preview, solves, search, warnings);
    }

    /** What was repaired or converted. */
    public List<String> notes() {
        return Stream.concat(study.notes().stream(), preview.notes().stream()).toList();
    }
}
