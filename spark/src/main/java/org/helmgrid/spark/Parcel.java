package org.helmgrid.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.Workers;
import org.helmgrid.api.geometry.GeometryReader;
import org.helmgrid.app.folder.Disk;
import org.helmgrid.app.input.Source;
import org.helmgrid.app.input.Study;
import org.helmgrid.app.input.StudyReader;
import org.helmgrid.app.run.Failure;
import org.helmgrid.app.sweep.Sweep;
import org.helmgrid.app.sweep.SweepExecutor;
import org.helmgrid.pipeline.Helmgrid;

/**
 * A study packed for a machine that sees none of the user's files.
 *
 * @param source what the user wrote
 * @param files the content of those that it names, by the name that it uses
 * @param plugins the content of each jar on the plugin path
 */
record Parcel(Source source, Map<String, byte[]> files, List<byte[]> plugins) implements Serializable {
    static Parcel of(SweepExecutor.Job job) {
        try {
            Map<String, byte[]> files = new HashMap<>();
            for (Map.Entry<String, Path> file : job.study().files().entrySet()) {
                files.put(file.getKey(), Files.readAllBytes(file.getValue()));
            }
            List<byte[]> plugins = new ArrayList<>();
            for (Path jar : job.pluginJars()) {
                plugins.add(Files.readAllBytes(jar));
            }
            return new Parcel(job.study().source(), files, plugins);
        } catch (IOException e) {
            throw new InputException("cannot read a file to send to the cluster: " + e.getMessage(), e);
        }
    }

    /** Solves one wavenumber. A refusal would only recur, so it is the reply; any other fault is thrown, and Spark retries. */
    Reply solve(int tone, int threads) throws IOException {
        Path folder = Files.createTempDirectory("helmgrid-");
        try {
            Helmgrid.Builder builder = Helmgrid.builder().workers(Workers.of(threads));
            for (int i = 0; i < plugins.size(); i++) {
                Files.write(folder.resolve("plugin" + i + ".jar"), plugins.get(i));
            }
            Helmgrid solver = (plugins.isEmpty() ? builder : builder.pluginPath(folder)).build();
            Map<String, Path> unpacked = unpack(folder);
            Study study = StudyReader.read(
                    source, name -> Objects.requireNonNull(unpacked.get(name)), solver.providers(GeometryReader.class));
            return Reply.of(Sweep.solveOne(solver, study, tone));
        } catch (InputException | LimitException e) {
            return Reply.of(Failure.of(e));
        } finally {
            Disk.deleteTree(folder);
        }
    }

    private Map<String, Path> unpack(Path folder) throws IOException {
        Map<String, Path> unpacked = new HashMap<>();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            // The extension may choose the reader, and the rest of the name may not suit this system.
            String extension = file.getKey().replaceFirst("(?s).*?(\\.\\w+)?$", "$1");
            unpacked.put(
                    file.getKey(), Files.write(folder.resolve("file" + unpacked.size() + extension), file.getValue()));
        }
        return unpacked;
    }
}
