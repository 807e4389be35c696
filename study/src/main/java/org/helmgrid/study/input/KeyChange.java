package org.helmgrid.study.input;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.helmgrid.api.InputException;

/**
 * A change to a problem, made on the command line.
 *
 * @param option how messages call it
 * @param path keys joined by dots; an entry of a list is {@code .0} or {@code [0]}, and {@code *} is all of them
 * @param value in YAML; {@code null} removes the key
 */
public record KeyChange(String option, String path, String value) implements Serializable {
    /** Reads {@code key.path=value}. */
    public static KeyChange parse(String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 1 || assignment.substring(equals + 1).isBlank()) {
            throw new InputException("--set takes key.path=value, as in --set solver.tolerance=1e-10, not '"
                    + assignment + "'; the value null removes a key");
        }
        return new KeyChange(
                "--set " + assignment, assignment.substring(0, equals).strip(), assignment.substring(equals + 1));
    }

    DocumentNode applyTo(DocumentNode document) {
        DocumentNode.Location place = new DocumentNode.Location(option, 0);
        List<String> steps = List.of(path.replace("]", "").split("[.\\[]", -1));
        if (steps.size() > TreeBuilder.MAX_DEPTH) {
            throw place.error("no key lies that deep");
        }
        return replace(document, steps, Yaml.parseOption(place, value));
    }

    private DocumentNode replace(DocumentNode node, List<String> steps, DocumentNode replacement) {
        if (steps.isEmpty()) {
            return replacement;
        }
        DocumentNode.Location place = new DocumentNode.Location(option, 0);
        String step = steps.get(0);
        List<String> rest = steps.subList(1, steps.size());
        boolean removal = replacement instanceof DocumentNode.Scalar scalar
                && scalar.text().isEmpty();
        if (node instanceof DocumentNode.Sequence sequence) {
            List<DocumentNode> items = new ArrayList<>(sequence.items());
            if (step.equals("*")) {
                items.replaceAll(item -> replace(item, rest, replacement));
            } else if (!step.matches("\\d{1,9}") || Integer.parseInt(step) >= items.size()) {
                throw place.error("'" + step + "' is not an entry of that list; use a number from 0 to "
                        + (items.size() - 1) + ", or * for all");
            } else if (removal && rest.isEmpty()) {
                items.remove(Integer.parseInt(step));
            } else {
                items.set(Integer.parseInt(step), replace(items.get(Integer.parseInt(step)), rest, replacement));
            }
            return new DocumentNode.Sequence(node.place(), items);
        }
        if (step.equals("*") || step.equals("0")) {
            // One entry may stand for a list of one.
            return replace(node, rest, replacement);
        }
        Map<String, DocumentNode.Member> entries =
                new LinkedHashMap<>(node instanceof DocumentNode.Mapping mapping ? mapping.entries() : Map.of());
        DocumentNode.Member old = entries.get(step);
        if (removal && (rest.isEmpty() || old == null)) {
            entries.remove(step);
        } else {
            DocumentNode.Member entry =
                    old != null ? old : new DocumentNode.Member(place, new DocumentNode.Scalar(place, ""));
            entries.put(step, new DocumentNode.Member(entry.place(), replace(entry.value(), rest, replacement)));
        }
        return new DocumentNode.Mapping(node.place(), entries);
    }
}
