package org.helmgrid.app.input;

import java.util.List;
import java.util.Map;
import org.helmgrid.api.InputException;

/** A value of a YAML or JSON document, with the place where it was written. Immutable. */
sealed interface Node {
    Place place();

    /** A line of a file, or an option of the command line if the line is 0. */
    record Place(String source, int line) {
        InputException error(String message) {
            return new InputException(this + ": " + message);
        }

        @Override
        public String toString() {
            return line > 0 ? source + ", line " + line : source;
        }
    }

    /** Text whose meaning the key decides; empty for null. */
    record Scalar(Place place, String text) implements Node {}

    record Sequence(Place place, List<Node> items) implements Node {}

    record Mapping(Place place, Map<String, Entry> entries) implements Node {}

    /** A mapping's value, with the place of its key. */
    record Entry(Place place, Node value) {}
}
