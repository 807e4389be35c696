package org.helmgrid.study.input;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a study's problem, with every change that was made to it, as a problem file. Comments are not kept. */
public final class ProblemWriter {
    private static final int WIDTH = 110;
    private static final Pattern PLAIN = Pattern.compile("(?!null$|Null$|NULL$)-?[\\w.(]([\\w.()+*/^ -]*[\\w.)])?");

    private final Map<String, String> files = new HashMap<>();
    private final StringBuilder text = new StringBuilder();

    private ProblemWriter(StudySpec study, Path folder) {
        study.files().forEach((name, file) -> files.put(name, seenFrom(folder, file)));
    }

    /** The text of a file in that folder, from where it names the other files. */
    public static String text(StudySpec study, Path folder) {
        ProblemWriter writer = new ProblemWriter(study, folder);
        writer.block(study.source().document(), "", "");
        return writer.text.toString();
    }

    private static String seenFrom(Path folder, Path file) {
        try {
            return folder.toRealPath().relativize(file.toRealPath()).toString();
        } catch (IOException | IllegalArgumentException e) {
            return file.toAbsolutePath().toString();
        }
    }

    /** A list or a mapping with a line for each entry. The first line starts otherwise within a list. */
    private void block(DocumentNode node, String first, String indent) {
        if (node instanceof DocumentNode.Sequence list) {
            for (DocumentNode item : list.items()) {
                String line = indent + "- " + flow("", item);
                if (line.length() > WIDTH && item instanceof DocumentNode.Mapping) {
                    block(item, indent + "- ", indent + "  ");
                } else {
                    text.append(line).append('\n');
                }
            }
            return;
        }
        String start = first;
        for (Map.Entry<String, DocumentNode.Member> entry :
                ((DocumentNode.Mapping) node).entries().entrySet()) {
            DocumentNode value = entry.getValue().value();
            String key = start + quoted(entry.getKey()) + ":";
            String line = key + " " + flow(entry.getKey(), value);
            if (line.length() > WIDTH && !(value instanceof DocumentNode.Scalar)) {
                text.append(key).append('\n');
                block(value, indent + "  ", indent + "  ");
            } else {
                text.append(line).append('\n');
            }
            start = indent;
        }
    }

    private String flow(String key, DocumentNode node) {
        if (node instanceof DocumentNode.Scalar scalar) {
            String own = scalar.text().strip();
            return own.isEmpty()
                    ? "null"
                    : quoted(key.equals("file") || key.equals("points") ? files.getOrDefault(own, own) : own);
        }
        if (node instanceof DocumentNode.Sequence list) {
            return list.items().stream().map(item -> flow("", item)).collect(Collectors.joining(", ", "[", "]"));
        }
        return ((DocumentNode.Mapping) node)
                .entries().entrySet().stream()
                        .map(entry -> quoted(entry.getKey()) + ": "
                                + flow(entry.getKey(), entry.getValue().value()))
                        .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String quoted(String text) {
        return PLAIN.matcher(text).matches()
                ? text
                : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
