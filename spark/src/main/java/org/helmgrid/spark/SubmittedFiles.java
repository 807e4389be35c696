package org.helmgrid.spark;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.helmgrid.api.InputException;

/** Finds the problem file in cluster deploy mode, where the driver starts in a folder of the cluster's choosing. */
final class SubmittedFiles {
    private static final List<String> LISTS_OF_FILES = List.of("spark.files", "spark.yarn.dist.files");

    private SubmittedFiles() {}

    /**
     * Where the driver can read a file that was named on spark-submit's command line.
     *
     * @param here the driver's own folder
     * @param submitter the value of PWD, which a standalone master passes on from spark-submit
     */
    static Path locate(Path file, SparkConf settings, Path here, Optional<String> submitter) {
        if (!settings.get("spark.submit.deployMode", "client").equals("cluster")) {
            return file;
        }
        // A standalone cluster leaves what --files names where it was; YARN and Kubernetes copy it, without its
        // folders.
        Stream<Path> shipped = LISTS_OF_FILES.stream()
                .flatMap(key -> Stream.of(settings.get(key, "").split(",")))
                .filter(entry -> !entry.isBlank())
                .map(SubmittedFiles::path)
                .filter(entry -> entry.endsWith(file.normalize()))
                .flatMap(entry -> Stream.of(entry, here.resolve(String.valueOf(entry.getFileName()))));
        return Stream.of(
                        Stream.of(here.resolve(file)),
                        shipped,
                        submitter.map(folder -> Path.of(folder).resolve(file)).stream())
                .flatMap(places -> places)
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "there is no file " + file
                                        + " where the driver runs, which in cluster deploy mode is on a worker; put the problem on a disk"
                                        + " that the workers see and name it with spark-submit's --files too, or use --deploy-mode client"));
    }

    private static Path path(String entry) {
        try {
            return Path.of(Objects.requireNonNullElse(new URI(entry).getPath(), entry))
                    .normalize();
        } catch (URISyntaxException plainName) {
            return Path.of(entry).normalize();
        }
    }
}
