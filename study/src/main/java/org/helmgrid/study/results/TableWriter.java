package org.helmgrid.study.results;

import java.io.IOException;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.helmgrid.api.Workers;
import org.helmgrid.study.folder.Content;

/** Writes a table cell by cell and row by row: to a file, or to memory. */
public interface TableWriter extends AutoCloseable {

    /** Where a table goes. */
    interface Target {
        /** Starts it with those columns. */
        TableWriter start(List<String> columns) throws IOException;
    }

    /** A table that can be written. */
    interface Source {
        /** Starts it there, fills it and closes it. */
        void writeTo(Target target) throws IOException;

        /** The table as a CSV file. */
        default Content csv() {
            return out -> writeTo(columns -> new Csv(out, columns));
        }
    }

    /** Adds a number to the row. */
    TableWriter number(double value);

    /** Adds a user's text to the row. */
    TableWriter text(String value);

    /** Ends the row. */
    void endRow() throws IOException;

    /** Adds rows 0 to count − 1, whose cells the filler adds to the writer that it is given. It may be called on all threads. */
    default void rows(int count, Workers workers, ObjIntConsumer<TableWriter> filler) throws IOException {
        for (int row = 0; row < count; row++) {
            filler.accept(this, row);
            endRow();
        }
    }

    @Override
    void close() throws IOException;
}
