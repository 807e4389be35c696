package org.helmgrid.study.schedule;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes and reads the lists of which checkpoints are made. */
public final class Stored {
    private Stored() {}

    /** Writes numbers after their count. */
    public static void numbers(Collection<Double> numbers, DataOutputStream out) throws IOException {
        out.writeInt(numbers.size());
        for (double number : numbers) {
            out.writeDouble(number);
        }
    }

    /** Reads them back. */
    public static List<Double> numbers(ByteBuffer in) {
        return Stream.generate(in::getDouble).limit(in.getInt()).toList();
    }

    /** Writes texts after their count, each in UTF-8 after its length. */
    public static void texts(Collection<String> texts, DataOutputStream out) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
    }

    /** Reads them back. */
    public static List<String> texts(ByteBuffer in) {
        return Stream.generate(() -> {
                    byte[] bytes = new byte[in.getInt()];
                    in.get(bytes);
                    return new String(bytes, StandardCharsets.UTF_8);
                })
                .limit(in.getInt())
                .toList();
    }

    /** The map of names that were stored apart from their values. */
    public static <T> Map<String, T> paired(List<String> names, List<T> values) {
        Map<String, T> map = new LinkedHashMap<>();
        IntStream.range(0, names.size()).forEach(i -> map.put(names.get(i), values.get(i)));
        return map;
    }
}
