package org.helmgrid.study.input;

import java.util.List;
import java.util.Map;
import org.helmgrid.api.InputException;

/** A value of a YAML or JSON document, with the place where it was written. Immutable. */
sealed interface DocumentNode {
    Location place();

    /** A line of a file, or an option of the command line if the line is 0. */
    record Location(String source, int line) {
        InputException error(String message) {
            return new InputException(this + ": " + message);
        }

        @Override
        public String toString() {
            return line > 0 ? source + ", line " + line : source;
        }
    }

    /** Text whose meaning the key decides; empty for null. */
    record Scalar(Location place, String text) implements DocumentNode {}

    record Sequence(Location place, List<DocumentNode> items) implements DocumentNode {}

    record Mapping(Location place, Map<String, Member> entries) implements DocumentNode {}

    /** A mapping's value, with the place of its key. */
    record Member(Location place, DocumentNode value) {}
}
