package org.helmgrid.study.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Text that is packed with the program. */
public final class Packed {
    private Packed() {}

    /** The text of a resource, which it closes. The caller opens it, since a module's resources are hidden from the others. */
    public static String text(@Nullable InputStream resource) {
        try (InputStream in = Objects.requireNonNull(resource, "a file of the program is missing")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
