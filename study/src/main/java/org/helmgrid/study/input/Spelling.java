package org.helmgrid.study.input;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds the word that a user probably meant. */
final class Spelling {
    private Spelling() {}

    /** "did you mean …?" if a known word is near, and otherwise all of them. */
    static String suggest(String word, List<String> known) {
        String plain = word.substring(0, Math.min(word.length(), 64))
                .toLowerCase(Locale.ROOT)
                .replace('-', '_');
        String nearest = Collections.min(known, Comparator.comparingInt(other -> distance(plain, other)));
        return distance(plain, nearest) <= Math.max(1, (nearest.length() + 1) / 3)
                ? "did you mean '" + nearest + "'?"
                : "use one of: " + String.join(", ", known);
    }

    /** Levenshtein's distance. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }
}
