package org.helmgrid.mesh.read;

import java.util.List;
import org.helmgrid.api.geometry.GeometryReader;

/** What every built-in reader says of itself, and its test of a file's first characters. */
abstract class Format implements GeometryReader {
    private final String name;
    private final String description;
    private final List<String> extensions;

    Format(String name, String description, String... extensions) {
        this.name = name;
        this.description = description;
        this.extensions = List.of(extensions);
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final List<String> extensions() {
        return extensions;
    }

    @Override
    public final boolean recognises(byte[] head) {
        return marks(Text.guess(head).stripLeading());
    }

    /** Whether the start of a file's text bears a sure mark of this format. */
    abstract boolean marks(String head);
}
