package org.helmgrid.mesh.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.mesh.scene.Limits;

/** The small languages within SVG's attributes: paths, lists of numbers and transforms, all in double precision. */
final class SvgScanner {
    static final String NUMBER = "[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+";

    private static final Pattern NUMBERS = Pattern.compile(NUMBER);

    private final SvgElement element;
    private final String attribute;
    private final String text;
    private final Matcher matcher;
    private int at;

    SvgScanner(SvgElement element, String attribute, String text) {
        this.element = element;
        this.attribute = attribute;
        this.text = text;
        matcher = NUMBERS.matcher(text);
    }

    /** The next character that matters, or zero at the end. */
    private char peek() {
        while (at < text.length() && (Character.isWhitespace(text.charAt(at)) || text.charAt(at) == ',')) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    boolean hasMore() {
        return peek() != 0;
    }

    double number() {
        double value = hasMore() && matcher.region(at, text.length()).lookingAt()
                ? Double.parseDouble(matcher.group())
                : Double.NaN;
        if (!Double.isFinite(value)) {
            throw expected("a finite number");
        }
        at = matcher.end();
        return value;
    }

    Point point() {
        return new Point(number(), number());
    }

    private boolean flag() {
        if (peek() != '0' && peek() != '1') {
            throw expected("a flag, 0 or 1,");
        }
        return text.charAt(at++) == '1';
    }

    /** Draws the text as a path. */
    void trace(Pen pen, String source) {
        char command = 0;
        char previous = 0;
        Point control = pen.here();
        for (long count = 1; hasMore(); count++) {
            Limits.requireVertices(source, count);
            if ((command == 0 ? "Mm" : "MmLlHhVvCcSsQqTtAaZz").indexOf(peek()) >= 0) {
                command = text.charAt(at++);
            } else if (command == 0 || previous == 'Z' || Character.isLetter(peek())) {
                throw expected(command == 0 ? "M" : "a command");
            } else if (previous == 'M') {
                command = command == 'M' ? 'L' : 'l';
            }
            Point here = pen.here();
            Point base = Character.isLowerCase(command) ? here : new Point(0, 0);
            Point mirrored = here.plus(here.minus(control));
            char kind = Character.toUpperCase(command);
            switch (kind) {
                case 'M' -> pen.moveTo(base.plus(point()));
                case 'L' -> pen.lineTo(base.plus(point()));
                case 'H' -> pen.lineTo(new Point(base.x() + number(), here.y()));
                case 'V' -> pen.lineTo(new Point(here.x(), base.y() + number()));
                case 'C', 'S' -> {
                    Point first =
                            kind == 'C' ? base.plus(point()) : previous == 'C' || previous == 'S' ? mirrored : here;
                    control = base.plus(point());
                    pen.curveTo(first, control, base.plus(point()));
                }
                case 'Q', 'T' -> {
                    control = kind == 'Q' ? base.plus(point()) : previous == 'Q' || previous == 'T' ? mirrored : here;
                    pen.curveTo(control, base.plus(point()));
                }
                case 'A' -> pen.arcTo(point(), number(), flag(), flag(), base.plus(point()));
                default -> pen.close();
            }
            previous = kind;
        }
    }

    /** Reads the text as a list of transforms. */
    Affine transform() {
        Affine all = Affine.IDENTITY;
        while (hasMore() && !text.equals("none")) {
            int open = text.indexOf('(', at);
            if (open < 0) {
                throw expected("a transform");
            }
            int begin = at;
            String name = text.substring(at, open).strip();
            at = open + 1;
            double[] v = new double[6];
            int count = 0;
            while (peek() != ')' && count < v.length) {
                v[count++] = number();
                at += text.startsWith("px", at) ? 2 : text.startsWith("deg", at) ? 3 : 0;
            }
            Affine one = switch (peek() == ')' ? name + count : "") {
                case "matrix6" -> new Affine(v[0], v[2], v[1], v[3], v[4], v[5]);
                case "translate1", "translate2" -> Affine.translation(v[0], v[1]);
                case "scale1", "scale2" -> new Affine(v[0], 0, 0, v[count - 1], 0, 0);
                case "rotate1", "rotate3" ->
                    Affine.translation(-v[1], -v[2]).then(Affine.rotation(v[0])).then(Affine.translation(v[1], v[2]));
                case "skewX1" -> new Affine(1, Math.tan(Math.toRadians(v[0])), 0, 1, 0, 0);
                case "skewY1" -> new Affine(1, 0, Math.tan(Math.toRadians(v[0])), 1, 0, 0);
                default -> {
                    at = begin;
                    throw expected("matrix, translate, scale, rotate, skewX or skewY with its numbers");
                }
            };
            at++;
            all = one.then(all);
        }
        return all;
    }

    private InputException expected(String what) {
        return element.fault("needs " + what + " at character " + (at + 1) + " of " + attribute + ", but "
                + (at < text.length()
                        ? "has " + Text.quote(text.substring(at, Math.min(text.length(), at + 20)))
                        : "that ends"));
    }
}
