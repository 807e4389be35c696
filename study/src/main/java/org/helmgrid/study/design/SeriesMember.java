package org.helmgrid.study.design;

import java.io.DataOutputStream;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.helmgrid.study.schedule.Envelope;
import org.helmgrid.study.schedule.Failure;
import org.helmgrid.study.schedule.Stored;

/**
 * What is kept of one design of a series.
 *
 * @param exitCode that of solving it alone
 * @param estimatedError the worst of its solves; NaN if there is none
 * @param figures its headline results, by the names of their columns
 * @param tables its CSV files by their names, with the series' own columns at the end
 * @param warnings what looks wrong
 * @param errors about solves that failed or fell short
 */
public record SeriesMember(
        int exitCode,
        double estimatedError,
        Map<String, Double> figures,
        Map<String, String> tables,
        List<String> warnings,
        List<String> errors) {
    private static final Envelope ENVELOPE = new Envelope(0x4847534D, 1);

    /** One that gave no result. */
    public static SeriesMember failed(Failure failure) {
        return new SeriesMember(
                failure.exitCode(), Double.NaN, Map.of(), Map.of(), List.of(), List.of(failure.message()));
    }

    /** Whether all its solves met the accuracy. */
    public boolean converged() {
        return exitCode == 0;
    }

    /** The same without its tables, which may be large. */
    public SeriesMember brief() {
        return new SeriesMember(exitCode, estimatedError, figures, Map.of(), warnings, errors);
    }

    /** Its checkpoint. */
    public byte[] encode() {
        return ENVELOPE.seal(stream -> {
            DataOutputStream out = new DataOutputStream(stream);
            out.writeInt(exitCode);
            out.writeDouble(estimatedError);
            Stored.texts(figures.keySet(), out);
            Stored.numbers(figures.values(), out);
            for (Collection<String> texts : List.of(tables.keySet(), tables.values(), warnings, errors)) {
                Stored.texts(texts, out);
            }
        });
    }

    /** The member of a checkpoint, unless that is damaged. */
    public static Optional<SeriesMember> decode(byte[] bytes) {
        return ENVELOPE.open(bytes)
                .map(in -> new SeriesMember(
                        in.getInt(),
                        in.getDouble(),
                        Stored.paired(Stored.texts(in), Stored.numbers(in)),
                        Stored.paired(Stored.texts(in), Stored.texts(in)),
                        Stored.texts(in),
                        Stored.texts(in)));
    }
}
