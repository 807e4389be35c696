package org.helmgrid.study.input;

import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.helmgrid.api.InputException;

/**
 * What the user wrote: enough, with the files that it names, to rebuild a study on another machine.
 *
 * @param name what messages call it
 * @param text the problem in YAML or JSON; for a geometry file, a problem that names it
 * @param settings the changes made on the command line, in order
 * @param bareGeometry whether the user gave a geometry file and no problem
 */
public record ProblemSource(String name, String text, List<KeyChange> settings, boolean bareGeometry)
        implements Serializable {
    private static final int HEAD_BYTES = 1 << 16;
    private static final Pattern PROBLEM =
            Pattern.compile("\\b(scatterers|enclosure|wavenumber|frequency)\"?\\s*:\\s*[-\\[{\\d]");
    private static final Pattern GEOJSON = Pattern.compile("\"(coordinates|features|geometries)\"\\s*:");

    /** Copies the list. */
    public ProblemSource {
        settings = List.copyOf(settings);
    }

    /** Reads a problem file, or wraps a geometry file in a problem. */
    public static ProblemSource of(Path file, List<KeyChange> settings) {
        if (isProblem(file)) {
            return new ProblemSource(file.toString(), TextFile.read(file), settings, false);
        }
        String quoted = "'" + file.getFileName().toString().replace("'", "''") + "'";
        return new ProblemSource(file.toString(), "scatterers:\n  - file: " + quoted + "\n", settings, true);
    }

    private static boolean isProblem(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        // A pipe can be read only once, so it cannot be sampled.
        if (name.endsWith(".yaml") || name.endsWith(".yml") || !Files.isRegularFile(file)) {
            return true;
        }
        String head = TextFile.decode(TextFile.head(file, HEAD_BYTES));
        return !GEOJSON.matcher(head).find()
                && (name.endsWith(".json")
                        || ((head.contains("scatterers") || head.contains("enclosure"))
                                && PROBLEM.matcher(head).find()));
    }

    /** The document with the settings applied. */
    DocumentNode document() {
        DocumentNode document = bareGeometry
                ? Yaml.parseOption(new DocumentNode.Location(name, 0), text)
                : name.toLowerCase(Locale.ROOT).endsWith(".json")
                                || text.stripLeading().matches("(?s)\\{\\s*\"\\w+\"\\s*:.*\\}\\s*")
                        ? Json.parse(name, text)
                        : Yaml.parseFile(name, text);
        if (!(document instanceof DocumentNode.Mapping)) {
            throw new InputException(name + (text.isBlank() ? " is empty" : " is not a problem file")
                    + "; a problem has keys such as 'wavenumber: 10' and 'scatterers:'");
        }
        for (KeyChange setting : settings) {
            document = setting.applyTo(document);
        }
        return document;
    }
}
