package org.helmgrid.mesh.scene;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Notes or warnings, with only the first few of each kind spelt out. */
final class Remarks {
    private static final int SHOWN = 3;

    private final Map<String, List<String>> byKind = new LinkedHashMap<>();

    /** Adds a remark. The kind is a plural that completes "and 5 more …". */
    void add(String kind, String remark) {
        byKind.computeIfAbsent(kind, key -> new ArrayList<>()).add(remark);
    }

    /** Without those that differ from an earlier one only in their places, as those about copies do. */
    List<String> withoutCopies() {
        Set<String> seen = new HashSet<>();
        byKind.values().forEach(remarks -> remarks.removeIf(remark -> !seen.add(remark.replaceAll("\\(.*?\\)", ""))));
        return list();
    }

    List<String> list() {
        List<String> all = new ArrayList<>();
        byKind.forEach((kind, remarks) -> {
            if (remarks.size() <= SHOWN + 1) {
                all.addAll(remarks);
            } else {
                all.addAll(remarks.subList(0, SHOWN));
                all.add("and " + (remarks.size() - SHOWN) + " more " + kind);
            }
        });
        return List.copyOf(all);
    }
}
