package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Drawing;
import org.helmgrid.api.geometry.Outline;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.mesh.scene.Limits;
import org.helmgrid.mesh.scene.Words;
import org.locationtech.jts.geom.Envelope;

/** Collects what a reader finds, counts what it skips, and holds it to the limits. */
final class Sketch {
    /** A drawing is flat if z varies by less than this share of its size, which allows for single precision. */
    private static final double FLAT = 1e-6;

    private final String source;
    private final List<Drawing.Part> parts = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, Integer> skipped = new TreeMap<>();
    private Optional<String> unit = Optional.empty();
    private final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    private boolean guessedCodePage;
    private long work;

    Sketch(String source) {
        this.source = source;
    }

    String source() {
        return source;
    }

    /** The text of a file that does not state its encoding. */
    String decode(byte[] content) {
        guessedCodePage |= Text.isInCodePage(content);
        return Text.decode(source, content);
    }

    /** The same for a line of text among binary data. */
    String decodeLine(byte[] line) {
        guessedCodePage |= Text.isInCodePage(line);
        return Text.guess(line);
    }

    void add(List<String> names, List<Outline> outlines, Drawing.Fill fill) {
        List<Outline> drawn = outlines.stream()
                .filter(outline -> !outline.segments().isEmpty())
                .toList();
        spend(drawn.stream().mapToLong(outline -> outline.segments().size()).sum());
        if (!drawn.isEmpty()) {
            parts.add(new Drawing.Part(tidy(names.stream()), drawn, fill));
        }
    }

    /** The parts so far, in the order in which they were added. */
    List<Drawing.Part> parts() {
        return List.copyOf(parts);
    }

    /** Gives a part further names, less specific than those that it has. */
    void alsoName(int index, List<String> names) {
        Drawing.Part part = parts.get(index);
        parts.set(
                index,
                new Drawing.Part(
                        tidy(Stream.concat(part.names().stream(), names.stream())), part.outlines(), part.fill()));
    }

    private static List<String> tidy(Stream<String> names) {
        return names.map(name -> name.replaceAll("\\p{Cc}", " ").strip())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** Records the z of a point of an outline, in the unit of the outlines. NaN stands for none. */
    void height(double z) {
        if (!Double.isNaN(z)) {
            heights.accept(z);
        }
    }

    /** Counts work as vertices, so that references which multiply one another end at the limit. */
    void spend(long vertices) {
        work += vertices;
        Limits.requireVertices(source, work);
    }

    boolean isEmpty() {
        return parts.isEmpty();
    }

    void skip(String kind) {
        skipped.merge(kind.matches("[\\w ():-]{1,60}") ? kind : Text.quote(kind), 1, Integer::sum);
    }

    void note(String note) {
        notes.add(source + ": " + note);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    void warn(String warning) {
        warnings.add(source + ": " + warning);
    }

    /** Records the file's unit. The reader does the converting. */
    void unit(Unit stated) {
        unit = Optional.of(stated.label());
        note(
                stated == Unit.METRES
                        ? "lengths are in metres"
                        : "lengths are converted from " + stated.label() + " to metres");
    }

    /** A rectangle around the ends and middles of all sides. */
    Envelope envelope() {
        Envelope envelope = new Envelope();
        parts.stream()
                .flatMap(part -> part.outlines().stream())
                .flatMap(outline -> outline.segments().stream())
                .flatMap(segment -> Stream.of(segment.start(), segment.at(0.5), segment.end()))
                .forEach(point -> envelope.expandToInclude(point.x(), point.y()));
        return envelope;
    }

    private void warnOfHeights() {
        double rise = heights.getMax() - heights.getMin();
        if (rise > 0 && rise > FLAT * envelope().getDiameter()) {
            warn(
                    "the outlines are not flat: z runs from " + Words.number(heights.getMin(), 6) + " to "
                            + Words.number(heights.getMax(), 6)
                            + ", and only their plan, seen from above, is used; if a section is meant, turn it into the x-y plane");
        }
    }

    private void warnOfGuessedNames() {
        parts.stream()
                .flatMap(part -> part.names().stream())
                .filter(name -> name.chars().anyMatch(c -> c > 127))
                .findFirst()
                .ifPresent(
                        name -> warn(
                                "the text is not UTF-8 and states no code page, so names such as " + Text.quote(name)
                                        + " are read as Western (Windows-1252); if they are garbled, save the file in the encoding UTF-8"));
    }

    /** The drawing, or a refusal with the remedy if there is nothing in it. */
    Drawing finish(String remedy) {
        String omissions = skipped.entrySet().stream()
                        .limit(20)
                        .map(entry -> entry.getValue() + " " + entry.getKey())
                        .collect(Collectors.joining(", "))
                + (skipped.size() > 20 ? " and other kinds" : "");
        if (parts.isEmpty()) {
            throw new InputException(source + " holds no outline"
                    + (skipped.isEmpty() ? "" : " (skipped: " + omissions + ")") + "; " + remedy);
        }
        if (!skipped.isEmpty()) {
            warn("skipped " + omissions + "; if any of that should scatter, " + remedy);
        }
        warnOfHeights();
        if (guessedCodePage) {
            warnOfGuessedNames();
        }
        return new Drawing(source, parts, unit, List.copyOf(notes), List.copyOf(warnings));
    }

    /** Straight sides through the points, without repeats of no length. */
    static Outline through(List<Point> points, boolean closed) {
        List<Segment> segments = new ArrayList<>(points.size());
        for (int i = 0; i + (closed ? 0 : 1) < points.size(); i++) {
            Point next = points.get((i + 1) % points.size());
            if (!next.equals(points.get(i))) {
                segments.add(Segment.line(points.get(i), next));
            }
        }
        return new Outline(segments, closed);
    }
}
