package org.helmgrid.study.results;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.IntToDoubleFunction;
import org.helmgrid.study.input.FieldView;
import org.helmgrid.study.input.Window;
import org.helmgrid.study.sweep.NumberTable;
import org.helmgrid.study.sweep.Output;

/** Writes a sampled field in VTK's legacy format. It is binary, because the text form has no NaN for the inside of a body. */
final class Vtk {
    private Vtk() {}

    static void write(FieldView view, NumberTable field, OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(stream);
        Window window = view.window();
        out.writeBytes(String.join(
                "\n",
                "# vtk DataFile Version 3.0",
                "Helmgrid field",
                "BINARY",
                "DATASET STRUCTURED_POINTS",
                "DIMENSIONS " + view.columns() + " " + view.rows() + " 1",
                "ORIGIN " + window.left() + " " + window.bottom() + " 0",
                "SPACING " + window.width() / (view.columns() - 1) + " " + window.height() / (view.rows() - 1) + " 1",
                "POINT_DATA " + field.rows(),
                "FIELD field " + (Output.FIELD.columns().size() + 1) + "\n"));
        for (String column : Output.FIELD.columns()) {
            array(out, column, field.rows(), row -> field.get(row, column));
        }
        array(
                out,
                "total_magnitude",
                field.rows(),
                row -> field.complex(row, "total").abs());
    }

    private static void array(DataOutputStream out, String name, int size, IntToDoubleFunction values)
            throws IOException {
        out.writeBytes(name + " 1 " + size + " float\n");
        for (int i = 0; i < size; i++) {
            out.writeFloat((float) values.applyAsDouble(i));
        }
        out.writeBytes("\n");
    }
}
