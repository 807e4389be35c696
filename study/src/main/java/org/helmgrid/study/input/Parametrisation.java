package org.helmgrid.study.input;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.mesh.Arithmetic;
import org.helmgrid.pipeline.Design;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.study.text.Numbers;

/** A problem's parameters, what is asked about them, and the same study at other values. Thread-safe. */
public final class Parametrisation {
    private static final int MOST_PARAMETERS = 1000;
    private static final int MOST_DESIGNS = 10_000;

    private final Design design;
    private final Map<String, List<Double>> series;
    private final List<String> differentiated;
    private final Optional<Aim> aim;
    private final Function<List<KeyChange>, StudySpec> reader;

    /** Those beside the design, which every wavenumber's gradient asks for. */
    private final Map<Design, Problem> scenes = new ConcurrentHashMap<>();

    /** Reads the keys that speak of parameters, once the scene is known. The reader gives the study with further changes. */
    Parametrisation(
            Section top,
            Section output,
            Problem scene,
            List<Emitter> emitters,
            Function<List<KeyChange>, StudySpec> reader) {
        this.reader = reader;
        design = first(top.optional("parameters"));
        series = new LinkedHashMap<>();
        entries(top.optional("parameters")).forEach((name, field) -> {
            if (field.isList() || field.isMapping()) {
                series.put(name, values(field));
                double count = series.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
                if (count > MOST_DESIGNS) {
                    throw field.pastLimit(Numbers.exact(count) + " designs in all", MOST_DESIGNS);
                }
            }
        });
        differentiated = output.optional("gradient")
                .map(field -> differentiated(field, output, scene, emitters))
                .orElse(List.of());
        aim = top.optional("optimize").map(field -> Aim.read(field, design, series.keySet(), scene, emitters));
    }

    private static Map<String, KeyValue> entries(Optional<KeyValue> parameters) {
        return parameters
                .map(field -> field.entries("a mapping from names to numbers, as in {height: 3}"))
                .orElse(Map.of());
    }

    private static List<Double> values(KeyValue field) {
        return NumberSeries.read(new KeyValue(field.path(), field.node()), KeyValue::number);
    }

    /** The parameters, each at its first value. */
    static Design first(Optional<KeyValue> parameters) {
        Map<String, KeyValue> entries = entries(parameters);
        if (entries.size() > MOST_PARAMETERS) {
            throw parameters.orElseThrow().pastLimit(entries.size() + " parameters", MOST_PARAMETERS);
        }
        Map<String, Double> values = new LinkedHashMap<>();
        entries.forEach((name, field) -> {
            if (!Arithmetic.isName(name)) {
                throw field.error(
                        "cannot be a parameter's name; use letters, digits and _, but not t, e, pi or the name of a function");
            }
            values.put(name, values(field).get(0));
        });
        return Design.of(values);
    }

    /** Warns of the parameters that no formula names. It is likely that they are misspelt, above all after {@code --set}. */
    static List<String> unused(Section top) {
        Set<String> used = new HashSet<>();
        Stream.of("scatterers", "enclosure", "ground", "ground_strips")
                .flatMap(key -> top.optional(key).stream())
                .forEach(field -> gather(field.node(), used));
        return entries(top.optional("parameters")).entrySet().stream()
                .filter(entry -> !used.contains(entry.getKey()))
                .map(entry -> entry.getValue().node().place() + ": no formula uses the parameter " + entry.getKey()
                        + ", so it changes nothing; check its spelling")
                .toList();
    }

    private static void gather(DocumentNode node, Set<String> names) {
        if (node instanceof DocumentNode.Scalar scalar) {
            names.addAll(Arithmetic.names(scalar.text()));
        } else if (node instanceof DocumentNode.Sequence list) {
            list.items().forEach(item -> gather(item, names));
        } else {
            ((DocumentNode.Mapping) node).entries().values().forEach(member -> gather(member.value(), names));
        }
    }

    private List<String> differentiated(KeyValue field, Section output, Problem scene, List<Emitter> emitters) {
        if (!field.isList() && !field.flag()) {
            return List.of();
        }
        requireDifferentiable(field, "is that of the field at the receivers", design, scene, emitters);
        if (output.optional("diffusion").filter(KeyValue::flag).isPresent()) {
            throw field.error("cannot be combined with output.diffusion; ask for each in a run of its own");
        }
        if (!field.isList()) {
            return design.names();
        }
        field.items().forEach(item -> requireKnown(item, item.text(), design));
        List<String> chosen = field.items().stream().map(KeyValue::text).toList();
        return design.names().stream().filter(chosen::contains).toList();
    }

    static void requireKnown(KeyValue field, String name, Design design) {
        if (!design.names().contains(name)) {
            throw field.error("names no parameter; " + Spelling.suggest(name, design.names()));
        }
    }

    static void requireDifferentiable(
            KeyValue field, String meaning, Design design, Problem scene, List<Emitter> emitters) {
        if (design.names().isEmpty()) {
            throw field.error(
                    "needs parameters; give some, as in parameters: {height: 3}, and use them in a shape or a condition");
        }
        if (scene.equation().isStatic()
                || scene.period().isPresent()
                || emitters.stream().anyMatch(Emitter::spatial)) {
            throw field.error("needs a gradient, which is not supported "
                    + (scene.equation().isStatic()
                            ? "with equation: laplace;"
                            : scene.period().isPresent()
                                    ? "with a period; draw a finite row, or"
                                    : "for a source in three dimensions; use a point_source, or")
                    + " compare designs by giving a parameter a series of values");
        }
        if (scene.points().isEmpty()) {
            throw field.error(meaning + ", but there are none; give output.points");
        }
    }

    /** The parameters, each at its first value. */
    public Design design() {
        return design;
    }

    /** The values of those that are series. */
    public Map<String, List<Double>> series() {
        return Collections.unmodifiableMap(series);
    }

    /** Every combination of the series' values, with the last running fastest. Each names only the series. */
    public List<Design> designs() {
        List<Design> all = List.of(Design.NONE);
        for (Map.Entry<String, List<Double>> own : series.entrySet()) {
            all = all.stream()
                    .flatMap(some -> own.getValue().stream().map(value -> some.with(own.getKey(), value)))
                    .toList();
        }
        return all;
    }

    /** Refuses a series, for work that has one result. */
    public void requireOneDesign() {
        series.keySet().stream().findFirst().ifPresent(name -> {
            throw new InputException("parameters." + name
                    + " is a series, which only helmgrid solve and Study.series run; here, give it one value");
        });
    }

    /** The parameters by which the field is to be differentiated, in their order. */
    public List<String> differentiated() {
        return differentiated;
    }

    /** Those with their values. */
    public Design variables() {
        return part(differentiated);
    }

    /** Some of the parameters, with their values. */
    public Design part(List<String> names) {
        Map<String, Double> values = new LinkedHashMap<>(design.values());
        values.keySet().retainAll(names);
        return Design.of(values);
    }

    /** What is to be optimised, if anything. */
    public Optional<Aim> aim() {
        return aim;
    }

    /** The study with some parameters at other values, and with other changes. */
    public StudySpec at(Design other, List<KeyChange> changes) {
        return reader.apply(Stream.concat(
                        other.values().entrySet().stream()
                                .map(own -> KeyChange.parse(
                                        "parameters." + own.getKey() + "=" + Numbers.exact(own.getValue()))),
                        changes.stream())
                .toList());
    }

    /** The problem of a study at one of its wavenumbers, as a function of its {@link #variables}. */
    public Function<Design, Problem> problems(StudySpec study, int tone) {
        return other -> {
            Map<String, Double> changed = new LinkedHashMap<>(other.values());
            changed.entrySet().removeAll(design.values().entrySet());
            Problem scene = changed.isEmpty()
                    ? study.scene()
                    : scenes.computeIfAbsent(
                            Design.of(changed), key -> at(key, List.of()).scene());
            return study.tones().apply(tone, scene.toBuilder()).build();
        };
    }

    /** A design in words, such as "height = 3, cap = 0.5". */
    public static String describe(Design design) {
        return design.values().entrySet().stream()
                .map(own -> own.getKey() + " = " + Numbers.brief(own.getValue()))
                .collect(Collectors.joining(", "));
    }
}
