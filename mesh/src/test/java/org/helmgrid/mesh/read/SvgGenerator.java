package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a random drawing whose styles compete, in groups, viewports and uses. It keeps clear of what docs/svg.md lists
 * as differences from a browser: strokes are thin, open strokes are not filled, and nothing is cut or white on top.
 */
final class SvgGenerator {
    /** The page's width and height in pixels. */
    static final int SIDE = 256;

    private final Random random;
    private final List<String> targets = new ArrayList<>();
    private int ids;

    private SvgGenerator(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    static String drawing(long seed) {
        return new SvgGenerator(seed).page();
    }

    private String page() {
        String definitions = some(1, 3, "\n", this::definition);
        return """
                <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="256" height="256"%s
                 stroke-linejoin="round" style="display:block!important;opacity:1!important;transform:none!important;transform-origin:0 0!important;\
                translate:none!important;rotate:none!important;scale:none!important;width:256px!important;height:256px!important">
                <style>* { vector-effect: non-scaling-stroke }
                #defs#defs#defs, #defs#defs#defs :is(linearGradient, stop) { display: inline !important }</style>%s
                %s<defs id="defs"><linearGradient id="ramp"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>
                <linearGradient id="clear"><stop stop-opacity="0"/></linearGradient><linearGradient id="heir" href="#clear"/>
                <linearGradient id="bare"/>
                %s</defs>
                %s
                <rect style="all:initial!important;x:1px!important;y:1px!important;width:5px!important;height:5px!important"/>
                %s</svg>
                """.formatted(
                        pick("", " viewBox='0 0 256 256'"),
                        sheet(),
                        chance(0.3) ? background() : "",
                        definitions,
                        some(4, 8, "\n", () -> element(0, 200)),
                        chance(0.4) ? sheet() : "");
    }

    private String background() {
        String fill = pick("white", "#FFF", "rgb(100%,100%,100%)", "hsl(0 0% 100%)");
        return "<rect style='all:initial!important;width:100%!important;height:256px!important;fill:" + fill
                + "!important'/>\n";
    }

    private String definition() {
        String id = "t" + targets.size();
        String text = switch (random.nextInt(4)) {
            case 0 -> frame("symbol", " id='" + id + "'", 1, 10);
            case 1 -> frame("svg", " id='" + id + "'", 1, 10);
            case 2 -> "<g id='" + id + "'" + styling() + ">" + some(1, 2, "", () -> element(2, 30)) + "</g>";
            default -> shape(" id='" + id + "'", 30);
        };
        targets.add(id);
        return text;
    }

    /** An element whose position lies within the reach. */
    private String element(int depth, int reach) {
        String id = " id='e" + ids++ + "'";
        int kind = depth > 2 ? 9 : random.nextInt(11);
        if (kind < 3) {
            String tag = pick("g", "g", "g", "g", depth == 0 ? "a" : "g", "switch");
            return "<" + tag + id + styling() + ">" + some(1, 3, "\n", () -> element(depth + 1, reach)) + "</" + tag
                    + ">";
        } else if (kind == 3) {
            return frame("svg", id, depth, reach);
        } else if (kind < 6 && !targets.isEmpty()) {
            return "<use" + id + pick(" href", " xlink:href") + "='#" + targets.get(random.nextInt(targets.size()))
                    + "'"
                    + position("x", "y", reach) + maybe(" width='" + number(20, 60) + "'")
                    + maybe(" height='" + pick(number(20, 60), number(10, 25) + "%") + "'") + styling() + "/>";
        }
        return shape(id, reach);
    }

    private String frame(String tag, String id, int depth, int reach) {
        String box =
                " viewBox='" + number(-9, 9) + " " + number(-9, 9) + " " + number(40, 70) + " " + number(40, 70) + "'";
        String aspect = pick("none", "xMinYMax", "xMaxYMid slice", "xMidYMin meet");
        return "<" + tag + id + " overflow='visible'" + maybe(position("x", "y", reach)) + " width='" + number(30, 80)
                + "' height='" + number(30, 80) + "'" + (chance(0.7) ? box : "")
                + maybe(" preserveAspectRatio='" + aspect + "'") + classes() + attributes() + " style='"
                + "transform-box:view-box!important;transform-origin:0 0!important'>"
                + some(1, 2, "\n", () -> element(depth + 2, 30)) + "</" + tag + ">";
    }

    private String shape(String id, int reach) {
        String x = number(0, reach);
        String y = number(0, reach);
        String open = pick("fill:none!important;", "stroke:none!important;");
        return switch (random.nextInt(9)) {
            case 0, 1 ->
                "<rect" + id + position("x", "y", reach) + " width='" + size() + "' height='" + size() + "'"
                        + (chance(0.3) ? " rx='" + size() + "'" : "") + styling() + "/>";
            case 2 -> "<circle" + id + position("cx", "cy", reach) + " r='" + size() + "'" + styling() + "/>";
            case 3 ->
                "<ellipse" + id + position("cx", "cy", reach) + " rx='" + size() + "'" + maybe(" ry='" + size() + "'")
                        + styling() + "/>";
            case 4 -> "<line" + id + position("x1", "y1", reach) + position("x2", "y2", reach) + styling() + "/>";
            case 5 -> "<polygon" + id + " points='" + triangle(x, y) + "'" + styling() + "/>";
            case 6 -> "<polyline" + id + " points='" + triangle(x, y) + "'" + styling(open) + "/>";
            case 7 -> "<path" + id + " d='M" + x + " " + y + closedPath() + "'" + styling() + "/>";
            default ->
                "<path" + id + " d='M" + x + " " + y + pick("h30", "h9h20", "q20-25 30 5", "v25h25m9 0v-20") + "'"
                        + styling(open) + "/>";
        };
    }

    private String closedPath() {
        return pick(
                "h30v30h-30zm8 8h14v14h-14z",
                "a14 9 30 1 1 16 6z",
                "c0-30 30-25 32 0s-20 20-32 0z",
                "q15-30 30 0v12h-30z");
    }

    private String triangle(String x, String y) {
        double left = Double.parseDouble(x);
        double top = Double.parseDouble(y);
        return x + "," + y + " " + (left + 30) + "," + (top + 4) + " " + (left + 9) + "," + (top + 26);
    }

    private String position(String x, String y, int reach) {
        Supplier<String> place = () ->
                pick(number(0, reach), number(0, reach), number(0, reach / 3.0) + "%", number(0, reach / 20.0) + "em");
        return " " + x + "='" + place.get() + "' " + y + "='" + place.get() + "'";
    }

    private String size() {
        return chance(0.4) ? number(8, 24) : length();
    }

    private String length() {
        return pick(
                number(8, 24) + pick("px", "PX"),
                number(0.7, 1.6) + pick("em", "rem", "EM"),
                number(5, 10) + pick("%", "vw"),
                number(3, 6) + "mm",
                number(8, 16) + "pt",
                "calc(" + number(4, 8) + "px + 2 * (1em - 2px) / 3)",
                "max(9px, 0.8em)");
    }

    private String styling() {
        return styling("");
    }

    private String styling(String last) {
        String style = (chance(0.35) ? some(1, 2, ";", this::declaration) + ";" : "") + last;
        return classes() + attributes() + (style.isEmpty() ? "" : " style='" + style + "'");
    }

    private String classes() {
        return chance(0.6) ? " class='" + some(1, 2, " ", () -> pick("a", "b", "c", "A")) + "'" : "";
    }

    private String attributes() {
        return Stream.of(
                        "fill",
                        "stroke",
                        "stroke",
                        "fill-opacity",
                        "stroke-width",
                        "opacity",
                        "display",
                        "visibility",
                        "font-size",
                        "color",
                        "fill-rule",
                        "transform",
                        "transform",
                        "transform-origin",
                        "systemLanguage")
                .filter(name -> chance(name.equals("systemLanguage") ? 0.02 : 0.08))
                .distinct()
                .map(name -> " " + name + "='" + (name.equals("transform") ? transformAttribute() : value(name)) + "'")
                .collect(Collectors.joining());
    }

    private String transformAttribute() {
        return some(
                1,
                2,
                " ",
                () -> pick(
                        "translate(" + number(-20, 30) + " " + number(-20, 30) + ")",
                        "rotate(" + number(-90, 90) + " 100 100)",
                        "scale(" + number(0.7, 1.2) + ")",
                        "skewX(" + number(-15, 15) + ")",
                        "matrix(0 1 1 0 5 9)"));
    }

    private String sheet() {
        return "<style" + pick("", "", "", " type='text/css'", " media='screen'", " media='print'") + "><![CDATA["
                + pick("", "", "@charset \"utf-8\";", "/* } rect { fill: none */") + "\n" + some(2, 7, "\n", this::rule)
                + "]]></style>";
    }

    private String rule() {
        if (chance(0.11)) {
            String query = pick("print", "PRINT", "screen", "not print", "print, all", "(prefers-color-scheme: dark)");
            return pick("@media ", "@MEDIA ") + query + " { " + some(1, 2, " ", this::rule) + " }";
        }
        String block = " { " + some(1, 3, "; ", this::declaration) + " }";
        return chance(0.05)
                ? "@media " + pick("only screen and (min-width: 200px)", "(max-width: 10em)") + " { "
                        + pick(".a", "rect", "g") + block + " }"
                : some(1, 2, ", ", this::selector) + block;
    }

    private String selector() {
        String selector = compound();
        while (chance(0.35)) {
            selector = compound() + pick(" ", " ", " > ", ">", " + ", " ~ ") + selector;
        }
        return selector;
    }

    private String compound() {
        String tag = pick("rect", "circle", "ellipse", "path", "line", "g", "g", "use", "svg", "symbol", "RECT", "*");
        return chance(0.3) ? tag : (chance(0.3) ? tag : "") + some(1, chance(0.2) ? 2 : 1, "", this::condition);
    }

    private String condition() {
        return chance(0.55)
                ? pick(".a", ".b", ".c", ".A", "#e" + random.nextInt(12), "#t0")
                : pick(
                        ":first-child",
                        ":LAST-CHILD",
                        ":nth-child(2n+1)",
                        ":nth-last-child(2)",
                        ":nth-of-type(even)",
                        ":only-of-type",
                        ":nth-child(1 of .a)",
                        ":not(.a)",
                        ":not(#e1, .b)",
                        ":is(.b, #e3)",
                        ":where(#e2, .c)",
                        ":has(> .a)",
                        ":has(+ g rect)",
                        ":root",
                        ":hover",
                        "[stroke]",
                        "[class~=b]",
                        "[class='a' i]",
                        "[id^=t]",
                        "[id$='1']",
                        "[class*='a ']");
    }

    private String declaration() {
        String name = pick(
                "fill",
                "fill",
                "fill",
                "stroke",
                "stroke",
                "stroke",
                "fill-opacity",
                "stroke-opacity",
                "stroke-width",
                "opacity",
                "display",
                "visibility",
                "color",
                "fill-rule",
                "font-size",
                "font",
                "--ink",
                "--size",
                "x",
                "y",
                "cx",
                "cy",
                "r",
                "rx",
                "ry",
                "width",
                "height",
                "d",
                "transform",
                "transform-origin",
                "transform-box",
                "translate",
                "rotate",
                "scale");
        String inherit = name.matches("x|y|width|height") ? "unset" : pick("inherit", "INHERIT");
        String value = chance(0.1) ? pick(inherit, inherit, "initial", "unset", "nonsense") : value(name);
        return (chance(0.1) ? name.toUpperCase(Locale.ROOT) : name)
                + pick(":", ": ", " : ")
                + value
                + (chance(0.2) ? pick("!important", " ! IMPORTANT") : "");
    }

    private String value(String property) {
        return switch (property) {
            case "fill", "stroke" ->
                chance(0.6)
                        ? pick("none", "NONE", colour(), colour(), colour())
                        : pick(
                                "currentColor",
                                "var(--ink)",
                                "var(--ink, none)",
                                "url(#ramp)",
                                "url(#clear)",
                                "url(#heir)",
                                "url(#bare) red",
                                "url(#lost)",
                                "url(#lost) blue",
                                "inherit");
            case "color", "--ink" -> colour();
            case "opacity" -> pick("0", "0%", "1", "0.8", "90%", "2");
            case "fill-opacity", "stroke-opacity" -> pick("0", "0.0", "-1", "1", "0.8", "70%");
            case "stroke-width" -> pick("0", "0mm", "0em", "1", "1.5px", "2");
            case "display" -> pick("none", "None", "inline", "block", "inline");
            case "visibility" -> pick("hidden", "collapse", "visible", "Visible");
            case "fill-rule" -> pick("evenodd", "EvenOdd", "nonzero");
            case "font-size" ->
                pick("10px", "20px", "12", "9pt", "80%", "1.2em", "1.1rem", "small", "large", "larger", "smaller");
            case "font" -> pick("italic 700 12px/2 serif", "120% sans-serif", "bold large serif", "12px");
            case "x", "y", "cx", "cy" ->
                pick(number(0, 200) + "px", number(0, 200), number(0, 70) + "%", number(0, 9) + "em");
            case "--size" -> length();
            case "d" -> pick("none", "path(\"M" + number(0, 200) + " " + number(0, 200) + closedPath() + "\")");
            case "transform" ->
                pick(
                        "none",
                        "translate(20, 9)",
                        "rotate(" + number(-20, 20) + "deg)",
                        "translate(1em, 8%) scale(0.8, 1.1)",
                        "translateY(-12px) rotate(0.03turn)",
                        "skew(9deg, 0.1rad)",
                        "matrix(1, 0.1, 0, 0.9, 8, 4)",
                        "scale(0)");
            case "transform-origin" -> pick("center", "50% 40%", "top right", "30px 2em", "bottom");
            case "transform-box" -> pick("fill-box", "fill-box", "view-box");
            case "translate" -> pick("12px", "5% 1em", "none");
            case "rotate" -> number(-15, 15) + "deg";
            case "scale" -> pick("0.8", "110% 0.9");
            case "systemLanguage" -> "zxx";
            default -> pick(length(), length(), length(), "var(--size)", "var(--size, 15px)", "auto", "-4px", "14");
        };
    }

    private String colour() {
        return pick(
                "black",
                "Teal",
                "#c00",
                "#204080",
                "rgb(0, 90, 0)",
                "hsl(200 80% 30%)",
                "rgba(0,0,0,0.8)",
                "transparent",
                "#0000",
                "rgba(9, 9, 9, 0)",
                "rgb(0 0 0 / 0%)");
    }

    private String number(double least, double most) {
        return String.format(Locale.ROOT, "%.2f", least + (most - least) * random.nextDouble());
    }

    private String some(int least, int most, String separator, Supplier<String> maker) {
        List<String> made = new ArrayList<>();
        for (int count = least + random.nextInt(most - least + 1); count > 0; count--) {
            made.add(maker.get());
        }
        return String.join(separator, made);
    }

    private String maybe(String text) {
        return chance(0.5) ? text : "";
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
