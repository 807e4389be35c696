package org.helmgrid.study.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.OutputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.geometry.GeometryReader;
import org.helmgrid.pipeline.Helmgrid;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

/** Holds docs/problem.schema.json and the reader together, on sound problems and on each with one thing changed. */
class SchemaTest {
    /** Between them they use every key of the schema, which a test here checks. */
    private static final List<String> PROBLEMS =
            List.of("""
            $schema: problem.schema.json
            equation: helmholtz
            frequency: {third_octaves: [100, 125], per_band: 2}
            sound_speed: 340
            ground: soft
            scatterers:
              - {name: a, polygon: [[0, 0], [7, 0], [5, 8]], boundary: [hard, {admittance: [0.3, -0.4]}, soft]}
              - {polyline: [[7, 0], [8, 9]], translate: [3, 1], rotate: 90, scale: 2}
            incident:
              - plane_wave: {direction: {from: 270, to: 330, count: 3, spacing: linear}}
              - point_source: {at: [-5, 0.5]}
            source_spectrum: {100: 80, 125: 81}
            accuracy: 0.01
            output: {far_field: 8, points: [[2, 7]], boundary: false, plots: true,
                     field: {at: 150, incident: 3, window: [[-9, -9], [9, 9]], samples: 50}}
            """, """
            wavenumber: {from: 7, to: 9, count: 2, spacing: log}
            scatterers: {circle: {center: [0, 2], radius: 1}, boundary: {fluid: {sound_speed_ratio: [0.7, -0.01], density_ratio: 2}}}
            incident: {plane_wave: {direction: [0, 5]}}
            mesh: {elements: 100, degree: 2, grading: corners, coarse_elements: 64}
            solver: {kernel: {name: a}, background: i, formulation: b, operator: c, method: d, preconditioner: e, smoother: f, inner_product: g, backend: h,
                     tolerance: 1.0e-9, compression: 1.0e-7, max_iterations: 40, restart: 20, post_smoothing: false}
            """, """
            frequency: {octaves: [125, 250]}
            scatterers:
              - {ellipse: {center: [8, 3], radii: [2, 1]}, boundary: {flow_resistivity: 20000, thickness: 0.1}}
              - {file: site.wkt, boundary: hard}
            source_spectrum: [80, 81]
            mesh: {size: 0.1}
            output: {points: points.csv}
            """, """
            frequency: [100, 200]
            scatterers: [{curve: {x: "t", y: "t", t: [7, 8]}}, {file: site.svg, select: wall, conditions: {wall: hard}}]
            """, """
            frequency: 500
            ground: {admittance: [0.1, -0.1]}
            ground_strips: [{from: -7, to: -3, boundary: hard}]
            air: {temperature: 20, humidity: 50, pressure: 100}
            scatterers: []
            source_spectrum: traffic
            incident: [{spherical_source: {at: [-5, 1], level: 90}}, {incoherent_line: {at: [-6, 1], level: 80}}]
            output: {points: [[9, 1, 4]], map: {band: 500, samples: 9}}
                        """, """
            modes: {re: [0.001, 100], im: [-7, 9]}
            scatterers: {circle: {center: [0, 2], radius: 1}}
            """, """
            modes: {frequency: [0.001, 100]}
            enclosure: {circle: {center: [0, 2], radius: 1}}
            """, """
            wavenumber: 3
            density: 1.2
            scatterers:
              polygon: [[0, 0], [1, 0], [1, 1], [0, 1]]
              boundary: [{velocity: 1, admittance: 1}, {velocity: {x: 1, y: [0, 1]}}, {velocity: {file: v.csv}}, {pressure: 2}]
            incident: none
            output: {axis: 90}
            """, """
            wavenumber: 3
            enclosure: {circle: {radius: 2}, boundary: {velocity: 1}}
            scatterers: {circle: {radius: 1}, boundary: {porous: {flow_resistivity: 9000}}}
            """, """
            wavenumber: 3
            parameters: {wall: 1}
            scatterers: {circle: {radius: wall/2}}
            output: {points: [[2, 0]], gradient: [wall]}
            optimize: {maximize: level, vary: {wall: [0.5, 2]}, tolerance: 0.1, max_steps: 9}
            """, """
            wavenumber: 3
            parameters: {wall: [1, 2]}
            scatterers: {circle: {radius: 1}}
            output: {points: [[2, 0]], gradient: true}
            optimize: {minimize: insertion_loss, vary: {wall: [0.5, 2]}}
            """, """
            wavenumber: 3
            period: 4
            scatterers: {circle: {radius: 1}}
            output: {diffusion: false}
            """, """
            equation: laplace
            scatterers: [{circle: {radius: 1}, potential: 1}, {file: site.svg, potential: 0, conditions: {wall: {potential: 1}}}]
            """);

    /** What is tried in place of every value. */
    private static final List<?> VALUES = (List<?>) parse("""
            [null, true, word, hard, laplace, log, 0, -1, 0.5, 1, 3, 31, 1.0e+12, 2pi, -pi/2,
             [], [1], [1, 2], [-1, 2], [1, 2, 3], [[1, 2]], [word], [hard], {}, {word: 1}, {potential: 1}, {admittance: 1}]
            """);

    /** The changes and refusals that no schema can foresee: they turn on other files, on formulas, or on how values compare. */
    private static final Pattern BEYOND_A_SCHEMA = Pattern.compile(String.join(
            "|",
            "there is no file",
            "\\.(curve\\.[xy]|select) = (?!null|\\{|\\[])",
            "\\.conditions with ",
            "scatterers\\.1 with (file|select|conditions): \\S+, line 1: ",
            "(scatterers|enclosure|ground|ground_strips|potential)\\S* must be a finite number, not '",
            "cannot read the formula|a positive number, but '",
            "in its formula|names no parameter; (use|did)|needs parameters|needs a gradient|cannot be a parameter's name",
            "its own name",
            "sides but \\d+ conditions",
            "the lower first",
            "the window from \\S+ to \\S+ (is empty|all but holds zero)",
            "and has a z",
            "give every source a level",
            "it needs frequency( and output.points)?$",
            "give output.points",
            "names a band that",
            "larger than its from",
            "gives energy",
            "wavelengths long",
            "line \\d+: (period: the |incident: (with a period|the direction))",
            "humidity = -pi",
            "there are no scatterers",
            "nothing makes a sound",
            "needs a velocity or a pressure",
            "a surface with a velocity or a pressure",
            "plane wave, which cannot enter",
            "site.wkt has no row with two numbers",
            "outside 100 to 5000 Hz",
            "lower left corner",
            "levels for \\d+ bands",
            "(no|second) level for",
            "the index from 0 of one of",
            "count must be a whole number from 2 up, not '1'"));

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Path SCHEMA_FILE = Path.of("../docs/problem.schema.json");
    private static final List<GeometryReader> READERS =
            Helmgrid.builder().build().providers(GeometryReader.class);
    private static Schema schema;

    @TempDir
    static Path folder;

    @BeforeAll
    static void prepare() throws IOException {
        schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(SCHEMA_FILE));
        Files.writeString(folder.resolve("points.csv"), "x,y\n5,5\n");
        Files.writeString(folder.resolve("v.csv"), "x,y,re,im\n0,1,1,0\n1,1,2,0\n");
        Files.writeString(folder.resolve("site.wkt"), "POLYGON ((0 0, 1 0, 0 1, 0 0))");
        Files.writeString(
                folder.resolve("site.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg'><path id='wall' d='M0 0H1V1Z'/></svg>");
    }

    private static Object parse(String yaml) {
        return new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadFromString(yaml);
    }

    private static Optional<String> refusal(String json) {
        try {
            StudyReader.read(new ProblemSource("p.json", json, List.of(), false), folder::resolve, READERS);
            return Optional.empty();
        } catch (InputException | LimitException e) {
            return Optional.of(e.getMessage());
        }
    }

    /** Visits every value of a document, with its path and a function that gives the document with another value there. */
    private static void walk(String path, Object value, UnaryOperator<Object> rebuild, Visitor visitor) {
        visitor.visit(path, value, rebuild);
        if (value instanceof Map<?, ?> mapping) {
            mapping.forEach((key, child) ->
                    walk(path + "." + key, child, other -> rebuild.apply(with(mapping, key, other)), visitor));
        } else if (value instanceof List<?> list) {
            IntStream.range(0, list.size())
                    .forEach(i -> walk(
                            path + "." + i,
                            list.get(i),
                            other -> {
                                List<Object> changed = new ArrayList<>(list);
                                changed.set(i, other);
                                return rebuild.apply(changed);
                            },
                            visitor));
        }
    }

    private interface Visitor {
        void visit(String path, Object value, UnaryOperator<Object> rebuild);
    }

    private static Map<Object, Object> with(Map<?, ?> mapping, Object key, Object value) {
        Map<Object, Object> changed = new LinkedHashMap<>(mapping);
        changed.put(key, value);
        return changed;
    }

    private static void walkAll(Visitor visitor) {
        PROBLEMS.forEach(problem -> walk("", parse(problem), UnaryOperator.identity(), visitor));
    }

    /** Each key of the problems, with one value that it has there. */
    private static Map<String, Object> usedKeys() {
        Map<String, Object> keys = new TreeMap<>();
        walkAll((path, value, rebuild) -> keys.putIfAbsent(path.substring(path.lastIndexOf('.') + 1), value));
        keys.keySet().removeIf(key -> key.matches("\\d*|wall"));
        return keys;
    }

    @Test
    void bothAcceptTheseProblemsAndTheExamples() throws IOException {
        for (String problem : PROBLEMS) {
            assertThat(schema.validate(problem, InputFormat.YAML)).isEmpty();
            assertThat(refusal(JSON.writeValueAsString(parse(problem)))).isEmpty();
        }
        try (Stream<Path> files = Files.list(Path.of("../examples"))) {
            for (Path example :
                    files.filter(path -> path.toString().endsWith(".yaml")).toList()) {
                assertThat(schema.validate(Files.readString(example), InputFormat.YAML))
                        .isEmpty();
                assertThat(StudyReader.read(example, List.of(), READERS).emitters())
                        .isNotEmpty();
            }
        }
    }

    @Test
    void theseProblemsUseEveryKeyOfTheSchemaAndOfTheReader() throws IOException {
        Set<String> ofSchema = new TreeSet<>();
        JSON.readTree(SCHEMA_FILE.toFile()).findValues("properties").forEach(node -> names(node, ofSchema));
        Set<String> ofReader = new TreeSet<>();
        walkAll((path, value, rebuild) -> {
            if (value instanceof Map<?, ?> mapping) {
                refusal(JSON.writeValueAsString(rebuild.apply(with(mapping, "unheard of anywhere", 1))))
                        .filter(message -> message.contains("unknown key"))
                        .ifPresent(message -> ofReader.addAll(List.of(
                                message.replaceFirst(".*use one of: ", "").split(", ", -1))));
            }
        });
        assertThat(ofSchema).isEqualTo(usedKeys().keySet());
        assertThat(ofReader).isEqualTo(ofSchema);
    }

    private static void names(JsonNode properties, Set<String> names) {
        names.addAll(properties.propertyNames());
        properties.findValues("properties").forEach(node -> names(node, names));
    }

    @Test
    void bothJudgeAlikeWhenAValueIsChangedOrAKeyAddedOrRemoved() {
        Map<String, Object> keys = usedKeys();
        Map<String, Object> documents = new LinkedHashMap<>();
        walkAll((path, value, rebuild) -> {
            VALUES.forEach(other -> documents.put(documents.size() + " " + path + " = " + other, rebuild.apply(other)));
            if (value instanceof Map<?, ?> mapping) {
                keys.forEach((key, other) -> documents.put(
                        documents.size() + " " + path + " with " + key, rebuild.apply(with(mapping, key, other))));
                for (Object key : mapping.keySet()) {
                    Map<Object, Object> fewer = new LinkedHashMap<>(mapping);
                    fewer.remove(key);
                    documents.put(documents.size() + " " + path + " without " + key, rebuild.apply(fewer));
                }
            }
        });
        List<String> disagreements = new ArrayList<>();
        for (Map.Entry<String, Object> document : documents.entrySet()) {
            String json = JSON.writeValueAsString(document.getValue());
            Optional<String> refusal = refusal(json);
            boolean valid = schema.validate(json, InputFormat.JSON, OutputFormat.BOOLEAN);
            String verdict = document.getKey() + ": " + refusal.orElse("the reader accepts it");
            if (valid ? refusal.isPresent() && !BEYOND_A_SCHEMA.matcher(verdict).find() : refusal.isEmpty()) {
                disagreements.add(verdict);
            }
        }

        assertThat(disagreements).isEmpty();
    }
}
