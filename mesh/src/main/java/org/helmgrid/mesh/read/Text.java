package org.helmgrid.mesh.read;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.helmgrid.api.InputException;

/** Turns the bytes of a file into text, and words into numbers, in all the ways in which programs save them. */
final class Text {
    private static final Map<String, String> FOREIGN = Map.of(
            "PK\3\4", "a spreadsheet or a zip archive; save the sheet as CSV, or unpack the archive",
            "\320\317\21\340", "an old Office file; save the sheet as CSV",
            "\37\213", "compressed with gzip; unpack it first",
            "AC10", "a DWG drawing; save it as text DXF",
            "AutoCAD Binary DXF", "binary DXF; save it as text (ASCII) DXF",
            "%PDF", "a PDF document; export the outline as SVG or DXF",
            "\211PNG", "a picture; trace the outline and save it as SVG",
            "\377\330\377", "a picture; trace the outline and save it as SVG",
            "\0\0\47\12", "a shapefile; export it as GeoJSON or as CSV with WKT");

    /** Fortran leaves out the letter before an exponent of three digits. */
    private static final Pattern NUMBER = Pattern.compile(
            "[+-]?+(?:(?:\\d++[.,]?+\\d*+|[.,]\\d++)(?:[eEdD][+-]?+\\d++)?+|\\d?+\\.\\d{4,}+([+-]\\d{3}))");

    private Text() {}

    /** The text, with every line ending in a line feed. */
    static String decode(String source, byte[] content) {
        refuseForeign(source, content);
        return tidy(source, guess(content));
    }

    /** The same for a file that states its code page. */
    static String decode(String source, byte[] content, Charset page) {
        refuseForeign(source, content);
        return tidy(source, new String(content, page));
    }

    private static void refuseForeign(String source, byte[] content) {
        String start = new String(content, 0, Math.min(content.length, 24), StandardCharsets.ISO_8859_1);
        FOREIGN.forEach((mark, what) -> {
            if (start.startsWith(mark)) {
                throw new InputException(source + " is " + what);
            }
        });
    }

    private static String tidy(String source, String padded) {
        int end = padded.length();
        // Old programs pad a file with zeros or end it with Ctrl-Z.
        while (end > 0 && (padded.charAt(end - 1) == 0 || padded.charAt(end - 1) == 26)) {
            end--;
        }
        String text = padded.substring(0, end);
        if (text.isBlank()) {
            throw new InputException(source + " is empty");
        }
        if (text.indexOf(0) >= 0) {
            throw new InputException(
                    source + " is not text; save it as a point list, WKT, GeoJSON, Gmsh, SVG or text DXF");
        }
        return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Decodes as Unicode if it is that, and else as Windows-1252. */
    static String guess(byte[] content) {
        return new String(content, unicode(content).orElseGet(() -> Charset.forName("windows-1252")))
                .replace("\uFEFF", "");
    }

    /** Whether the content is in no form of Unicode. */
    static boolean isInCodePage(byte[] content) {
        return unicode(content).isEmpty();
    }

    /** By the byte-order mark, else by the zeros of UTF-16, else UTF-8 if the content is that. */
    private static Optional<Charset> unicode(byte[] content) {
        String start = new String(content, 0, Math.min(content.length, 4), StandardCharsets.ISO_8859_1);
        if (start.equals("\377\376\0\0") || start.equals("\0\0\376\377")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start.startsWith("\377\376") || start.matches("[^\0]\0[^\0]\0")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (start.startsWith("\376\377") || start.matches("\0[^\0]\0[^\0]")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.of(StandardCharsets.UTF_8)
                .filter(utf8 -> start.startsWith("\357\273\277") || isIn(utf8, content));
    }

    /** Whether all of the content is valid in that encoding. */
    static boolean isIn(Charset charset, byte[] content) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(content));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    static boolean isNumber(String word) {
        return NUMBER.matcher(word).matches();
    }

    /** The value of a number with a decimal point or comma, or NaN if the word is none. */
    static double number(String word) {
        Matcher matcher = NUMBER.matcher(word);
        if (!matcher.matches()) {
            return Double.NaN;
        }
        String plain = matcher.start(1) < 0 ? word : word.substring(0, matcher.start(1)) + "e" + matcher.group(1);
        return Double.parseDouble(plain.replace(',', '.').replace('d', 'e').replace('D', 'e'));
    }

    /** A piece of a file, short and free of control codes, for a message. */
    static String quote(String piece) {
        return "'" + (piece.length() > 60 ? piece.substring(0, 57) + "..." : piece).replaceAll("\\p{Cc}", " ") + "'";
    }

    static long count(String text, char wanted) {
        return text.chars().filter(c -> c == wanted).count();
    }

    static InputException fault(String source, long line, String message) {
        return new InputException(source + ", line " + line + ": " + message);
    }
}
