package org.helmgrid.pipeline;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.helmgrid.api.InputException;
import org.jspecify.annotations.Nullable;

/** Values of named parameters, in the order in which they were given. Immutable. */
public final class Design {
    /** No parameters. */
    public static final Design NONE = new Design(Map.of());

    private final Map<String, Double> values;

    private Design(Map<String, Double> values) {
        this.values = values;
    }

    /** One parameter. */
    public static Design of(String name, double value) {
        return NONE.with(name, value);
    }

    /** The parameters of a map, in its order. */
    public static Design of(Map<String, Double> values) {
        values.forEach((name, value) -> Checks.finite("the parameter " + name, value));
        return new Design(Collections.unmodifiableMap(new LinkedHashMap<>(values)));
    }

    /** With a further parameter, or another value of one that it has. */
    public Design with(String name, double value) {

        Map<String, Double> changed = new LinkedHashMap<>(values);
        changed.put(name, value);
        return of(changed);
    }

    /** The names. */
    public List<String> names() {
        return List.copyOf(values.keySet());
    }

    /** The values by name. */
    public Map<String, Double> values() {
        return values;
    }

    /** A parameter's value. */
    public double get(String name) {
        Double value = values.get(name);
        if (value == null) {
            throw unknown(name);
        }
        return value;
    }

    int index(String name) {
        if (!values.containsKey(name)) {
            throw unknown(name);
        }
        return names().indexOf(name);
    }

    private InputException unknown(String name) {
        return new InputException("there is no parameter " + name + "; there are " + names());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Design design && names().equals(design.names()) && values.equals(design.values);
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
