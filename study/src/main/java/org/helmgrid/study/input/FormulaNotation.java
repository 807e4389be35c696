package org.helmgrid.study.input;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.helmgrid.mesh.Arithmetic;

/** Reads the formulas that stand for numbers in a problem with parameters. */
final class FormulaNotation {
    private static final Pattern OF_SCENE = Pattern.compile("(scatterers|enclosure|ground|ground_strips)\\b.*");

    private FormulaNotation() {}

    /** Whether a text that is no number is meant as a formula. */
    static boolean applies(KeyValue field, String text) {
        List<String> known = field.design().names();
        return !known.isEmpty()
                && !text.isEmpty()
                && (OF_SCENE.matcher(field.path()).matches()
                        || Arithmetic.names(text).stream().anyMatch(known::contains));
    }

    static double value(KeyValue field, String text) {
        if (!OF_SCENE.matcher(field.path()).matches()) {
            throw field.error(
                    "cannot use a parameter; those serve scatterers, enclosure, ground and ground_strips, so give a number");
        }
        requireKnown(field, text);
        double value = field.located(() -> new Arithmetic(field.design().values()).value(field.path(), text));
        if (!Double.isFinite(value)) {
            throw field.error(
                    "is '" + text + "', which has no finite value for " + Parametrisation.describe(field.design()));
        }
        return value;
    }

    /** A coordinate of a curve. */
    static DoubleUnaryOperator inT(KeyValue field, String name) {
        if (!field.design().names().isEmpty()) {
            requireKnown(field, field.text());
        }
        return field.located(() -> new Arithmetic(field.design().values()).inT(name, field.text()));
    }

    /** The parser would read a misspelt name as a product of shorter ones. */
    private static void requireKnown(KeyValue field, String text) {
        List<String> known = field.design().names();
        for (String name : Arithmetic.names(text)) {
            if (!name.equals("t") && !known.contains(name)) {
                throw field.error(
                        "has the unknown name '" + name + "' in its formula; " + Spelling.suggest(name, known));
            }
        }
    }
}
