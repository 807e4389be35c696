package org.helmgrid.mesh.read.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** All that matters of a colour, in the order of how much it shows on a white page. */
public enum Ink {
    /** Nothing, or something wholly transparent. */
    NONE,
    /** White, or too near it to tell. */
    WHITE,
    /** Any other colour. */
    COLOURED;

    /** The least brightness that counts as white: 250 of 255, which takes in the off-white of #fafafa. */
    private static final double NEARLY_WHITE = 0.98;

    private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})");
    private static final Set<String> NAMES = Set.copyOf(CssWords.split("""
            aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue blueviolet brown
            burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk crimson cyan darkblue darkcyan
            darkgoldenrod darkgray darkgreen darkgrey darkkhaki darkmagenta darkolivegreen darkorange darkorchid darkred
            darksalmon darkseagreen darkslateblue darkslategray darkslategrey darkturquoise darkviolet deeppink
            deepskyblue dimgray dimgrey dodgerblue firebrick floralwhite forestgreen fuchsia gainsboro ghostwhite gold
            goldenrod gray green greenyellow grey honeydew hotpink indianred indigo ivory khaki lavender lavenderblush
            lawngreen lemonchiffon lightblue lightcoral lightcyan lightgoldenrodyellow lightgray lightgreen lightgrey
            lightpink lightsalmon lightseagreen lightskyblue lightslategray lightslategrey lightsteelblue lightyellow
            lime limegreen linen magenta maroon mediumaquamarine mediumblue mediumorchid mediumpurple mediumseagreen
            mediumslateblue mediumspringgreen mediumturquoise mediumvioletred midnightblue mintcream mistyrose moccasin
            navajowhite navy oldlace olive olivedrab orange orangered orchid palegoldenrod palegreen paleturquoise
            palevioletred papayawhip peachpuff peru pink plum powderblue purple rebeccapurple red rosybrown royalblue
            saddlebrown salmon sandybrown seagreen seashell sienna silver skyblue slateblue slategray slategrey
            springgreen steelblue tan teal thistle tomato turquoise violet wheat whitesmoke yellow yellowgreen
            accentcolor accentcolortext activetext buttonborder buttonface buttontext canvastext fieldtext graytext
            highlight highlighttext linktext mark marktext selecteditem selecteditemtext visitedtext windowtext
            """, ' '));

    /** The ink of a colour, if the text is one. */
    static Optional<Ink> of(String colour, Ink current) {
        String text = CssWords.lower(colour);
        return switch (text) {
            case "transparent" -> Optional.of(NONE);
            case "currentcolor" -> Optional.of(current);
            case "white", "snow", "canvas", "field", "window" -> Optional.of(WHITE);
            default -> {
                if (HEX.matcher(text).matches()) {
                    yield hexadecimal(text.substring(1));
                }
                yield NAMES.contains(text)
                        ? Optional.of(COLOURED)
                        : CssWords.Call.of(text).flatMap(Ink::function);
            }
        };
    }

    private static Optional<Ink> hexadecimal(String digits) {
        int width = digits.length() > 4 ? 2 : 1;
        double[] channels = IntStream.range(0, digits.length() / width)
                .mapToDouble(i -> Integer.parseInt(digits, i * width, (i + 1) * width, 16) / (width == 2 ? 255.0 : 15))
                .toArray();
        return mixed(Math.min(channels[0], Math.min(channels[1], channels[2])), channels.length == 4 ? channels[3] : 1);
    }

    private static Optional<Ink> function(CssWords.Call call) {
        if (call.name().equals("color-mix")
                || call.name().equals("light-dark")
                || call.inside().startsWith("from ")) {
            return Optional.of(COLOURED);
        }
        List<String> parts = new ArrayList<>();
        for (String argument : call.arguments()) {
            CssWords.split(argument, '/').forEach(piece -> parts.addAll(CssWords.split(piece, ' ')));
        }
        parts.replaceAll(part -> part.equals("none") ? "0" : part);
        if (call.name().equals("color") && !parts.isEmpty()) {
            parts.remove(0);
        }
        if (parts.size() < 3 || parts.size() > 4) {
            return Optional.empty();
        }
        double brightness = switch (call.name()) {
            case "rgb", "rgba" -> darkest(parts, 255);
            case "color" -> darkest(parts, 1);
            case "hsl", "hsla" -> share(parts.get(2), 100);
            case "hwb" -> Math.min(share(parts.get(1), 100), 1 - share(parts.get(2), 100));
            case "lab", "lch" -> share(parts.get(0), 100);
            case "oklab", "oklch" -> share(parts.get(0), 1);
            default -> Double.NaN;
        };
        return mixed(brightness, parts.size() == 4 ? share(parts.get(3), 1) : 1);
    }

    private static double darkest(List<String> channels, double full) {
        return channels.stream()
                .limit(3)
                .mapToDouble(channel -> share(channel, full))
                .min()
                .orElseThrow();
    }

    private static double share(String text, double full) {
        return Quantity.number(text, full) / full;
    }

    private static Optional<Ink> mixed(double brightness, double alpha) {
        return Double.isNaN(brightness + alpha)
                ? Optional.empty()
                : Optional.of(alpha <= 0 ? NONE : brightness >= NEARLY_WHITE ? WHITE : COLOURED);
    }
}
