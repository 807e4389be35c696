package org.helmgrid.api;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;

/**
 * The numbers and words that a user gave to a plugin, by name. Reading one as what it is not throws an
 * {@link InputException}. Immutable: each {@code with} makes a copy.
 */
public final class PluginParameters {
    /** No parameters. */
    public static final PluginParameters NONE = new PluginParameters(Map.of());

    private sealed interface Value {}

    private record Figure(Complex value) implements Value {
        @Override
        public String toString() {
            return value.im() == 0 ? String.valueOf(value.re()) : "[" + value.re() + ", " + value.im() + "]";
        }
    }

    private record Word(String value) implements Value {
        @Override
        public String toString() {
            return "'" + value + "'";
        }
    }

    private final Map<String, Value> values;

    private PluginParameters(Map<String, Value> values) {
        this.values = values;
    }

    /** With a real number. */
    public PluginParameters with(String name, double value) {
        return with(name, Complex.of(value));
    }

    /** With a complex number. */
    public PluginParameters with(String name, Complex value) {
        if (!value.isFinite()) {
            throw new InputException(name + " must be finite, not " + new Figure(value));
        }
        return with(name, new Figure(value));
    }

    /** With a word. */
    public PluginParameters with(String name, String value) {
        return with(name, new Word(value));
    }

    private PluginParameters with(String name, Value value) {
        Map<String, Value> more = new TreeMap<>(values);
        more.put(name, value);
        return new PluginParameters(more);
    }

    /** The names that were given, in alphabetical order. */
    public Set<String> names() {
        return Collections.unmodifiableSet(values.keySet());
    }

    /** The real number of that name, if it was given. */
    public OptionalDouble number(String name) {
        Optional<Complex> value = complex(name);
        if (value.isPresent() && value.get().im() != 0) {
            throw mismatch(name, "a real number");
        }
        return value.isPresent() ? OptionalDouble.of(value.get().re()) : OptionalDouble.empty();
    }

    /** The real or complex number of that name, if it was given. */
    public Optional<Complex> complex(String name) {
        return read(name, Figure.class, "a number").map(Figure::value);
    }

    /** The word of that name, if it was given. */
    public Optional<String> word(String name) {
        return read(name, Word.class, "a word").map(Word::value);
    }

    private <T extends Value> Optional<T> read(String name, Class<T> type, String wanted) {
        Value value = values.get(name);
        if (value != null && !type.isInstance(value)) {
            throw mismatch(name, wanted);
        }
        return Optional.ofNullable(type.cast(value));
    }

    private InputException mismatch(String name, String wanted) {
        return new InputException(name + " must be " + wanted + ", not " + values.get(name));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof PluginParameters parameters && values.equals(parameters.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
