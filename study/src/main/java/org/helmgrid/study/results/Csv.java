package org.helmgrid.study.results;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.helmgrid.api.Workers;
import org.helmgrid.study.text.Numbers;

/** Writes CSV as all result tables have it: UTF-8, commas, decimal points and round-trip digits. */
public final class Csv implements TableWriter {
    /** Rows that make one task. */
    private static final int RUN = 2048;

    private final Writer out;
    private final StringBuilder row = new StringBuilder();
    private boolean first = true;

    /** Starts a table with its header. */
    public Csv(OutputStream stream, List<String> columns) throws IOException {
        out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
        out.write(String.join(",", columns) + "\n");
    }

    private Csv(Writer out) {
        this.out = out;
    }

    @Override
    public void rows(int count, Workers workers, ObjIntConsumer<TableWriter> filler) throws IOException {
        int runs = (count + RUN - 1) / RUN;
        for (int done = 0; done < runs; ) {
            int start = done;
            String[] texts = new String[Math.min(runs - done, 8 * workers.threads())];
            workers.forEach(texts.length, t -> {
                Csv part = new Csv(Writer.nullWriter());
                for (int i = (start + t) * RUN; i < Math.min(count, (start + t + 1) * RUN); i++) {
                    filler.accept(part, i);
                    part.breakLine();
                }
                texts[t] = part.row.toString();
            });
            for (String text : texts) {
                out.write(text);
            }
            done += texts.length;
        }
    }

    @Override
    public Csv number(double value) {
        return cell(Numbers.exact(value));
    }

    /** An apostrophe goes before text that a spreadsheet would run as a formula. */
    @Override
    public Csv text(String value) {
        String inert = value.matches("(?s)\\s*[-=+@].*") ? "'" + value : value;
        return cell(inert.matches("[^\",;\\s]*") ? inert : '"' + inert.replace("\"", "\"\"") + '"');
    }

    @Override
    public void endRow() throws IOException {
        breakLine();
        out.append(row);
        row.setLength(0);
    }

    private void breakLine() {
        row.append('\n');
        first = true;
    }

    private Csv cell(String text) {
        row.append(first ? "" : ",").append(text);
        first = false;
        return this;
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
