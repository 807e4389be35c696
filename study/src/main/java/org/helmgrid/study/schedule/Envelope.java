package org.helmgrid.study.schedule;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.helmgrid.study.folder.Content;

/**
 * The frame of a stored result: a mark, the format's version, the content, and a checksum of all that.
 *
 * @param mark tells one kind of result from another
 * @param version of the content's layout
 */
public record Envelope(int mark, int version) {
    /** The framed content. */
    public byte[] seal(Content content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(mark);
            out.writeInt(version);
            content.writeTo(out);
            out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A buffer at the start of the content, unless the bytes are damaged or of another kind or version. */
    public Optional<ByteBuffer> open(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        int end = bytes.length - Integer.BYTES;
        boolean sound = end >= 2 * Integer.BYTES
                && in.getInt() == mark
                && in.getInt() == version
                && in.getInt(end) == checksum(bytes, end);
        return sound ? Optional.of(in) : Optional.empty();
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32C sum = new CRC32C();
        sum.update(bytes, 0, length);
        return (int) sum.getValue();
    }
}
