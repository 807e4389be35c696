package org.helmgrid.mesh.read.css;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.helmgrid.api.geometry.Point;
import org.htmlunit.cssparser.parser.media.MediaQuery;

/**
 * What media queries ask about: a screen with light colours, on which the drawing has a window of its own size.
 *
 * @param ignored is told of each query that cannot be answered, which then does not hold
 */
record Screen(Point window, Consumer<String> ignored) {
    boolean satisfies(List<MediaQuery> queries) {
        return queries.isEmpty() || queries.stream().anyMatch(this::satisfies);
    }

    private boolean satisfies(MediaQuery query) {
        String medium = query.getMedia() == null ? "all" : CssWords.lower(query.getMedia());
        if (!medium.equals("all") && !medium.equals("screen")) {
            return query.isNot();
        }
        boolean holds = true;
        for (org.htmlunit.cssparser.dom.Property feature : query.getProperties()) {
            String value = feature.getValue() == null ? "" : feature.getValue().getCssText();
            Optional<Boolean> answer = has(CssWords.lower(feature.getName()), CssWords.lower(value));
            if (answer.isEmpty()) {
                ignored.accept("@media " + query);
                return false;
            }
            holds &= answer.get();
        }
        return holds != query.isNot();
    }

    private Optional<Boolean> has(String feature, String value) {
        double side = feature.endsWith("width") ? window.x() : window.y();
        Optional<Double> excess = Optional.of(side - Lengths.initial(window).length(value, Double.NaN))
                .filter(Double::isFinite);
        return switch (feature) {
            case "width", "height" -> excess.map(pixels -> pixels == 0);
            case "min-width", "min-height" -> excess.map(pixels -> pixels >= 0);
            case "max-width", "max-height" -> excess.map(pixels -> pixels <= 0);
            case "orientation" -> Optional.of(value.equals(window.x() > window.y() ? "landscape" : "portrait"));
            case "prefers-color-scheme" -> Optional.of(!value.equals("dark"));
            case "prefers-reduced-motion", "prefers-contrast" -> Optional.of(value.equals("no-preference"));
            case "forced-colors" -> Optional.of(value.equals("none"));
            default -> Optional.empty();
        };
    }
}
