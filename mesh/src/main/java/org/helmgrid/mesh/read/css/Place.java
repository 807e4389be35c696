package org.helmgrid.mesh.read.css;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where an element stands in its tree, which is what selectors test. Immutable. */
public final class Place {
    private final StyledElement node;
    private final @Nullable Place parent;
    private final int index;
    private final boolean root;

    private Place(StyledElement node, @Nullable Place parent, int index, boolean root) {
        this.node = node;
        this.parent = parent;
        this.index = index;
        this.root = root;
    }

    /** The place of a document's outermost element. */
    public static Place root(StyledElement node) {
        return new Place(node, null, 0, true);
    }

    /** The place of the copy that a use element shows: selectors see neither ancestors nor siblings of it. */
    public static Place copy(StyledElement node) {
        return new Place(node, null, 0, false);
    }

    /** The place of one of its children. */
    public Place child(int number) {
        return new Place(node.children().get(number), this, number, false);
    }

    StyledElement node() {
        return node;
    }

    boolean isRoot() {
        return root;
    }

    /** How many siblings come before it, or after it. */
    int rank(boolean fromEnd) {
        return fromEnd && parent != null ? parent.node.children().size() - 1 - index : index;
    }

    /** The nearest first. */
    Stream<Place> ancestors() {
        return Stream.iterate(parent, Objects::nonNull, place -> place.parent);
    }

    /** Those after it or those before it, the nearest first. */
    Stream<Place> siblings(boolean later) {
        return parent == null
                ? Stream.empty()
                : IntStream.rangeClosed(1, rank(later))
                        .map(distance -> later ? index + distance : index - distance)
                        .mapToObj(parent::child);
    }

    Stream<Place> children() {
        List<? extends StyledElement> children = node.children();
        return IntStream.range(0, children.size()).mapToObj(this::child);
    }

    Stream<Place> descendants() {
        return children().flatMap(child -> Stream.concat(Stream.of(child), child.descendants()));
    }
}
