package org.helmgrid.app.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.helmgrid.api.Workers;
import org.helmgrid.app.input.Study;
import org.helmgrid.app.run.Failure;
import org.helmgrid.app.run.Run;
import org.helmgrid.pipeline.Helmgrid;

/** Runs the solves of a sweep, on this machine or elsewhere. One for clusters is found by {@link ServiceLoader}. */
public interface SweepExecutor {
    /** Solves the job's wavenumbers in any order, tells the listener of each exactly once, and returns when all have ended. */
    void run(Job job, Listener listener);

    /**
     * The work that remains.
     *
     * @param study the whole study
     * @param tones the indices of the wavenumbers to solve, the highest wavenumber first
     * @param solver the local solver
     * @param workers its threads
     * @param pluginPath the folders in which it found further plugins
     */
    record Job(Study study, List<Integer> tones, Helmgrid solver, Workers workers, List<Path> pluginPath) {
        /** The jars in those folders, in a fixed order. */
        public List<Path> pluginJars() throws IOException {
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

    /** Hears of each wavenumber as it ends. Any thread may call it. What it throws ends the sweep. */
    interface Listener {
        /** A wavenumber was solved, though perhaps not to the accuracy. */
        void finished(Run run);

        /** A wavenumber gave no result. */
        void failed(int tone, Failure failure);
    }

    /** Makes the executor for a cluster. */
    interface Cluster {
        /** An executor for the cluster at that address, or for the one that started this program if there is none. */
        SweepExecutor connect(Optional<String> master);
    }
}
