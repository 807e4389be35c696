package org.helmgrid.mesh.read.css;

import java.util.List;
import java.util.Optional;

/** A value of fill or stroke. */
public sealed interface Paint {
    /** A colour, or none. */
    record Plain(Ink ink) implements Paint {}

    /** A gradient or a pattern, with the ink to take if the address leads to none. */
    record Server(String address, Ink fallback) implements Paint {}

    /** The fill or the stroke of the use element that shows the shape. */
    record Borrowed(boolean stroke) implements Paint {}

    /** The paint that the text names, if it is valid, given the ink of currentColor. */
    static Optional<Paint> of(String text, Ink current) {
        // Editors may add the same colour in a printer's profile.
        List<String> words = CssWords.split(text, ' ').stream()
                .filter(word -> !word.startsWith("icc-color("))
                .toList();
        if (words.isEmpty() || words.size() > 2) {
            return Optional.empty();
        }
        Optional<CssWords.Call> url =
                CssWords.Call.of(words.get(0)).filter(call -> call.name().equals("url"));
        if (url.isPresent()) {
            return ink(words.size() == 2 ? words.get(1) : "none", current)
                    .map(fallback -> new Server(url.get().unquoted(), fallback));
        }
        return switch (CssWords.lower(String.join(" ", words))) {
            case "context-fill" -> Optional.of(new Borrowed(false));
            case "context-stroke" -> Optional.of(new Borrowed(true));
            default -> ink(String.join(" ", words), current).map(Plain::new);
        };
    }

    private static Optional<Ink> ink(String text, Ink current) {
        return text.equalsIgnoreCase("none") ? Optional.of(Ink.NONE) : Ink.of(text, current);
    }
}
