package org.helmgrid.study.input;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.helmgrid.pipeline.MeshOptions;
import org.helmgrid.pipeline.Service;
import org.helmgrid.pipeline.SolverOptions;

/** Reads the {@code mesh} and {@code solver} sections. */
final class Numerics {
    private static final int MAX_ELEMENTS = 1 << 28;

    private Numerics() {}

    static MeshOptions mesh(KeyValue field) {
        Section keys = field.section("elements", "size", "degree", "grading", "coarse_elements");
        MeshOptions mesh = keys.oneOf("elements", "size").equals("size")
                ? MeshOptions.ofSize(keys.required("size").positive())
                : MeshOptions.ofElements(keys.required("elements").count(1, MAX_ELEMENTS));
        mesh = with(keys, "degree", mesh, Numerics::natural, MeshOptions::withDegree);
        mesh = with(
                keys,
                "grading",
                mesh,
                grading -> grading.word("none", "corners").equals("corners"),
                MeshOptions::withGrading);
        return with(keys, "coarse_elements", mesh, Numerics::natural, MeshOptions::withCoarseElements);
    }

    static SolverOptions solver(KeyValue field) {
        Section keys = field.section(Stream.concat(
                        Stream.of(Service.values()).map(Service::key),
                        Stream.of(
                                "background",
                                "tolerance",
                                "compression",
                                "max_iterations",
                                "restart",
                                "post_smoothing"))
                .toArray(String[]::new));
        SolverOptions solver = SolverOptions.automatic();
        for (Service service : Service.values()) {
            solver = with(
                    keys,
                    service.key(),
                    solver,
                    PluginNotation::read,
                    (options, plugin) -> options.with(service, plugin.name(), plugin.parameters()));
        }
        solver = with(
                keys,
                "background",
                solver,
                PluginNotation::read,
                (options, plugin) -> options.withBackground(plugin.name(), plugin.parameters()));
        solver = with(keys, "tolerance", solver, KeyValue::number, SolverOptions::withTolerance);
        solver = with(keys, "compression", solver, KeyValue::number, SolverOptions::withCompression);
        solver = with(keys, "max_iterations", solver, Numerics::natural, SolverOptions::withMaxIterations);
        solver = with(keys, "restart", solver, Numerics::natural, SolverOptions::withRestart);
        return with(keys, "post_smoothing", solver, KeyValue::flag, SolverOptions::withPostSmoothing);
    }

    /** The options changed by the key's value if it is present. The library judges the value, and gets the place added. */
    static <O, V> O with(
            Section keys, String key, O options, Function<KeyValue, V> reader, BiFunction<O, V, O> change) {
        return keys.optional(key)
                .map(field -> {
                    V value = reader.apply(field);
                    return field.located(() -> change.apply(options, value));
                })
                .orElse(options);
    }

    private static int natural(KeyValue field) {
        return field.count(0, Integer.MAX_VALUE);
    }
}
