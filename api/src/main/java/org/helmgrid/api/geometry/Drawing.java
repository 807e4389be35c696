package org.helmgrid.api.geometry;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.helmgrid.api.InputException;

/**
 * What a geometry file holds, before loose curves are chained and conditions are given. Immutable.
 *
 * @param source what messages call the file
 * @param parts its shapes, with y upwards, in metres if the file states a unit
 * @param unit the unit that the file states, from which the parts have been converted
 * @param notes what the reader understood or changed
 * @param warnings what the reader skipped or doubts
 */
public record Drawing(
        String source, List<Part> parts, Optional<String> unit, List<String> notes, List<String> warnings) {
    /** Copies the lists. */
    public Drawing {
        parts = List.copyOf(parts);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }

    /** Which area the closed outlines of a part bound. */
    public enum Fill {
        /** They are only curves, as in a CAD file. One that lies within another of the drawing is a hole in it. */
        NONE,
        /** What lies within an odd number of the part's outlines. */
        EVEN_ODD,
        /** What the part's outlines wind around, counting their directions. */
        NONZERO
    }

    /**
     * One shape of the file.
     *
     * @param names by which it can be selected, the most specific first: its own, then its layer's or groups'
     * @param outlines its curves; open ones are later chained with others that share their ends
     * @param fill how its closed outlines bound an area
     */
    public record Part(List<String> names, List<Outline> outlines, Fill fill) {
        /** Copies the lists. */
        public Part {
            names = List.copyOf(names);
            outlines = List.copyOf(outlines);
        }

        /** Its image under the map. */
        public Part map(Affine map) {
            return new Part(
                    names, outlines.stream().map(outline -> outline.map(map)).toList(), fill);
        }
    }

    /** The names of all parts, each once, in the file's order. */
    public List<String> names() {
        return parts.stream().flatMap(part -> part.names().stream()).distinct().toList();
    }

    /** Its image under the map. */
    public Drawing map(Affine map) {
        return new Drawing(source, parts.stream().map(part -> part.map(map)).toList(), unit, notes, warnings);
    }

    /**
     * Only the parts that bear one of the names. A name that no part bears as it is spelt matches in any letter case.
     *
     * @throws InputException if a name matches nothing
     */
    public Drawing select(Collection<String> wanted) {
        List<String> known = names();
        Set<String> matched = new HashSet<>();
        for (String name : wanted) {
            List<String> same = known.contains(name)
                    ? List.of(name)
                    : known.stream().filter(name::equalsIgnoreCase).toList();
            if (same.isEmpty()) {
                throw new InputException(source + " has nothing named '" + name + "'; " + offer(name, known));
            }
            matched.addAll(same);
        }
        List<Part> chosen = parts.stream()
                .filter(part -> !Collections.disjoint(part.names(), matched))
                .toList();
        return new Drawing(source, chosen, unit, notes, warnings);
    }

    private static String offer(String name, List<String> known) {
        if (known.isEmpty()) {
            return "it names none of its parts";
        }
        String lower = name.toLowerCase(Locale.ROOT);
        Comparator<String> likeness = Comparator.comparingLong(other -> IntStream.range(1, lower.length())
                .filter(i -> other.toLowerCase(Locale.ROOT).contains(lower.substring(i - 1, i + 1)))
                .count());
        List<String> nearest =
                known.stream().sorted(likeness.reversed()).limit(20).toList();
        return "its names, nearest first, are: " + String.join(", ", nearest) + (known.size() > 20 ? ", ..." : "")
                + (isAscii(name) || known.stream().allMatch(Drawing::isAscii)
                        ? ""
                        : ". If these are garbled, the file is in a code page that it does not state; save it in the encoding UTF-8");
    }

    private static boolean isAscii(String name) {
        return name.chars().allMatch(c -> c < 128);
    }
}
