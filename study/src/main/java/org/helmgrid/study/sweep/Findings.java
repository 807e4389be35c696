package org.helmgrid.study.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.schedule.Failure;

/**
 * A finished study. Its runs are fetched one at a time, so that memory does not grow with their number.
 *
 * @param study what was asked
 * @param bodies after repair
 * @param store the run at a wavenumber that did not fail
 * @param failures by the index of the wavenumber
 * @param map the insertion loss in dB at the points of the map; empty if there is none
 */
public record Findings(
        StudySpec study,
        List<Body> bodies,
        IntFunction<ToneResult> store,
        Map<Integer, Failure> failures,
        List<Double> map) {
    /** One without a map. */
    public Findings(StudySpec study, List<Body> bodies, IntFunction<ToneResult> store, Map<Integer, Failure> failures) {
        this(study, bodies, store, failures, List.of());
    }

    /** The run at a wavenumber, unless it failed. */
    public Optional<ToneResult> run(int tone) {
        return failures.containsKey(tone) ? Optional.empty() : Optional.of(store.apply(tone));
    }

    /** Whether any wavenumber gave a result. */
    public boolean any() {
        return failures.size() < study.tones().size();
    }

    /** The runs in the study's order, each fetched when it is reached. */
    public Iterable<ToneResult> runs() {
        return () -> IntStream.range(0, study.tones().size())
                .filter(tone -> !failures.containsKey(tone))
                .mapToObj(store)
                .iterator();
    }
}
