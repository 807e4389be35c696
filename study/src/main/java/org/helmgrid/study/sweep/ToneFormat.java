package org.helmgrid.study.sweep;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.helmgrid.study.schedule.Envelope;
import org.helmgrid.study.schedule.Stored;

/** The bytes of the result at one wavenumber: its fields in order. */
public final class ToneFormat {
    /** Raise the version whenever the layout or a table's columns change, and go on reading the earlier versions. */
    private static final Envelope ENVELOPE = new Envelope(0x48475255, 2);

    /** It ends after the tables that are always stored. */
    private static final Envelope FIRST = new Envelope(ENVELOPE.mark(), 1);

    /** Any other table follows under its name, so a new kind needs no new version. */
    private static final Set<Output> ALWAYS = EnumSet.range(Output.FAR_FIELD, Output.FIELD);

    private ToneFormat() {}

    /** The bytes that {@link #decode} turns back into the same run. */
    public static byte[] encode(ToneResult run) {
        return ENVELOPE.seal(stream -> {
            DataOutputStream out = new DataOutputStream(stream);
            out.writeInt(run.tone());
            out.writeDouble(run.wavenumber());
            write(run.figures(), out);
            Stored.numbers(run.history(), out);
            for (Collection<String> texts : List.of(
                    run.plugins().keySet(),
                    run.plugins().values(),
                    run.notes(),
                    run.warnings(),
                    List.of(run.shortfall()))) {
                Stored.texts(texts, out);
            }
            for (Output output : ALWAYS) {
                run.table(output).write(out);
            }
            List<Output> others = Stream.of(Output.values())
                    .filter(output ->
                            !ALWAYS.contains(output) && run.table(output).rows() > 0)
                    .toList();
            Stored.texts(others.stream().map(Output::name).toList(), out);
            for (Output output : others) {
                run.table(output).write(out);
            }
            Stored.texts(run.parts(), out);
        });
    }

    /** The run, unless the bytes are damaged or of another version. */
    public static Optional<ToneResult> decode(byte[] bytes) {
        return ENVELOPE.open(bytes)
                .map(in -> read(in, false))
                .or(() -> FIRST.open(bytes).map(in -> read(in, true)));
    }

    private static ToneResult read(ByteBuffer in, boolean first) {
        int tone = in.getInt();
        double wavenumber = in.getDouble();
        Figures figures = new Figures(
                in.get() != 0,
                in.getInt(),
                in.getInt(),
                in.getDouble(),
                in.getDouble(),
                in.getLong(),
                in.getDouble(),
                in.getDouble(),
                in.getDouble());
        List<Double> history = Stored.numbers(in);
        List<String> services = Stored.texts(in);
        Iterator<String> providers = Stored.texts(in).iterator();
        Map<String, String> plugins = new LinkedHashMap<>();
        services.forEach(service -> plugins.put(service, providers.next()));
        List<String> notes = Stored.texts(in);
        List<String> warnings = Stored.texts(in);
        String shortfall = Stored.texts(in).get(0);
        Map<Output, NumberTable> tables = new EnumMap<>(Output.class);
        ALWAYS.forEach(output -> tables.put(output, NumberTable.read(output, in)));
        if (first) {
            return new ToneResult(tone, wavenumber, figures, history, plugins, notes, warnings, shortfall, tables);
        }
        Stored.texts(in).stream()
                .map(Output::valueOf)
                .forEach(output -> tables.put(output, NumberTable.read(output, in)));
        return new ToneResult(
                tone, wavenumber, figures, history, plugins, notes, warnings, shortfall, tables, Stored.texts(in));
    }

    private static void write(Figures figures, DataOutputStream out) throws IOException {
        out.writeBoolean(figures.converged());
        out.writeInt(figures.unknowns());
        out.writeInt(figures.iterations());
        out.writeDouble(figures.residual());
        out.writeDouble(figures.estimatedError());
        out.writeLong(figures.operatorBytes());
        out.writeDouble(figures.assemblySeconds());
        out.writeDouble(figures.solveSeconds());
        out.writeDouble(figures.totalSeconds());
    }
}
