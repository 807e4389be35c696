package org.helmgrid.api.geometry;

import java.util.List;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.Plugin;

/**
 * Reads one format of geometry file. A file goes to a reader that recognises its content, and failing that to one that
 * claims its extension. Implementations are thread-safe, and open no file or address that the content names.
 */
public interface GeometryReader extends Plugin {
    /** The usual file extensions, in lower case and without the dot. */
    List<String> extensions();

    /** Whether the first bytes of a file, a few thousand at most, bear a sure mark of this format. Never throws. */
    boolean recognises(byte[] head);

    /**
     * Reads a whole file.
     *
     * @param source what messages call the file
     * @param content its bytes, which are left unchanged
     * @throws InputException if the content is at fault; the message names the source and the place
     * @throws LimitException if it is past a limit on size or nesting
     */
    Drawing read(String source, byte[] content);
}
