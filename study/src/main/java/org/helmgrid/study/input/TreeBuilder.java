package org.helmgrid.study.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.helmgrid.api.LimitException;
import org.jspecify.annotations.Nullable;

/** Builds nodes from the events of either parser, refusing repeated keys and documents without bound. */
final class TreeBuilder {
    static final int MAX_DEPTH = 32;

    /** Values after aliases are expanded. */
    private static final long MAX_VALUES = 30_000_000;

    private final Deque<Open> open = new ArrayDeque<>();
    private final Map<String, Anchored> anchors = new HashMap<>();
    private @Nullable DocumentNode root;
    private long values;

    private record Open(
            DocumentNode.Location place,
            boolean mapping,
            String anchor,
            long valuesBefore,
            List<DocumentNode> children) {}

    private record Anchored(DocumentNode node, long values) {}

    void begin(DocumentNode.Location place, boolean mapping, String anchor) {
        if (open.size() == MAX_DEPTH) {
            throw new LimitException(place + ": lists and mappings are nested more than " + MAX_DEPTH
                    + " deep, which is the limit; look for brackets that are not closed");
        }
        open.push(new Open(place, mapping, anchor, values, new ArrayList<>(2)));
    }

    void end() {
        Open done = open.pop();
        DocumentNode node = done.mapping()
                ? mapping(done.place(), done.children())
                : new DocumentNode.Sequence(done.place(), done.children());
        add(node, 1);
        remember(done.anchor(), node, values - done.valuesBefore());
    }

    void scalar(DocumentNode.Location place, String text, String anchor) {
        DocumentNode node = new DocumentNode.Scalar(place, text);
        add(node, 1);
        remember(anchor, node, 1);
    }

    void alias(DocumentNode.Location place, String anchor) {
        Anchored known = anchors.get(anchor);
        if (known == null) {
            throw place.error("*" + anchor + " refers to nothing; mark an earlier value with &" + anchor
                    + ", or put the text in quotes");
        }
        add(known.node(), known.values());
    }

    DocumentNode root(String source) {
        return root != null ? root : new DocumentNode.Scalar(new DocumentNode.Location(source, 0), "");
    }

    private void remember(String anchor, DocumentNode node, long size) {
        if (!anchor.isEmpty()) {
            anchors.put(anchor, new Anchored(node, size));
        }
    }

    private void add(DocumentNode node, long size) {
        values += size;
        if (values > MAX_VALUES) {
            throw new LimitException(node.place() + ": the document holds more than " + MAX_VALUES
                    + " values, which is the limit; put long outlines in a geometry file");
        }
        if (!open.isEmpty()) {
            open.getFirst().children().add(node);
        } else if (root == null) {
            root = node;
        } else if (!(node instanceof DocumentNode.Scalar scalar && scalar.text().isEmpty())) {
            throw node.place().error("a second document begins here; give each problem a file of its own");
        }
    }

    private static DocumentNode mapping(DocumentNode.Location place, List<DocumentNode> children) {
        Map<String, DocumentNode.Member> entries = new LinkedHashMap<>();
        for (int i = 0; i < children.size(); i += 2) {
            if (!(children.get(i) instanceof DocumentNode.Scalar key)) {
                throw children.get(i).place().error("a key must be a word, not a list or a mapping");
            }
            DocumentNode.Member earlier =
                    entries.put(key.text().strip(), new DocumentNode.Member(key.place(), children.get(i + 1)));
            if (earlier != null) {
                throw key.place()
                        .error("the key '" + key.text() + "' is repeated from " + earlier.place()
                                + "; keep one, or start each entry of a list with a dash");
            }
        }
        DocumentNode.Member merged = entries.remove("<<");
        if (merged != null) {
            // The mapping's own keys win, and then those of the earlier one in the list.
            for (DocumentNode item :
                    merged.value() instanceof DocumentNode.Sequence list ? list.items() : List.of(merged.value())) {
                if (!(item instanceof DocumentNode.Mapping defaults)) {
                    throw merged.place()
                            .error("<< merges a mapping or a list of them, as in <<: *wall or <<: [*wall, *hard]");
                }
                defaults.entries().forEach(entries::putIfAbsent);
            }
        }
        return new DocumentNode.Mapping(place, entries);
    }
}
