package org.helmgrid.study.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;

/** Reads the text of a problem file in whichever encoding an editor saved it. */
final class TextFile {
    private static final int MAX_BYTES = 64 << 20;

    /** Heap bytes for each byte of a document that is all coordinates. */
    private static final int HEAP_PER_BYTE = 40;

    private TextFile() {}

    static String read(Path file) {
        int limit = (int) Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE);
        byte[] content = head(file, limit + 1);
        if (content.length > limit) {
            throw new LimitException(file + " is larger than the limit of " + (limit >> 20)
                    + " MB for a problem file; put long outlines and lists of points in files of their own");
        }
        return decode(content);
    }

    /** The file's first bytes, at most that many. */
    static byte[] head(Path file, int count) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder; name a problem file or a geometry file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(count);
        } catch (NoSuchFileException e) {
            throw new InputException("there is no file " + file + "; check its name and folder", e);
        } catch (AccessDeniedException e) {
            throw new InputException("no permission to read " + file, e);
        } catch (IOException e) {
            throw new InputException("cannot read " + file + ": " + e.getMessage(), e);
        }
    }

    /** The text without byte-order marks, with Unix line ends and ordinary spaces. */
    static String decode(byte[] content) {
        String text = new String(content, charset(content));
        return text.replace("\uFEFF", "")
                .replace("\u200B", "")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u00A0', ' ')
                .replaceFirst("[\\x00\\x1A]+\\z", "");
    }

    private static Charset charset(byte[] content) {
        int first = content.length < 4 ? -1 : ByteBuffer.wrap(content).getInt();
        if (first == 0xFFFE0000 || (first & 0x00FFFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (first >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        // Without a mark, the zero half of an ASCII character gives UTF-16 away.
        if (first >>> 16 == 0xFFFE || (first & 0x00FF0000) == 0) {
            return StandardCharsets.UTF_16LE;
        }
        if (first >>> 16 == 0xFEFF || first >>> 24 == 0) {
            return StandardCharsets.UTF_16BE;
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(content));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException e) {
            // Keys and numbers are ASCII in every code page, so a wrong guess can only misspell a name.
            return Charset.forName("windows-1252");
        }
    }
}
