package org.helmgrid.app.input;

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
    private @Nullable Node root;
    private long values;

    private record Open(Node.Place place, boolean mapping, String anchor, long valuesBefore, List<Node> children) {}

    private record Anchored(Node node, long values) {}

    void begin(Node.Place place, boolean mapping, String anchor) {
        if (open.size() == MAX_DEPTH) {
            throw new LimitException(place + ": lists and mappings are nested more than " + MAX_DEPTH
                    + " deep, which is the limit; look for brackets that are not closed");
        }
        open.push(new Open(place, mapping, anchor, values, new ArrayList<>(2)));
    }

    void end() {
        Open done = open.pop();
        Node node = done.mapping()
                ? mapping(done.place(), done.children())
                : new Node.Sequence(done.place(), done.children());
        add(node, 1);
        remember(done.anchor(), node, values - done.valuesBefore());
    }

    void scalar(Node.Place place, String text, String anchor) {
        Node node = new Node.Scalar(place, text);
        add(node, 1);
        remember(anchor, node, 1);
    }

    void alias(Node.Place place, String anchor) {
        Anchored known = anchors.get(anchor);
        if (known == null) {
            throw place.error("*" + anchor + " refers to nothing; mark an earlier value with &" + anchor
                    + ", or put the text in quotes");
        }
        add(known.node(), known.values());
    }

    Node root(String source) {
        return root != null ? root : new Node.Scalar(new Node.Place(source, 0), "");
    }

    private void remember(String anchor, Node node, long size) {
        if (!anchor.isEmpty()) {
            anchors.put(anchor, new Anchored(node, size));
        }
    }

    private void add(Node node, long size) {
        values += size;
        if (values > MAX_VALUES) {
            throw new LimitException(node.place() + ": the document holds more than " + MAX_VALUES
                    + " values, which is the limit; put long outlines in a geometry file");
        }
        if (!open.isEmpty()) {
            open.getFirst().children().add(node);
        } else if (root == null) {
            root = node;
        } else if (!(node instanceof Node.Scalar scalar && scalar.text().isEmpty())) {
            throw node.place().error("a second document begins here; give each problem a file of its own");
        }
    }

    private static Node mapping(Node.Place place, List<Node> children) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        for (int i = 0; i < children.size(); i += 2) {
            if (!(children.get(i) instanceof Node.Scalar key)) {
                throw children.get(i).place().error("a key must be a word, not a list or a mapping");
            }
            Node.Entry earlier = entries.put(key.text().strip(), new Node.Entry(key.place(), children.get(i + 1)));
            if (earlier != null) {
                throw key.place()
                        .error("the key '" + key.text() + "' is repeated from " + earlier.place()
                                + "; keep one, or start each entry of a list with a dash");
            }
        }
        Node.Entry merged = entries.remove("<<");
        if (merged != null) {
            if (!(merged.value() instanceof Node.Mapping defaults)) {
                throw merged.place().error("<< merges one mapping, as in <<: *wall");
            }
            defaults.entries().forEach(entries::putIfAbsent);
        }
        return new Node.Mapping(place, entries);
    }
}
