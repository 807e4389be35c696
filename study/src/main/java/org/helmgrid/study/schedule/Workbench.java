package org.helmgrid.study.schedule;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.helmgrid.api.Workers;
import org.helmgrid.pipeline.Design;
import org.helmgrid.pipeline.Helmgrid;
import org.helmgrid.pipeline.Progress;
import org.helmgrid.study.input.KeyChange;
import org.helmgrid.study.input.StudySpec;

/**
 * What the tasks of a study work with, on the machine where they run.
 *
 * @param study what was asked
 * @param solver for single problems
 * @param workers its threads
 * @param pluginPath the folders in which it found further plugins
 */
public record Workbench(StudySpec study, Helmgrid solver, Workers workers, List<Path> pluginPath) {
    /** A listener for one solve among many: it says nothing, and abandons the solve once the study is cancelled. */
    public Progress silence() {
        return new Progress() {
            @Override
            public void stage(String description) {
                workers.checkCancelled();
            }

            @Override
            public void iteration(int iteration, double residual) {
                workers.checkCancelled();
            }
        };
    }

    /** The same for the study with some parameters at other values, and with other changes. */
    public Workbench at(Design design, List<KeyChange> changes) {
        return new Workbench(study.parameters().at(design, changes), solver, workers, pluginPath);
    }

    /** The same, cancelled when that thread is interrupted. */
    Workbench until(Thread caller) {
        return new Workbench(study, solver, workers.until(caller::isInterrupted), pluginPath);
    }

    /** The jars on the plugin path, in a fixed order. */
    List<Path> pluginJars() throws IOException {
        List<Path> jars = new ArrayList<>();
        for (Path folder : pluginPath) {
            try (Stream<Path> entries = Files.walk(folder.toRealPath(), 1)) {
                entries.filter(entry -> entry.toString().endsWith(".jar"))
                        .sorted()
                        .forEach(jars::add);
            }
        }
        return jars;
    }
}
