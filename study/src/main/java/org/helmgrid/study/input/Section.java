package org.helmgrid.study.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A mapping with a fixed set of keys. An unknown key is refused at once, so none is ever ignored. */
final class Section {
    private final KeyValue field;
    private final Map<String, KeyValue> entries;

    Section(KeyValue field, List<String> keys) {
        this.field = field;
        this.entries =
                field.isBlank() ? Map.of() : field.entries("a mapping with keys among " + String.join(", ", keys));
        if (field.node() instanceof DocumentNode.Mapping mapping) {
            mapping.entries().forEach((key, entry) -> {
                if (!keys.contains(key)) {
                    String within = field.path().isEmpty() ? "" : " in " + field.path();
                    throw entry.place().error("unknown key '" + key + "'" + within + "; " + remedy(key, keys));
                }
            });
        }
    }

    private static String remedy(String key, List<String> keys) {
        if (key.matches("\\d+([eE][-+]?\\d+)?")) {
            return "write decimals with a point, as a comma ends the value";
        }
        return key.contains(":") ? "put a space after the colon" : Spelling.suggest(key, keys);
    }

    Optional<KeyValue> optional(String key) {
        return Optional.ofNullable(entries.get(key));
    }

    KeyValue required(String key) {
        return optional(key).orElseThrow(() -> field.error("needs the key '" + key + "'"));
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    /** The one of those keys that is present. */
    String oneOf(String... keys) {
        List<String> present =
                entries.keySet().stream().filter(List.of(keys)::contains).toList();
        if (present.isEmpty()) {
            throw field.error("needs one of the keys " + String.join(", ", keys));
        }
        if (present.size() > 1) {
            throw required(present.get(1)).error("contradicts '" + present.get(0) + "'; keep one of them");
        }
        return present.get(0);
    }

    /** Refuses keys that have no meaning here. */
    void forbid(String reason, String... keys) {
        for (String key : keys) {
            if (has(key)) {
                throw required(key).error(reason);
            }
        }
    }
}
