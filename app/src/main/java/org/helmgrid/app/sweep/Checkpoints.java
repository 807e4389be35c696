package org.helmgrid.app.sweep;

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
import org.helmgrid.app.folder.Disk;
import org.helmgrid.app.input.Setting;
import org.helmgrid.app.input.Source;
import org.helmgrid.app.run.Run;
import org.helmgrid.app.run.RunFormat;

/** The finished runs of a sweep, a file each, in a folder named after a hash of everything that they depend on. */
final class Checkpoints {
    private final Path root;
    private final Path folder;

    /** Opens the store, and drops what another problem left in it. */
    Checkpoints(Path root, SweepExecutor.Job job) {
        this.root = root;
        try {
            folder = root.resolve(fingerprint(job));
            if (!Files.isDirectory(folder)) {
                Disk.deleteTree(root);
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw Disk.cannotWrite(root, e);
        }
    }

    /** The stored run, unless there is none or it is damaged. */
    Optional<Run> load(int tone) {
        try {
            return Files.exists(file(tone))
                    ? RunFormat.decode(Files.readAllBytes(file(tone))).filter(run -> run.tone() == tone)
                    : Optional.empty();
        } catch (IOException e) {
            throw new InputException(
                    "cannot read " + file(tone) + "; delete it, and that wavenumber is solved again", e);
        }
    }

    void store(Run run) {
        try {
            Disk.writeWhole(file(run.tone()), out -> out.write(RunFormat.encode(run)));
        } catch (IOException e) {
            throw Disk.cannotWrite(root, e);
        }
    }

    void delete() {
        try {
            Disk.deleteTree(root);
        } catch (IOException e) {
            throw Disk.cannotWrite(root, e);
        }
    }

    private Path file(int tone) {
        return folder.resolve(tone + ".run");
    }

    /** Part of the stored format: a later release must give the same problem the same name. */
    private static String fingerprint(SweepExecutor.Job job) throws IOException {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
        Source source = job.study().source();
        List<Path> files = new ArrayList<>(job.study().files().values());
        files.addAll(job.pluginJars());
        try (OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
            out.write(source.text().getBytes(StandardCharsets.UTF_8));
            for (Setting setting : source.settings()) {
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
