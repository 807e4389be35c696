package org.helmgrid.study.executor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.ServiceLoader;

/** The service behind {@code --master}. {@link ServiceLoader} finds its provider, which is in {@code helmgrid-spark}. */
public interface ClusterProvider {
    /** An executor for the cluster at that address, or for the one that started this program if there is none. */
    StudyExecutor executor(Optional<String> master);

    /** Where a file that the command line names lies for this program, which a cluster may have started in another folder. */
    default Path locate(Path file) {
        return file;
    }
}
