package org.helmgrid.study.modes;

import java.io.DataOutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.helmgrid.pipeline.ModeSearch;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.schedule.Envelope;
import org.helmgrid.study.schedule.Task;
import org.helmgrid.study.schedule.Workbench;

/**
 * One solve of a search for resonances.
 *
 * @param step its wavenumber and mesh
 * @param fields 0 for a node of a contour. Otherwise the multiplicity of a resonance, whose fields are then sampled for the pictures
 */
record ModeTask(ModeSearch.Step step, int fields) implements Task<double[]> {
    private static final Envelope ENVELOPE = new Envelope(0x48474D44, 1);

    /** No eye sees more of a field. */
    private static final double PICTURE_TOLERANCE = 1e-4;

    /** Part of the stored format. */
    @Override
    public String key() {
        return String.format(
                Locale.ROOT,
                "mode-%d-%d-%x-%x-%x-%x",
                fields,
                step.width(),
                Double.doubleToLongBits(step.re()),
                Double.doubleToLongBits(step.im()),
                Double.doubleToLongBits(step.accuracy()),
                Double.doubleToLongBits(step.highest()));
    }

    @Override
    public String label(StudySpec study) {
        return fields == 0 ? "a node of a contour" : "the field of a mode";
    }

    /** All have one mesh. */
    @Override
    public double cost(StudySpec study) {
        return 1;
    }

    @Override
    public long bytes(Workbench bench) {
        return bench.solver().search(bench.study().scene()).bytes(step);
    }

    @Override
    public byte[] solve(Workbench bench) {
        ModeSearch search = bench.solver().search(bench.study().scene());
        double[] numbers = fields == 0
                ? search.solve(step)
                : search
                        .fields(
                                step,
                                fields,
                                bench.study().field().orElseThrow().points(),
                                PICTURE_TOLERANCE)
                        .stream()
                        .flatMap(List::stream)
                        .flatMapToDouble(value -> DoubleStream.of(value.re(), value.im()))
                        .toArray();
        return ENVELOPE.seal(out -> {
            DataOutputStream data = new DataOutputStream(out);
            data.writeInt(key().hashCode());
            data.writeInt(numbers.length);
            for (double number : numbers) {
                data.writeDouble(number);
            }
        });
    }

    @Override
    public Optional<double[]> decode(byte[] bytes) {
        return ENVELOPE.open(bytes)
                .filter(in -> in.getInt() == key().hashCode())
                .map(in -> {
                    double[] numbers = new double[in.getInt()];
                    in.asDoubleBuffer().get(numbers);
                    return numbers;
                });
    }

    /** The search itself judges the numbers. */
    @Override
    public boolean converged(double[] result) {
        return true;
    }

    @Override
    public boolean minor() {
        return true;
    }

    @Override
    public String describe(double[] result) {
        return "solved";
    }
}
