package org.helmgrid.study.schedule;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.helmgrid.api.InputException;
import org.helmgrid.study.folder.Disk;
import org.helmgrid.study.input.KeyChange;
import org.helmgrid.study.input.ProblemSource;

/** The results of a study's tasks, a file each, in a folder named after a hash of everything that they depend on. */
public final class Checkpoints implements ResultStore {
    private final Path root;
    private final Path folder;

    /** Opens the store in a folder that is for it alone, and drops what another problem left there. */
    public Checkpoints(Path root, Workbench bench) {
        this.root = root;
        try {
            folder = root.resolve(fingerprint(bench));
            if (!Files.isDirectory(folder)) {
                Disk.deleteTree(root);
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw Disk.cannotWrite(root, e);
        }
    }

    @Override
    public Optional<byte[]> load(String key) {
        try {
            return Files.exists(file(key)) ? Optional.of(Files.readAllBytes(file(key))) : Optional.empty();
        } catch (IOException e) {
            throw new InputException("cannot read " + file(key) + "; delete it, and that solve is done again", e);
        }
    }

    @Override
    public void store(String key, byte[] result) {
        try {
            Disk.writeWhole(file(key), out -> out.write(result));
        } catch (IOException e) {
            throw Disk.cannotWrite(root, e);
        }
    }

    /** Removes them all. */
    public void delete() {
        try {
            Disk.deleteTree(root);
        } catch (IOException e) {
            throw Disk.cannotWrite(root, e);
        }
    }

    private Path file(String key) {
        return folder.resolve(key + ".run");
    }

    /** Part of the stored format: a later release must give the same problem the same name. */
    private static String fingerprint(Workbench bench) throws IOException {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
        ProblemSource source = bench.study().source();
        List<Path> files = new ArrayList<>(bench.study().files().values());
        files.addAll(bench.pluginJars());
        try (OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
            out.write(source.text().getBytes(StandardCharsets.UTF_8));
            for (KeyChange setting : source.settings()) {
                out.write(("\0" + setting.path() + "=" + setting.value()).getBytes(StandardCharsets.UTF_8));
            }
            out.write(0);
            for (Path file : files) {
                // What came through a pipe cannot be read again, so it never counts as unchanged.
                String mark = Files.isRegularFile(file)
                        ? Long.toString(Files.copy(file, out))
                        : UUID.randomUUID().toString();
                out.write(("\0" + mark + "\0").getBytes(StandardCharsets.UTF_8));
            }
        }
        return HexFormat.of().formatHex(digest.digest(), 0, 16);
    }
}
