package org.helmgrid.study.input;

import java.util.Map;
import org.helmgrid.api.PluginParameters;

/** A provider as a problem file names it: by a word, or by a mapping of its name and its parameters. */
record PluginNotation(String name, PluginParameters parameters) {
    static PluginNotation read(KeyValue field) {
        if (!field.isMapping()) {
            return new PluginNotation(field.text(), PluginParameters.NONE);
        }
        Map<String, KeyValue> entries = field.entries("a mapping");
        KeyValue name = entries.remove("name");
        if (name == null) {
            throw field.error("needs the key 'name', as in {name: lossy, loss: 0.05}");
        }
        PluginParameters parameters = PluginParameters.NONE;
        for (Map.Entry<String, KeyValue> entry : entries.entrySet()) {
            KeyValue value = entry.getValue();
            boolean word = !value.isList() && Character.isLetter(value.text().charAt(0));
            parameters = word
                    ? parameters.with(entry.getKey(), value.text())
                    : parameters.with(entry.getKey(), value.complex());
        }
        return new PluginNotation(name.text(), parameters);
    }
}
