package org.helmgrid.study.schedule;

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
import org.helmgrid.pipeline.Helmgrid;
import org.helmgrid.study.folder.Disk;
import org.helmgrid.study.input.ProblemSource;
import org.helmgrid.study.input.StudyReader;
import org.helmgrid.study.input.StudySpec;

/**
 * A study packed for a machine that sees none of the user's files.
 *
 * @param source what the user wrote
 * @param files the content of those that it names, by the name that it uses
 * @param plugins the content of each jar on the plugin path
 */
public record Parcel(ProblemSource source, Map<String, byte[]> files, List<byte[]> plugins) implements Serializable {
    static Parcel of(Workbench bench) {
        try {
            Map<String, byte[]> files = new HashMap<>();
            for (Map.Entry<String, Path> file : bench.study().files().entrySet()) {
                files.put(file.getKey(), Files.readAllBytes(file.getValue()));
            }
            List<byte[]> plugins = new ArrayList<>();
            for (Path jar : bench.pluginJars()) {
                plugins.add(Files.readAllBytes(jar));
            }
            return new Parcel(bench.study().source(), files, plugins);
        } catch (IOException e) {
            throw new InputException("cannot read a file to send to the cluster: " + e.getMessage(), e);
        }
    }

    /** Solves a task on the machine that received it. A refusal would only recur, so it is the reply; any other fault is thrown, and the executor may retry. */
    public static byte[] answer(byte[] parcel, byte[] task, Workers workers) throws IOException {
        try {
            return Wire.pack(Reply.of(Wire.unpack(parcel, Parcel.class).solve(Wire.unpack(task, Task.class), workers)));
        } catch (InputException | LimitException e) {
            return Wire.pack(Reply.of(Failure.of(e)));
        }
    }

    private byte[] solve(Task<?> task, Workers workers) throws IOException {
        Path folder = Files.createTempDirectory("helmgrid-");
        try {
            Helmgrid.Builder builder = Helmgrid.builder().workers(workers);
            for (int i = 0; i < plugins.size(); i++) {
                Files.write(folder.resolve("plugin" + i + ".jar"), plugins.get(i));
            }
            List<Path> pluginPath = plugins.isEmpty() ? List.of() : List.of(folder);
            pluginPath.forEach(builder::pluginPath);
            Helmgrid solver = builder.build();
            Map<String, Path> unpacked = unpack(folder);
            StudySpec study = StudyReader.read(
                    source, name -> Objects.requireNonNull(unpacked.get(name)), solver.providers(GeometryReader.class));
            return task.solve(new Workbench(study, solver, workers, pluginPath));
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
