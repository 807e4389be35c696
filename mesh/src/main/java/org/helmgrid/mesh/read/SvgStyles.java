package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The properties of SVG elements, from their attributes, simple rules of style sheets and their own styles. */
final class SvgStyles {
    private final Map<String, Map<String, String>> rules = new HashMap<>();

    SvgStyles(SvgElement root) {
        root.walk(element -> {
            for (String rule : element.text()
                    .toString()
                    .replaceAll("(?s)/\\*.*?(\\*/|$)", "")
                    .split("}", -1)) {
                int open = rule.indexOf('{');
                for (String selector : rule.substring(0, Math.max(0, open)).split(",", -1)) {
                    declare(rule.substring(open + 1), rules.computeIfAbsent(selector.strip(), key -> new HashMap<>()));
                }
            }
        });
    }

    private static void declare(String declarations, Map<String, String> properties) {
        for (String declaration : declarations.split(";", -1)) {
            int colon = declaration.indexOf(':');
            if (colon > 0) {
                properties.put(
                        declaration.substring(0, colon).strip(),
                        declaration
                                .substring(colon + 1)
                                .replace("!important", "")
                                .strip());
            }
        }
    }

    /** An element's own properties, later sources overriding earlier ones. */
    Map<String, String> of(SvgElement element) {
        Map<String, String> properties = new HashMap<>(element.attributes());
        List<String> selectors = new ArrayList<>(List.of("*", element.tag()));
        for (String name : element.attribute("class").split("\\s+", -1)) {
            selectors.addAll(List.of("." + name, element.tag() + "." + name));
        }
        selectors.add("#" + element.attribute("id"));
        selectors.forEach(selector -> properties.putAll(rules.getOrDefault(selector, Map.of())));
        declare(element.attribute("style"), properties);
        properties.values().removeIf("inherit"::equals);
        return properties;
    }
}
