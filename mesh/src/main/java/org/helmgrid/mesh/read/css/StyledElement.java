package org.helmgrid.mesh.read.css;

import java.util.List;
import java.util.Map;

/** An element of a document, as far as styles see it. */
public interface StyledElement {
    /** Its name. */
    String tag();

    /** Its attributes, by name. */
    Map<String, String> attributes();

    /** The elements directly within it, in order. */
    List<? extends StyledElement> children();

    /** An attribute without the blanks around it, or the empty string. */
    default String attribute(String name) {
        return attributes().getOrDefault(name, "").strip();
    }

    /** The words of its class attribute. */
    default List<String> classes() {
        return CssWords.split(attribute("class"), ' ');
    }
}
