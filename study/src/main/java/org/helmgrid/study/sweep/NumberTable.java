package org.helmgrid.study.sweep;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.helmgrid.api.Complex;

/** Rows of numbers in one flat array, since there may be millions. It is filled once and then only read. */
public final class NumberTable {
    private final List<String> columns;
    private final int width;
    private double[] values = new double[0];
    private int size;

    /** An empty table with the columns of that output. */
    public NumberTable(Output output) {
        columns = output.columns();
        width = columns.size();
    }

    /** Appends a row. */
    public void add(double... row) {
        if (row.length != width) {
            throw new IllegalArgumentException(row.length + " values for the columns " + columns);
        }
        if (size + width > values.length) {
            values = Arrays.copyOf(values, Math.addExact(size + width, size / 2));
        }
        System.arraycopy(row, 0, values, size, width);
        size += width;
    }

    /** The number of rows. */
    public int rows() {
        return size / width;
    }

    /** A value by the index of its column. */
    public double get(int row, int column) {
        return values[Objects.checkIndex(row, rows()) * width + Objects.checkIndex(column, width)];
    }

    /** A value by the name of its column. */
    public double get(int row, String column) {
        return get(row, columns.indexOf(column));
    }

    /** A copy of a row. */
    public double[] row(int row) {
        return Arrays.copyOfRange(values, Objects.checkIndex(row, rows()) * width, (row + 1) * width);
    }

    /** The value of the columns {@code name_re} and {@code name_im}. */
    public Complex complex(int row, String name) {
        int column = columns.indexOf(name + "_re");
        return new Complex(get(row, column), get(row, column + 1));
    }

    void write(DataOutputStream out) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(size, Double.BYTES));
        bytes.asDoubleBuffer().put(values, 0, size);
        out.writeInt(size);
        out.write(bytes.array());
    }

    static NumberTable read(Output output, ByteBuffer in) {
        NumberTable table = new NumberTable(output);
        table.size = in.getInt();
        table.values = new double[table.size];
        in.asDoubleBuffer().get(table.values);
        in.position(in.position() + table.size * Double.BYTES);
        return table;
    }
}
