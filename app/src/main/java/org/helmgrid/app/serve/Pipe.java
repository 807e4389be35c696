package org.helmgrid.app.serve;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;

/**
 * Messages over a pair of streams. Each is a mark, the number of its parts, each part after its length in bytes, and the mark again.
 * Numbers are little-endian, and words are UTF-8. One thread may read while others write.
 */
final class Pipe {
    /** No text holds this byte, so the client can tell a message from what the JVM itself prints. */
    private static final int MARK = 0xFF;

    private static final int BUFFER_BYTES = 1 << 16;

    private final DataInputStream in;
    private final DataOutputStream out;

    Pipe(InputStream in, OutputStream out) {
        this.in = new DataInputStream(new BufferedInputStream(in, BUFFER_BYTES));
        this.out = new DataOutputStream(new BufferedOutputStream(out, BUFFER_BYTES));
    }

    /** The words of the next message, or none once the client has gone. */
    List<String> read() throws IOException {
        try {
            readMark();
            List<String> words = new ArrayList<>();
            for (int parts = readLength(); parts > 0; parts--) {
                words.add(new String(in.readNBytes(readLength()), StandardCharsets.UTF_8));
            }
            readMark();
            return words;
        } catch (EOFException e) {
            return List.of();
        }
    }

    private void readMark() throws IOException {
        if (in.readUnsignedByte() != MARK) {
            throw new InputException(
                    "serve takes its input from the Python package, and this is none of its requests; to solve a file, use helmgrid solve");
        }
    }

    private int readLength() throws IOException {
        return Integer.reverseBytes(in.readInt());
    }

    /** Writes a message of words. */
    void write(String kind, List<String> words) {
        write(kind, words, List.of());
    }

    /** Writes a message whose last part is binary doubles. */
    void write(String kind, List<String> words, DoubleBuffer numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(numbers.remaining(), Double.BYTES))
                .order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(numbers);
        write(kind, words, List.of(bytes.array()));
    }

    private synchronized void write(String kind, List<String> words, List<byte[]> data) {
        List<byte[]> parts = Stream.concat(
                        Stream.concat(Stream.of(kind), words.stream())
                                .map(word -> word.getBytes(StandardCharsets.UTF_8)),
                        data.stream())
                .toList();
        try {
            out.write(MARK);
            out.writeInt(Integer.reverseBytes(parts.size()));
            for (byte[] part : parts) {
                out.writeInt(Integer.reverseBytes(part.length));
                out.write(part);
            }
            out.write(MARK);
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
