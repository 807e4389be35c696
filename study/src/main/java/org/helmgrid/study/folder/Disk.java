package org.helmgrid.study.folder;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;

/** File operations whose failures are messages for the user. */
public final class Disk {
    private Disk() {}

    /** Writes a file under another name and then renames it, so that it appears whole or not at all. */
    public static void writeWhole(Path file, Content content) throws IOException {
        Path partial = file.resolveSibling(file.getFileName() + ".partial");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial), 1 << 16)) {
                content.writeTo(out);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Removes a folder with all in it, following no link. */
    public static void deleteTree(Path folder) throws IOException {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    /** The refusal to show when results cannot be written. */
    public static InputException cannotWrite(Path folder, IOException cause) {
        String reason = cause instanceof AccessDeniedException
                ? "permission denied"
                : cause instanceof FileAlreadyExistsException exists
                        ? exists.getFile() + " is a file, not a folder"
                        : cause instanceof FileSystemException system && system.getReason() != null
                                ? system.getReason()
                                : String.valueOf(cause.getMessage());
        return new InputException(
                "cannot write results to " + folder + ": " + reason + "; "
                        + (reason.contains("space") || reason.contains("quota") ? "free some disk space, or " : "")
                        + "choose another folder with --out",
                cause);
    }
}
