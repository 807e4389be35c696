package org.helmgrid.study.design;

import java.io.DataOutputStream;
import java.util.List;
import java.util.Optional;
import org.helmgrid.pipeline.Design;
import org.helmgrid.study.schedule.Envelope;
import org.helmgrid.study.schedule.Stored;

/**
 * One design that a search tried.
 *
 * @param design the parameters that vary
 * @param value the objective in dB; NaN if the design is invalid
 * @param slopes its derivative by each parameter
 * @param spectrum the objective at each wavenumber alone
 * @param remark why the design is invalid, or why its value is less sure than was asked; otherwise empty
 */
public record DesignStep(Design design, double value, List<Double> slopes, List<Double> spectrum, String remark) {
    private static final Envelope ENVELOPE = new Envelope(0x48474453, 1);

    /** One that has no value. */
    public static DesignStep invalid(Design design, String reason) {
        return new DesignStep(design, Double.NaN, List.of(), List.of(), reason);
    }

    /** Whether it has a value. */
    public boolean isValid() {
        return !Double.isNaN(value);
    }

    /** Its checkpoint. */
    public byte[] encode() {
        return ENVELOPE.seal(stream -> {
            DataOutputStream out = new DataOutputStream(stream);
            Stored.texts(design.names(), out);
            Stored.numbers(design.values().values(), out);
            out.writeDouble(value);
            Stored.numbers(slopes, out);
            Stored.numbers(spectrum, out);
            Stored.texts(List.of(remark), out);
        });
    }

    /** The step of a checkpoint, unless that is damaged. */
    public static Optional<DesignStep> decode(byte[] bytes) {
        return ENVELOPE.open(bytes)
                .map(in -> new DesignStep(
                        Design.of(Stored.paired(Stored.texts(in), Stored.numbers(in))),
                        in.getDouble(),
                        Stored.numbers(in),
                        Stored.numbers(in),
                        Stored.texts(in).get(0)));
    }
}
