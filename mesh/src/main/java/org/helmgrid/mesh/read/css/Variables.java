package org.helmgrid.mesh.read.css;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.helmgrid.mesh.scene.Limits;
import org.jspecify.annotations.Nullable;

/** The custom properties of one element, and their substitution for var(). */
final class Variables {
    static final Variables NONE = new Variables(null, Map.of());

    /** Variables that repeat one another grow exponentially. CSS lets a value that grows too long be invalid. */
    private static final int MAX_LENGTH = 1 << 20;

    private static final Pattern REFERENCE = Pattern.compile("\\bvar\\(", Pattern.CASE_INSENSITIVE);

    private final @Nullable Variables parent;
    private final Map<String, String> declared;
    private final Map<String, Optional<String>> computed = new HashMap<>();

    private Variables(@Nullable Variables parent, Map<String, String> declared) {
        this.parent = parent;
        this.declared = declared;
    }

    static boolean occurIn(String text) {
        return text.indexOf('(') >= 0 && REFERENCE.matcher(text).find();
    }

    /** Those of a child that declares some of its own. */
    Variables with(Map<String, String> own) {
        return own.isEmpty() ? this : new Variables(this, own);
    }

    /** The text with every reference replaced, or nothing if one has neither a value nor a fallback. */
    Optional<String> substitute(String text) {
        return substitute(text, 0);
    }

    private Optional<String> substitute(String text, int depth) {
        StringBuilder result = new StringBuilder();
        Matcher reference = REFERENCE.matcher(text);
        int at = 0;
        while (reference.find(at)) {
            int close = CssWords.closing(text, reference.end() - 1);
            String[] parts = text.substring(reference.end(), close).split(",", 2);
            Optional<String> value = depth > Limits.MAX_NESTING
                    ? Optional.empty()
                    : value(parts[0].strip(), depth + 1)
                            .or(() -> parts.length == 2 ? substitute(parts[1], depth + 1) : Optional.empty());
            if (value.isEmpty() || result.length() + value.get().length() > MAX_LENGTH) {
                return Optional.empty();
            }
            // The blank keeps a number from joining a unit that follows the reference.
            result.append(text, at, reference.start()).append(value.get()).append(' ');
            at = Math.min(close + 1, text.length());
        }
        return Optional.of(result.append(text, at, text.length()).toString().strip());
    }

    private Optional<String> value(String name, int depth) {
        String text = declared.getOrDefault(name, "inherit");
        if (Declaration.WIDE_KEYWORDS.contains(text)) {
            return parent == null || text.equals("initial") ? Optional.empty() : parent.value(name, depth);
        }
        // While it is being computed it has no value, which ends a cycle.
        if (computed.putIfAbsent(name, Optional.empty()) == null) {
            computed.put(name, substitute(text, depth));
        }
        return computed.getOrDefault(name, Optional.empty());
    }
}
