package org.helmgrid.study.folder;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;

/**
 * A locked folder that receives one set of results. Files are staged by {@link #write} and appear on {@link #publish},
 * which also removes those of the run before. A list in the hidden subfolder says which files those are; no other is ever
 * changed. Different files may be written from several threads.
 */
public final class ResultFolder implements AutoCloseable {
    /** The file that marks a complete set: it goes first and comes last. */
    public static final String SUMMARY = "summary.json";

    private static final String HIDDEN = ".helmgrid";

    private final Path folder;
    private final Path staging;
    private final FolderLock lock;
    private final boolean created;
    private final Set<String> staged = Collections.synchronizedSet(new TreeSet<>());

    private ResultFolder(Path folder, FolderLock lock, boolean created) {
        this.folder = folder;
        this.staging = folder.resolve(HIDDEN).resolve("staging");
        this.lock = lock;
        this.created = created;
    }

    /** Creates and locks the folder, and refuses it if it cannot be written or another run holds it. */
    public static ResultFolder open(Path folder) {
        return open(folder, FileChannel::tryLock);
    }

    static ResultFolder open(Path folder, FolderLock.Locking locking) {
        try {
            boolean created = !Files.exists(folder);
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            if (!Files.isWritable(folder)) {
                throw new IOException("permission denied");
            }
            Path lockFile = Files.createDirectories(folder.resolve(HIDDEN)).resolve("lock");
            ResultFolder opened = new ResultFolder(folder, FolderLock.acquire(folder, lockFile, locking), created);
            Disk.deleteTree(opened.staging);
            Files.createDirectory(opened.staging);
            return opened;
        } catch (IOException e) {
            throw Disk.cannotWrite(folder, e);
        }
    }

    /** What the user should know if the folder could not be locked. */
    public Optional<String> warning() {
        return lock.warning();
    }

    /** Whether that path leads to this folder. */
    public boolean isAt(Path other) {
        return isAmong(folder, List.of(other));
    }

    /** The names of the result files that earlier runs left in a folder. */
    public static List<String> published(Path folder) {
        Path list = folder.resolve(HIDDEN).resolve("files");
        try {
            return Files.isRegularFile(list)
                    ? new String(Files.readAllBytes(list), StandardCharsets.UTF_8)
                            .lines()
                            .filter(name -> name.matches("\\w[\\w.-]*"))
                            .toList()
                    : List.of();
        } catch (IOException e) {
            throw Disk.cannotWrite(folder, e);
        }
    }

    /** Where it is. */
    public Path path() {
        return folder;
    }

    /** A place in the hidden subfolder for what must outlive an interrupted run. */
    public Path workArea(String name) {
        return folder.resolve(HIDDEN).resolve(name);
    }

    /** Refuses, before any long work, results that would replace someone else's file or one of this run's inputs. */
    public void reserve(Collection<String> names, Collection<Path> inputs) {
        List<String> ours = published(folder);
        for (String name : Stream.concat(names.stream(), ours.stream()).toList()) {
            Path file = folder.resolve(name);
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                    && (!ours.contains(name) || Files.isDirectory(file) || isAmong(file, inputs))) {
                throw new InputException("the results would replace " + file + ", which "
                        + (isAmong(file, inputs) ? "is an input of this problem" : "Helmgrid did not write")
                        + "; move it, or choose another folder with --out");
            }
        }
    }

    private boolean isAmong(Path file, Collection<Path> inputs) {
        try {
            for (Path input : inputs) {
                if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw Disk.cannotWrite(folder, e);
        }
    }

    /** Stages a file. */
    public void write(String name, Content content) {
        try {
            Disk.writeWhole(staging.resolve(name), content);
            staged.add(name);
        } catch (IOException e) {
            throw Disk.cannotWrite(folder, e);
        }
    }

    /** Replaces the earlier results by the staged files, and returns their names. */
    public List<String> publish() {
        List<String> names =
                staged.stream().sorted(Comparator.comparing(SUMMARY::equals)).toList();
        reserve(names, List.of());
        List<String> old = published(folder).stream()
                .sorted(Comparator.comparing(name -> !name.equals(SUMMARY)))
                .toList();
        try {
            // Listing both sets first lets the next run tidy up, wherever this one is killed.
            list(Stream.concat(old.stream(), names.stream()).distinct().toList());
            for (String name : old) {
                Files.deleteIfExists(folder.resolve(name));
            }
            for (String name : names) {
                Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            }
            list(names);
            staged.clear();
            return names;
        } catch (IOException e) {
            throw Disk.cannotWrite(folder, e);
        }
    }

    private void list(List<String> names) throws IOException {
        Disk.writeWhole(
                workArea("files"), out -> out.write(String.join("\n", names).getBytes(StandardCharsets.UTF_8)));
    }

    /** Drops what was not published and unlocks the folder. A new folder that got nothing is removed. */
    @Override
    public void close() {
        try (lock) {
            Disk.deleteTree(staging);
            if (count(folder.resolve(HIDDEN)) == 1) {
                Disk.deleteTree(folder.resolve(HIDDEN));
            }
        } catch (IOException e) {
            throw Disk.cannotWrite(folder, e);
        }
        if (created) {
            // It stays if it holds anything.
            folder.toFile().delete();
        }
    }

    private static long count(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.count();
        }
    }
}
