package org.helmgrid.study.schedule;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import org.helmgrid.api.InputException;

/** Turns what travels between machines into bytes, so that an executor's own serializer meets nothing else. */
final class Wire {
    private static final ObjectInputFilter OUR_VALUES =
            ObjectInputFilter.Config.createFilter("org.helmgrid.**;java.lang.*;java.util.*;!*");

    private Wire() {}

    static byte[] pack(Serializable value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static <T> T unpack(byte[] bytes, Class<T> type) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            in.setObjectInputFilter(OUR_VALUES);
            return type.cast(in.readObject());
        } catch (IOException | ClassNotFoundException | ClassCastException e) {
            throw new InputException(
                    "a message between the machines cannot be read; give them all one version of Helmgrid", e);
        }
    }
}
