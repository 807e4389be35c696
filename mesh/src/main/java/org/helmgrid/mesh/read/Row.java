package org.helmgrid.mesh.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row of a table, without its empty cells at the end.
 *
 * @param line where it starts, from 1
 * @param comment whether it was marked as one; the mark is not in the cells
 */
record Row(int line, List<String> cells, boolean comment) {
    /** Stands for any run of blanks as the separator. */
    static final char BLANKS = ' ';

    private static final Pattern RUN_TOGETHER = Pattern.compile("(?<=\\d)(?=-\\d{0,9}\\.\\d)");

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The columns that hold numbers. */
    List<Integer> numeric() {
        return IntStream.range(0, cells.size())
                .filter(i -> Text.isNumber(cells.get(i)))
                .boxed()
                .toList();
    }

    String quote() {
        return Text.quote(String.join(" ", cells));
    }

    /** The first rows of a text that are not empty. Quotes work as in CSV, and may span lines. */
    static List<Row> split(String text, char separator, int most) {
        List<Row> rows = new ArrayList<>();
        int line = 1;
        int at = 0;
        while (at < text.length() && rows.size() < most) {
            int begin = at;
            at = skipBlanks(text, at, separator);
            boolean comment = false;
            while (at < text.length()
                    && "#%!/".indexOf(text.charAt(at)) >= 0
                    && !isSpreadsheetError(text, at)
                    && (comment || text.charAt(at) != '/' || text.startsWith("//", at))) {
                comment = true;
                at++;
            }
            List<String> cells = new ArrayList<>(3);
            do {
                at = cell(text, skipBlanks(text, at, separator), separator, cells) + 1;
            } while (at < text.length() && text.charAt(at - 1) != '\n');
            while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                cells.remove(cells.size() - 1);
            }
            if (!cells.isEmpty()) {
                rows.add(new Row(line, List.copyOf(cells), comment));
            }
            for (int i = begin; i < Math.min(at, text.length()); i++) {
                line += text.charAt(i) == '\n' ? 1 : 0;
            }
        }
        return rows;
    }

    private static boolean isSpreadsheetError(String text, int at) {
        return text.charAt(at) == '#'
                && Stream.of("#N/A", "#NV", "#DIV/", "#VALUE!", "#WERT!", "#REF!", "#NUM!", "#NAME?", "#NULL!")
                        .anyMatch(error -> text.startsWith(error, at));
    }

    private static boolean isBlank(char c) {
        return c == '\t' || c == '\f' || c == '\u200B' || Character.isSpaceChar(c);
    }

    private static int skipBlanks(String text, int from, char separator) {
        int at = from;
        while (at < text.length()
                && isBlank(text.charAt(at))
                && (separator == BLANKS || text.charAt(at) != separator)) {
            at++;
        }
        return at;
    }

    private static boolean ends(String text, int at, char separator) {
        return at >= text.length()
                || text.charAt(at) == '\n'
                || (separator == BLANKS ? isBlank(text.charAt(at)) : text.charAt(at) == separator);
    }

    /** Adds one cell, and returns the place of the character that ends it. */
    private static int cell(String text, int from, char separator, List<String> cells) {
        // A spreadsheet writes ="1.5" to keep a value as it was typed.
        int open = text.startsWith("=\"", from) ? from + 1 : from;
        if (text.startsWith("\"", open)) {
            int close = text.indexOf('"', open + 1);
            while (close >= 0 && text.startsWith("\"", close + 1)) {
                close = text.indexOf('"', close + 2);
            }
            int end = separator == BLANKS ? close + 1 : skipBlanks(text, close + 1, separator);
            if (close >= 0 && ends(text, end, separator)) {
                cells.add(tidy(text.substring(open + 1, close).replace("\"\"", "\"")));
                return end;
            }
        }
        int end = from;
        while (!ends(text, end, separator)) {
            end++;
        }
        String cell = tidy(text.substring(from, end));
        if (separator != BLANKS) {
            cells.add(cell);
        } else if (!cells.isEmpty() && (cell.startsWith("(") || cell.startsWith("["))) {
            // The unit of a heading, as in "x (mm)".
            String before = cells.get(cells.size() - 1);
            cells.set(cells.size() - 1, before.length() < 100 ? before + cell : before);
        } else if (cell.indexOf('-', 1) > 0) {
            // Fortran's fixed widths leave no blank before a minus sign.
            cells.addAll(List.of(RUN_TOGETHER.split(cell, -1)));
        } else {
            cells.add(cell);
        }
        return end;
    }

    private static String tidy(String cell) {
        String plain = cell.replace('−', '-')
                .replace('–', '-')
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace("\u200B", "")
                .strip();
        String bare = plain.startsWith("'") ? plain.replace("'", "") : plain;
        return plain.startsWith("'") && Text.isNumber(bare) ? bare : plain;
    }
}
