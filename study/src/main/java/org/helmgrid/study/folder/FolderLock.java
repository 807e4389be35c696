package org.helmgrid.study.folder;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.helmgrid.api.InputException;
import org.jspecify.annotations.Nullable;

/** Keeps other runs out of a folder. The system releases such a lock when its process dies, so none is ever left behind. */
final class FolderLock implements AutoCloseable {
    private final FileChannel channel;
    private final Optional<String> warning;

    /** How a file system locks a file: null if another process holds it. */
    interface Locking {
        @Nullable
        FileLock tryLock(FileChannel channel) throws IOException;
    }

    private FolderLock(FileChannel channel, Optional<String> warning) {
        this.channel = channel;
        this.warning = warning;
    }

    /** Locks the folder by that file. Some network and cluster file systems have no locks, and the run goes on without. */
    static FolderLock acquire(Path folder, Path file, Locking locking) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean held;
        try {
            held = locking.tryLock(channel) != null && Files.exists(file);
        } catch (OverlappingFileLockException e) {
            held = false;
        } catch (IOException | UnsupportedOperationException e) {
            return new FolderLock(
                    channel,
                    Optional.of(
                            "the file system of " + folder
                                    + " has no locks, so a second run into that folder would not be refused; give each run its own"));
        }
        if (!held) {
            channel.close();
            throw new InputException("another run is writing to " + folder
                    + "; wait for it to end, or choose another folder with --out");
        }
        return new FolderLock(channel, Optional.empty());
    }

    Optional<String> warning() {
        return warning;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
