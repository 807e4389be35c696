package org.helmgrid.spark;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.helmgrid.api.InputException;

/**
 * Finds the problem file in cluster deploy mode. The driver then starts in a folder of the cluster's choosing, and only
 * spark-submit's {@code --files} tells it what a relative name meant.
 */
final class SubmittedFiles {
    private static final List<String> LISTS_OF_FILES = List.of("spark.files", "spark.yarn.dist.files");

    private SubmittedFiles() {}

    /**
     * Where the driver can read a file that was named on spark-submit's command line.
     *
     * @param here the driver's own folder
     */
    static Path locate(Path file, SparkConf settings, Path here) {
        if (!settings.get("spark.submit.deployMode", "client").equals("cluster")) {
            return file;
        }
        Stream<Path> shipped = LISTS_OF_FILES.stream()
                .flatMap(key -> Stream.of(settings.get(key, "").split(",")))
                .filter(entry -> !entry.isBlank())
                .flatMap(entry -> places(uri(entry), withoutParents(file), here));
        return Stream.concat(Stream.of(here.resolve(file)), shipped)
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(() -> new InputException("there is no file " + file
                        + " where the driver runs, which in cluster deploy mode is on a worker; name it in spark-submit's"
                        + " --files too, on a disk that the workers see, or use --deploy-mode client"));
    }

    /** A standalone cluster leaves a listed file where it was; YARN and Kubernetes copy it, without its folders. */
    private static Stream<Path> places(URI entry, Path wanted, Path here) {
        Path original = Path.of(Objects.requireNonNullElse(entry.getPath(), "")).normalize();
        if (!original.endsWith(wanted)) {
            return Stream.empty();
        }
        Path copy = here.resolve(original.getFileName());
        return entry.getScheme() == null || entry.getScheme().matches("file|local")
                ? Stream.of(original, copy)
                : Stream.of(copy);
    }

    private static Path withoutParents(Path file) {
        Path rest = file.normalize();
        while (rest.startsWith("..") && rest.getNameCount() > 1) {
            rest = rest.subpath(1, rest.getNameCount());
        }
        return rest;
    }

    private static URI uri(String entry) {
        try {
            return new URI(entry);
        } catch (URISyntaxException plainName) {
            return Path.of(entry).toUri();
        }
    }
}
