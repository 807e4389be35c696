package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.mesh.scene.Limits;

/**
 * The group codes and values from one code 0 to the next.
 *
 * @param line of its code 0
 * @param children the vertices of a polyline, or the entities of a block
 */
record DxfEntity(String source, String type, int line, List<Group> groups, List<DxfEntity> children) {
    /** A code with its value, and the value's line. */
    record Group(int code, String value, int line) {}

    /** All entities of a file up to its EOF, the marks of sections and tables included. */
    static List<DxfEntity> split(String source, String text) {
        List<DxfEntity> entities = new ArrayList<>();
        String body = text.strip();
        int line = 1 + (int) Text.count(text.substring(0, text.indexOf(body.charAt(0))), '\n');
        Limits.requireVertices(source, Text.count(text, '\n') / 12);
        for (Iterator<String> lines = body.lines().iterator(); lines.hasNext(); line += 2) {
            String word = lines.next().strip();
            if (word.isEmpty() || word.length() > 4 || !word.chars().allMatch(c -> c >= '0' && c <= '9')) {
                throw Text.fault(
                        source,
                        line,
                        "expected a DXF group code, but found " + Text.quote(word)
                                + "; save the drawing again as text DXF");
            }
            int code = Integer.parseInt(word);
            String value = lines.hasNext() ? lines.next().strip() : "";
            if (code == 0 && value.equals("EOF")) {
                break;
            } else if (code == 0) {
                entities.add(new DxfEntity(
                        source, value.toUpperCase(Locale.ROOT), line, new ArrayList<>(), new ArrayList<>()));
            } else if (!entities.isEmpty()) {
                entities.get(entities.size() - 1).groups.add(new Group(code, value, line + 1));
            }
        }
        return entities;
    }

    private Optional<Group> first(int code) {
        return groups.stream().filter(group -> group.code == code).findFirst();
    }

    String text(int code, String otherwise) {
        return DxfCodePage.unescape(first(code).map(Group::value).orElse(otherwise));
    }

    /** The stretches of its groups that each start with that code, as entities of their own. */
    List<DxfEntity> pieces(int code) {
        List<DxfEntity> pieces = new ArrayList<>();
        for (Group group : groups) {
            if (group.code == code) {
                pieces.add(new DxfEntity(source, type, group.line - 1, new ArrayList<>(), List.of()));
            }
            if (!pieces.isEmpty()) {
                pieces.get(pieces.size() - 1).groups.add(group);
            }
        }
        return pieces;
    }

    /** The entity without its groups from the first of those codes on. */
    DxfEntity before(Set<Integer> codes) {
        return new DxfEntity(
                source,
                type,
                line,
                groups.stream().takeWhile(group -> !codes.contains(group.code)).toList(),
                children);
    }

    double value(Group group) {
        double value = Text.number(group.value);
        if (!Double.isFinite(value)) {
            throw Text.fault(
                    source,
                    group.line,
                    "expected a finite number, but found " + Text.quote(group.value)
                            + "; repair the drawing and save it again");
        }
        return value;
    }

    double number(int code, double otherwise) {
        return first(code).map(this::value).orElse(otherwise);
    }

    double number(int code) {
        return value(first(code).orElseThrow(() -> fault("lacks its group code " + code)));
    }

    double[] numbers(int code) {
        return groups.stream()
                .filter(group -> group.code == code)
                .mapToDouble(this::value)
                .toArray();
    }

    /** Whether any of those bits is set in its flags. */
    boolean flag(int bits) {
        return ((int) number(70, 0) & bits) != 0;
    }

    Point point(int code) {
        return new Point(number(code), number(code + 10));
    }

    List<Point> points(int code) {
        double[] x = numbers(code);
        double[] y = numbers(code + 10);
        if (x.length != y.length) {
            throw fault("has " + x.length + " x but " + y.length + " y coordinates");
        }
        return IntStream.range(0, x.length).mapToObj(i -> new Point(x[i], y[i])).toList();
    }

    InputException fault(String problem) {
        return Text.fault(source, line, "this " + type + " " + problem + "; repair the drawing and save it again");
    }
}
