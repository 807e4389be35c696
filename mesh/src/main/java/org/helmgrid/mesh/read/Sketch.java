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

/** Collects what a reader finds, counts what it skips, and holds it to the limits. */
final class Sketch {
    private final String source;
    private final List<Drawing.Part> parts = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, Integer> skipped = new TreeMap<>();
    private Optional<String> unit = Optional.empty();
    private long work;

    Sketch(String source) {
        this.source = source;
    }

    String source() {
        return source;
    }

    void add(List<String> names, List<Outline> outlines, Drawing.Fill fill) {
        List<Outline> drawn = outlines.stream()
                .filter(outline -> !outline.segments().isEmpty())
                .toList();
        spend(drawn.stream().mapToLong(outline -> outline.segments().size()).sum());
        if (!drawn.isEmpty()) {
            parts.add(new Drawing.Part(
                    names.stream()
                            .map(name -> name.replaceAll("\\p{Cc}", " ").strip())
                            .filter(name -> !name.isEmpty())
                            .distinct()
                            .toList(),
                    drawn,
                    fill));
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

    /** Warns if everything lies in a small patch, far from the origin, within the range of longitude and latitude. */
    void suspectDegrees() {
        DoubleSummaryStatistics x = corners().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = corners().mapToDouble(Point::y).summaryStatistics();
        double size = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
        double longitude = Math.max(-x.getMin(), x.getMax());
        double latitude = Math.max(-y.getMin(), y.getMax());
        if (size >= 0 && size < 1 && longitude <= 180 && latitude <= 90 && Math.max(longitude, latitude) > 10 * size) {
            warnOfDegrees();
        }
    }

    void warnOfDegrees() {
        warn(
                "the coordinates look like degrees of longitude and latitude, but are taken as lengths; if they are degrees, project them to metres first, for example to UTM");
    }

    private Stream<Point> corners() {
        return parts.stream()
                .flatMap(part -> part.outlines().stream())
                .flatMap(outline -> outline.segments().stream())
                .flatMap(segment -> Stream.of(segment.start(), segment.end()));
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
