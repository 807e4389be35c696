package org.helmgrid.mesh.read.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Point;

/**
 * Transforms as CSS writes them: unlike the attribute, with units and commas.
 *
 * @param box the width and height that percentages refer to
 */
public record Transforms(Lengths lengths, Point box) {
    private static final Affine INVALID = Affine.scaling(Double.NaN);

    /** The map of transform, translate, rotate or scale, if the text is valid and stays in the plane. */
    public Optional<Affine> map(Property property, String value) {
        String text = CssWords.lower(value);
        Affine map;
        if (text.equals("none")) {
            map = Affine.IDENTITY;
        } else if (property == Property.TRANSFORM) {
            map = list(text);
        } else {
            List<String> words = CssWords.split(text, ' ');
            map = function(property.label() + (words.size() == 3 ? "3d" : ""), words);
        }
        return DoubleStream.of(map.xx(), map.xy(), map.yx(), map.yy(), map.x0(), map.y0())
                        .allMatch(Double::isFinite)
                ? Optional.of(map)
                : Optional.empty();
    }

    /** The offset of transform-origin from the corner of the box, if the text is valid. */
    public Optional<Point> origin(String value, boolean bareNumbers) {
        List<String> words = new ArrayList<>(CssWords.split(CssWords.lower(value), ' '));
        if (words.isEmpty() || words.size() > 3) {
            return Optional.empty();
        }
        words.add("center");
        boolean swapped = words.get(0).matches("top|bottom") || words.get(1).matches("left|right");
        Point origin = new Point(
                offset(words.get(swapped ? 1 : 0), "left", "right", box.x(), bareNumbers),
                offset(words.get(swapped ? 0 : 1), "top", "bottom", box.y(), bareNumbers));
        return Optional.of(origin).filter(Point::isFinite);
    }

    private double offset(String word, String near, String far, double side, boolean bareNumbers) {
        String text = word.equals(near) ? "0%" : word.equals(far) ? "100%" : word.equals("center") ? "50%" : word;
        return bareNumbers ? lengths.lengthOrNumber(text, side) : lengths.length(text, side);
    }

    private Affine list(String text) {
        Affine all = text.isEmpty() ? INVALID : Affine.IDENTITY;
        for (int at = 0; at < text.length(); ) {
            int end = Math.min(CssWords.closing(text, at) + 1, text.length());
            all = CssWords.Call.of(text.substring(at, end).strip())
                    .map(call -> function(call.name(), call.arguments()))
                    .orElse(INVALID)
                    .then(all);
            at = end;
        }
        return all;
    }

    private Affine function(String name, List<String> v) {
        return switch (name + "/" + v.size()) {
            case "matrix/6" -> {
                double[] m = v.stream()
                        .mapToDouble(entry -> Quantity.number(entry, Double.NaN))
                        .toArray();
                yield new Affine(m[0], m[2], m[1], m[3], m[4], m[5]);
            }
            case "translate/1", "translatex/1" -> shift(v.get(0), "0");
            case "translatey/1" -> shift("0", v.get(0));
            case "translate/2", "translate3d/3" -> shift(v.get(0), v.get(1));
            case "translatez/1" -> Affine.IDENTITY;
            case "scale/1" -> stretch(v.get(0), v.get(0));
            case "scale/2", "scale3d/3" -> stretch(v.get(0), v.get(1));
            case "scalex/1" -> stretch(v.get(0), "1");
            case "scaley/1" -> stretch("1", v.get(0));
            case "rotate/1", "rotatez/1" -> Affine.rotation(Quantity.degrees(v.get(0)));
            case "skew/1", "skewx/1" -> shear(v.get(0), "0");
            case "skewy/1" -> shear("0", v.get(0));
            case "skew/2" -> shear(v.get(0), v.get(1));
            default -> INVALID;
        };
    }

    private Affine shift(String x, String y) {
        return Affine.translation(lengths.length(x, box.x()), lengths.length(y, box.y()));
    }

    private static Affine stretch(String x, String y) {
        return new Affine(Quantity.number(x, 1), 0, 0, Quantity.number(y, 1), 0, 0);
    }

    private static Affine shear(String x, String y) {
        return new Affine(1, slope(x), slope(y), 1, 0, 0);
    }

    private static double slope(String angle) {
        return Math.tan(Math.toRadians(Quantity.degrees(angle)));
    }
}
