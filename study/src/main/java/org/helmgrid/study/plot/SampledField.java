package org.helmgrid.study.plot;

import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.study.input.Window;

/** A complex field on an even grid over a window, with NaN where there is none. Immutable. */
public final class SampledField {
    private final Window window;
    private final int columns;
    private final int rows;
    private final Complex[] values;
    private final double amplitude;

    /** Copies the values, which run row by row from the lower left corner to the upper right one. */
    public SampledField(Window window, int columns, int rows, IntFunction<Complex> values) {
        this.window = window;
        this.columns = columns;
        this.rows = rows;
        this.values = IntStream.range(0, columns * rows).mapToObj(values).toArray(Complex[]::new);
        double[] sizes = finite(Complex::abs).sorted().toArray();
        // The few values around a point source would leave the rest of the picture blank.
        double high = sizes.length == 0 ? 0 : sizes[(int) (0.99 * (sizes.length - 1))];
        this.amplitude = high > 0 ? high : 1;
    }

    /** Where it lies. */
    public Window window() {
        return window;
    }

    /** The samples in a row. */
    public int columns() {
        return columns;
    }

    /** The samples in a column. */
    public int rows() {
        return rows;
    }

    /** A sample by its index. */
    public Complex at(int index) {
        return values[index];
    }

    /** A positive magnitude that nearly all samples stay below. */
    public double amplitude() {
        return amplitude;
    }

    DoubleStream finite(ToDoubleFunction<Complex> quantity) {
        return Stream.of(values).filter(Complex::isFinite).mapToDouble(quantity);
    }

    /** A quantity between the samples, at fractions of width and height; NaN where all four neighbours are. */
    DoubleBinaryOperator interpolate(ToDoubleFunction<Complex> quantity) {
        double[] samples = Stream.of(values).mapToDouble(quantity).toArray();
        return (across, up) -> {
            double x = across * (columns - 1);
            double y = up * (rows - 1);
            int i = Math.min((int) x, columns - 2);
            int j = Math.min((int) y, rows - 2);
            double sum = 0;
            double weights = 0;
            for (int corner = 0; corner < 4; corner++) {
                double sample = samples[(j + corner / 2) * columns + i + corner % 2];
                double weight = (corner % 2 == 0 ? i + 1 - x : x - i) * (corner < 2 ? j + 1 - y : y - j);
                if (Double.isFinite(sample)) {
                    sum += weight * sample;
                    weights += weight;
                }
            }
            return sum / weights;
        };
    }
}
