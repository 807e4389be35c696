package org.helmgrid.mesh.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.helmgrid.api.InputException;

/** The words and numbers of a Gmsh file, whose sections are text or binary. */
final class GmshInput {
    private final Sketch sketch;
    private final ByteBuffer bytes;
    private boolean binaryFile;
    private boolean binary;
    private int sizeBytes = 8;

    GmshInput(Sketch sketch, byte[] content) {
        this.sketch = sketch;
        bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Reads the integer 1 that shows the order of bytes. */
    void declareBinary(int size) {
        binaryFile = true;
        sizeBytes = size;
        beginData();
        long one = integer();
        if (one != 1 && one != 1 << 24) {
            throw fault("the binary data is damaged, perhaps by a transfer as text");
        }
        bytes.order(one == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }

    /** Goes on from the next line, in binary if the file is. */
    void beginData() {
        restOfLine();
        binary = binaryFile;
    }

    boolean isBinary() {
        return binary;
    }

    /** The next run of characters that are not blank, or nothing at the end. Ends binary data. */
    String word() {
        binary = false;
        while (bytes.hasRemaining() && isBlank(bytes.get(bytes.position()))) {
            bytes.get();
        }
        int start = bytes.position();
        while (bytes.hasRemaining() && !isBlank(bytes.get(bytes.position()))) {
            bytes.get();
        }
        return new String(bytes.array(), start, bytes.position() - start, StandardCharsets.ISO_8859_1);
    }

    private static boolean isBlank(byte value) {
        return value >= 0 && value <= ' ';
    }

    String restOfLine() {
        int start = bytes.position();
        boolean more = true;
        while (more && bytes.hasRemaining()) {
            more = bytes.get() != '\n';
        }
        return sketch.decodeLine(Arrays.copyOfRange(bytes.array(), start, bytes.position()))
                .strip();
    }

    long integer() {
        if (binary) {
            return need(4).getInt();
        }
        String word = word();
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException e) {
            throw unexpected("a whole number", word);
        }
    }

    /** A tag or a count of version 4, which is as wide as the writer's size_t. */
    long size() {
        return binary && sizeBytes == 8 ? need(8).getLong() : integer();
    }

    /** Checks a count against what is left of the file. */
    int counted(long count) {
        if (count < 0 || count > bytes.remaining()) {
            throw fault("a count of " + count + " does not fit in the rest of the file, which may be cut short");
        }
        return (int) count;
    }

    double real() {
        if (binary) {
            return need(8).getDouble();
        }
        String word = word();
        double value = Text.number(word);
        if (Double.isNaN(value)) {
            throw unexpected("a finite number", word);
        }
        return value;
    }

    private ByteBuffer need(int count) {
        if (bytes.remaining() < count) {
            throw fault("the file is cut short");
        }
        return bytes;
    }

    InputException unexpected(String expected, String found) {
        return fault("expected " + expected
                + (found.isEmpty() ? ", but the file is cut short" : ", but found " + Text.quote(found)));
    }

    InputException fault(String problem) {
        return refusal(problem + "; save the mesh again from Gmsh");
    }

    InputException refusal(String message) {
        return binaryFile
                ? new InputException(sketch.source() + ", byte " + bytes.position() + ": " + message)
                : Text.fault(
                        sketch.source(),
                        1
                                + IntStream.range(0, bytes.position())
                                        .filter(i -> bytes.get(i) == '\n')
                                        .count(),
                        message);
    }
}
