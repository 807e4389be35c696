package org.helmgrid.study.folder;

import java.io.IOException;
import java.io.OutputStream;

/** Writes the bytes of one file. */
@FunctionalInterface
public interface Content {
    /** Writes to a buffered stream, which it may close. */
    void writeTo(OutputStream out) throws IOException;
}
