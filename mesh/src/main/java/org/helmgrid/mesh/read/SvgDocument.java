package org.helmgrid.mesh.read;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.mesh.read.css.Cascade;
import org.helmgrid.mesh.read.css.Place;
import org.jspecify.annotations.Nullable;

/** An SVG document with its style sheets: it finds elements by their addresses and gives them their styles. */
final class SvgDocument {
    private static final Set<String> MOVING = Set.of("animate", "animateTransform", "animateMotion", "set", "script");
    private static final int STYLES_QUOTED = 5;

    private final Sketch sketch;
    private final Cascade cascade;
    private final Map<String, Position> ids = new HashMap<>();
    private final Set<String> ignoredStyles = new LinkedHashSet<>();
    private final SvgNode root;

    /** An element and the way to it from the root. */
    private record Position(SvgElement element, @Nullable Position parent, int index) {}

    SvgDocument(SvgElement element, Sketch sketch) {
        this.sketch = sketch;
        cascade = new Cascade(sketch.source(), SvgPage.window(element), ignoredStyles::add);
        survey(new Position(element, null, 0));
        Place place = Place.root(element);
        root = new SvgNode(element, place, cascade.style(place, cascade.initial()));
    }

    private void survey(Position position) {
        SvgElement element = position.element;
        if (!element.attribute("id").isEmpty()) {
            ids.putIfAbsent("#" + element.attribute("id"), position);
        }
        if (element.tag().equals("style") && element.attribute("type").matches("(?i)(text/css)?")) {
            cascade.add(element.text().toString(), element.attribute("media"));
        } else if (MOVING.contains(element.tag())) {
            sketch.warn("animations and scripts are not run, so shapes are read as they are written");
        }
        for (int i = 0; i < element.children().size(); i++) {
            survey(new Position(element.children().get(i), position, i));
        }
    }

    Sketch sketch() {
        return sketch;
    }

    SvgNode root() {
        return root;
    }

    private SvgNode child(SvgNode parent, int index) {
        Place place = parent.place().child(index);
        return new SvgNode(parent.element().children().get(index), place, cascade.style(place, parent.style()));
    }

    Stream<SvgNode> children(SvgNode parent, Predicate<SvgElement> wanted) {
        List<SvgElement> children = parent.element().children();
        return IntStream.range(0, children.size())
                .filter(index -> wanted.test(children.get(index)))
                .mapToObj(index -> child(parent, index));
    }

    /** The element at an address such as #name, styled where it stands. */
    Optional<SvgNode> find(String address) {
        return Optional.ofNullable(ids.get(address)).map(this::styled);
    }

    private SvgNode styled(Position position) {
        return position.parent == null ? root : child(styled(position.parent), position.index);
    }

    /** The copy that a use element shows, which inherits from that element. */
    Optional<SvgNode> shownBy(SvgNode use) {
        return Optional.ofNullable(ids.get(use.element().attribute("href"))).map(position -> {
            Place place = Place.copy(position.element);
            return new SvgNode(position.element, place, cascade.style(place, use.style()));
        });
    }

    void warnOfIgnoredStyles() {
        if (!ignoredStyles.isEmpty()) {
            sketch.warn("styles that are invalid or not understood are ignored: "
                    + ignoredStyles.stream()
                            .limit(STYLES_QUOTED)
                            .map(Text::quote)
                            .collect(Collectors.joining(", "))
                    + (ignoredStyles.size() > STYLES_QUOTED ? " and others" : "")
                    + "; if they hide or move shapes, correct them or export the drawing with styles as attributes");
        }
    }
}
