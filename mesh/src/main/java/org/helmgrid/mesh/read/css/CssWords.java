package org.helmgrid.mesh.read.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Takes the text of a value apart, minding brackets and quotes. */
final class CssWords {
    private CssWords() {}

    /** A function with the text between its brackets. Its name is in lower case. */
    record Call(String name, String inside) {
        static Optional<Call> of(String word) {
            int open = word.indexOf('(');
            return open < 0 || closing(word, open) != word.length() - 1
                    ? Optional.empty()
                    : Optional.of(new Call(
                            lower(word.substring(0, open)),
                            word.substring(open + 1, word.length() - 1).strip()));
        }

        List<String> arguments() {
            return split(inside, ',');
        }

        /** What a function of one string, such as url, holds. */
        String unquoted() {
            boolean quoted = inside.length() > 1 && (inside.startsWith("\"") || inside.startsWith("'"));
            return quoted ? inside.substring(1, inside.length() - 1) : inside;
        }
    }

    static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    /** The pieces between separators that stand outside brackets. A blank stands for any run of white space. */
    static List<String> split(String text, char separator) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            char next = at < text.length() ? text.charAt(at) : separator;
            if (next == '(') {
                at = Math.min(closing(text, at), text.length() - 1);
            } else if (next == separator || (separator == ' ' && Character.isWhitespace(next))) {
                if (at > start || separator != ' ') {
                    pieces.add(text.substring(start, at).strip());
                }
                start = at + 1;
            }
        }
        return pieces;
    }

    /** The index of the bracket that closes the one given, or the text's length. */
    static int closing(String text, int open) {
        int depth = 0;
        char quote = 0;
        for (int at = open; at < text.length(); at++) {
            char next = text.charAt(at);
            if (quote != 0) {
                quote = next == quote ? 0 : quote;
            } else if (next == '"' || next == '\'') {
                quote = next;
            } else if (next == '(') {
                depth++;
            } else if (next == ')' && --depth == 0) {
                return at;
            }
        }
        return text.length();
    }
}
