package org.helmgrid.mesh.read;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The characters of a DXF file: UTF-8 since AutoCAD 2007, and before that the code page that the header names. */
final class DxfCodePage {
    private static final String FIRST_IN_UTF8 = "AC1021";
    /** A header has about 300 variables, and these two are among the first. */
    private static final int HEADER_BYTES = 1 << 16;

    private static final Pattern NUMBERED = Pattern.compile("(?:ANSI_?|DOS)(\\d{3,4})");
    private static final Map<String, String> NAMED =
            Map.of("KSC5601", "windows-949", "GB2312", "GBK", "ANSI_1361", "x-Johab", "MACINTOSH", "x-MacRoman");

    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:U\\+|M\\+([1-5]))(\\p{XDigit}{4})");
    /** By the digit after the M of an escape. */
    private static final List<String> DOUBLE_BYTE =
            List.of("windows-932", "windows-950", "windows-949", "x-Johab", "windows-936");

    private DxfCodePage() {}

    /** The code page of the content, if the header names one and the content is not in Unicode all the same. */
    static Optional<Charset> of(byte[] content) {
        String header = new String(content, 0, Math.min(content.length, HEADER_BYTES), StandardCharsets.ISO_8859_1);
        boolean old = variable(header, "ACADVER").orElse("").compareTo(FIRST_IN_UTF8) < 0;
        return variable(header, "DWGCODEPAGE")
                .flatMap(DxfCodePage::charset)
                .filter(page -> Text.isInCodePage(content) || (old && onlyLooksLikeUtf8(content, page)));
    }

    /**
     * Many programs write UTF-8 whatever their header says. But an East Asian character takes three bytes of it, and
     * the two bytes that it takes in a code page may by chance be UTF-8 too.
     */
    private static boolean onlyLooksLikeUtf8(byte[] content, Charset page) {
        return page.newEncoder().maxBytesPerChar() > 1
                && new String(content, StandardCharsets.UTF_8).chars().allMatch(c -> c < 0x800)
                && Text.isIn(page, content);
    }

    private static Optional<String> variable(String header, String name) {
        Matcher matcher =
                Pattern.compile("\\$" + name + "\\s++\\d++\\s++([\\w-]++)").matcher(header);
        return matcher.find() ? Optional.of(matcher.group(1).toUpperCase(Locale.ROOT)) : Optional.empty();
    }

    private static Optional<Charset> charset(String stated) {
        Matcher numbered = NUMBERED.matcher(stated);
        List<String> names = numbered.matches() && !NAMED.containsKey(stated)
                ? List.of("windows-" + numbered.group(1), "IBM" + numbered.group(1))
                : List.of(NAMED.getOrDefault(stated, stated));
        return names.stream()
                .filter(name -> Character.isLetter(name.charAt(0)) && Charset.isSupported(name))
                .map(Charset::forName)
                .filter(Charset::canEncode)
                .findFirst();
    }

    /** A name with its escapes, for characters that the code page lacks, turned into those characters. */
    static String unescape(String name) {
        return ESCAPE.matcher(name).replaceAll(escape -> Matcher.quoteReplacement(character(escape)));
    }

    private static String character(MatchResult escape) {
        if (escape.group(1) == null) {
            return Character.toString(Integer.parseInt(escape.group(2), 16));
        }
        return charset(DOUBLE_BYTE.get(Integer.parseInt(escape.group(1)) - 1))
                .map(page -> new String(HexFormat.of().parseHex(escape.group(2)), page))
                .orElse(escape.group());
    }
}
