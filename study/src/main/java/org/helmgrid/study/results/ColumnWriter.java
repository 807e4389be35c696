package org.helmgrid.study.results;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Keeps a table in memory, by columns. */
public final class ColumnWriter implements TableWriter {
    private final List<Column> columns = new ArrayList<>();
    private int next;

    /** One column, which holds either numbers or texts. */
    public static final class Column {
        private final String name;
        private final List<String> texts = new ArrayList<>();
        private double[] numbers = new double[16];
        private int count;

        private Column(String name) {
            this.name = name;
        }

        /** Its heading. */
        public String name() {
            return name;
        }

        /** Its cells, if they are numbers. */
        public DoubleBuffer numbers() {
            return DoubleBuffer.wrap(numbers, 0, count).asReadOnlyBuffer();
        }

        /** Its cells, if they are texts. */
        public List<String> texts() {
            return Collections.unmodifiableList(texts);
        }

        private void add(double value) {
            if (count == numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * count);
            }
            numbers[count++] = value;
        }
    }

    private ColumnWriter() {}

    /** Writes a table to memory. */
    static List<Column> of(Source table) throws IOException {
        ColumnWriter writer = new ColumnWriter();
        table.writeTo(names -> {
            names.forEach(name -> writer.columns.add(new Column(name)));
            return writer;
        });
        return List.copyOf(writer.columns);
    }

    @Override
    public TableWriter number(double value) {
        columns.get(next++).add(value);
        return this;
    }

    @Override
    public TableWriter text(String value) {
        columns.get(next++).texts.add(value);
        return this;
    }

    @Override
    public void endRow() {
        next = 0;
    }

    @Override
    public void close() {}
}
