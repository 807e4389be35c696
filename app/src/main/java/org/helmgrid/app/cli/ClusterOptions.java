package org.helmgrid.app.cli;

import java.util.Optional;
import java.util.ServiceLoader;
import org.helmgrid.api.InputException;
import org.helmgrid.study.executor.ClusterProvider;
import org.helmgrid.study.executor.StudyExecutor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that sends a study's solves to a cluster. */
public final class ClusterOptions {

    @Option(names = "--master", paramLabel = "URL", description = "Run the solves on the Apache Spark cluster at URL.")
    private @Nullable String master;

    /** For picocli. */
    public ClusterOptions() {}

    /** The cluster's executor, if one is named. The problem's file is then looked for where the cluster put it. */
    public Optional<StudyExecutor> executor(ProblemOptions problem) {
        // spark-submit names its cluster in this property.
        if (master == null && System.getProperty("spark.master") == null) {
            return Optional.empty();
        }
        ClusterProvider provider = ServiceLoader.load(ClusterProvider.class)
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "--master needs the spark module, which this installation lacks; run ./helmgrid from the source tree, which builds it"));
        problem.locate(provider);
        return Optional.of(provider.executor(Optional.ofNullable(master)));
    }
}
