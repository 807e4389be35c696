package org.helmgrid.study.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.helmgrid.api.solver.Preconditioner;
import org.helmgrid.pipeline.Helmgrid;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.input.Tones;

/**
 * A study's runs in brief.
 *
 * @param worst of each figure
 * @param plugins for each service, the providers that were chosen for any run
 * @param usedPlugins the same, without the services that did no work
 * @param notes each once
 * @param warnings each once, with its wavenumber unless it holds at all
 * @param errors about runs that failed or fell short
 */
public record Digest(
        Figures worst,
        Map<String, String> plugins,
        Map<String, String> usedPlugins,
        List<String> notes,
        List<String> warnings,
        List<String> errors) {
    /** Goes once through the runs. The warnings that it is given follow those of the readers. */
    public static Digest of(Findings findings, Helmgrid solver, List<String> otherWarnings) {
        List<Preconditioner> preconditioners = solver.providers(Preconditioner.class);
        StudySpec study = findings.study();
        Tones tones = study.tones();
        List<Figures> figures = new ArrayList<>();
        Map<String, Set<String>> chosen = new LinkedHashMap<>();
        Map<String, Set<String>> used = new LinkedHashMap<>();
        Set<String> notes = new LinkedHashSet<>(study.notes());
        Map<String, List<Integer>> tonesByWarning = new LinkedHashMap<>();
        Map<Integer, String> errors = new TreeMap<>();
        findings.failures().forEach((tone, failure) -> {
            figures.add(Figures.FAILED);
            errors.put(tone, "no result at " + tones.label(tone) + ": " + failure.message());
        });
        for (ToneResult run : findings.runs()) {
            figures.add(run.figures());
            gather(run.plugins(), chosen);
            gather(run.usedPlugins(preconditioners), used);
            notes.addAll(run.notes());
            run.warnings()
                    .forEach(warning -> tonesByWarning
                            .computeIfAbsent(warning, key -> new ArrayList<>())
                            .add(run.tone()));
            if (!run.figures().converged()) {
                errors.put(
                        run.tone(),
                        "not converged" + (tones.size() > 1 ? " at " + tones.label(run.tone()) : "") + ": "
                                + run.shortfall());
            }
        }
        List<String> warnings = new ArrayList<>(study.warnings());
        warnings.addAll(otherWarnings);
        if (study.map().isPresent() && findings.map().isEmpty()) {
            warnings.add(
                    "output.map is left out, since one of its solves failed; give it fewer samples or a lower band");
        }
        tonesByWarning.forEach((warning, at) -> warnings.add(
                at.size() >= tones.size()
                        ? warning
                        : "at " + tones.label(at.get(0)) + (at.size() > 1 ? " and " + (at.size() - 1) + " more" : "")
                                + ": " + warning));

        return new Digest(
                figures.stream().reduce(Figures::worst).orElseThrow(),
                joined(chosen),
                joined(used),
                List.copyOf(notes),
                warnings,
                List.copyOf(errors.values()));
    }

    /** With further warnings and errors, after any of which it has not converged. */
    public Digest with(List<String> moreWarnings, List<String> moreErrors) {
        return new Digest(
                worst.judged(worst.converged() && moreErrors.isEmpty(), worst.estimatedError()),
                plugins,
                usedPlugins,
                notes,
                Stream.concat(warnings.stream(), moreWarnings.stream()).toList(),
                Stream.concat(errors.stream(), moreErrors.stream()).toList());
    }

    private static void gather(Map<String, String> plugins, Map<String, Set<String>> providers) {
        plugins.forEach((service, name) ->
                providers.computeIfAbsent(service, key -> new LinkedHashSet<>()).add(name));
    }

    private static Map<String, String> joined(Map<String, Set<String>> providers) {
        Map<String, String> plugins = new LinkedHashMap<>();
        providers.forEach((service, names) -> plugins.put(service, String.join(" or ", names)));
        return plugins;
    }
}
