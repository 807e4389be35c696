package org.helmgrid.pipeline.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.helmgrid.api.InputException;
import org.helmgrid.api.Plugin;

/**
 * The providers of a service whose members may object to a task.
 *
 * @param key the service's key under {@code solver}
 * @param all every provider
 * @param objection why one cannot do the task, if so
 */
record Candidates<T extends Plugin>(String key, List<T> all, Function<T, Optional<String>> objection) {
    /** The named one, or else the most preferred that does not object. One without a claim is the last resort. */
    T choose(Optional<T> named, String task, String remedy) {
        if (named.isEmpty()) {
            return best().orElseThrow(() -> new InputException("no " + key + " can treat " + task + ": "
                    + all.stream()
                            .filter(candidate -> candidate.preference() > 0)
                            .map(candidate -> candidate.name() + " "
                                    + objection.apply(candidate).orElse("cannot run here"))
                            .collect(Collectors.joining("; "))
                    + ". " + remedy));
        }
        objection.apply(named.get()).ifPresent(reason -> {
            throw new InputException(
                    "solver." + key + ": " + named.get().name() + " " + reason + ", so it cannot treat " + task
                            + "; leave the " + key + " out"
                            + best().map(other -> ", or choose " + other.name()).orElse(""));
        });
        return named.get();
    }

    private Optional<T> best() {
        List<T> ranked = all.stream()
                .sorted(Comparator.comparingInt(Plugin::preference).reversed())
                .toList();
        return ranked.stream()
                .filter(candidate -> objection.apply(candidate).isEmpty()
                        && candidate.unavailable().isEmpty())
                .findFirst();
    }
}
