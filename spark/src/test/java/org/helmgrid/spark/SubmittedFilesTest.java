package org.helmgrid.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.SparkConf;
import org.helmgrid.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubmittedFilesTest {
    private static final Path NAMED = Path.of("roads/my wall.yaml");

    @TempDir
    Path driver;

    @TempDir
    Path submitter;

    private final SparkConf settings = new SparkConf(false).set("spark.submit.deployMode", "cluster");

    private Path locate() {
        return SubmittedFiles.locate(NAMED, settings, driver);
    }

    @Test
    void onASharedDiskItIsFoundByTheListOfFiles() throws IOException {
        Files.createDirectory(submitter.resolve("roads"));
        Path file = Files.createFile(submitter.resolve(NAMED));
        settings.set("spark.files", "hdfs:" + file.toUri().getRawPath());
        assertThatThrownBy(this::locate).isInstanceOf(InputException.class);

        settings.set("spark.files", "file:///elsewhere/plate.csv," + file.toUri());
        assertThat(locate()).isEqualTo(file);
        assertThat(SubmittedFiles.locate(Path.of("..").resolve(NAMED), settings, driver))
                .isEqualTo(file);
    }

    @Test
    void aCopyWithoutItsFoldersCountsOnlyIfItIsOfThatFile() throws IOException {
        Path copy = Files.createFile(driver.resolve("my wall.yaml"));
        settings.set("spark.yarn.dist.files", "file:///home/rails/my%20wall.yaml");
        assertThatThrownBy(this::locate).isInstanceOf(InputException.class).hasMessageContainingAll("roads", "--files");

        settings.set("spark.yarn.dist.files", "file:///home/roads/my%20wall.yaml");
        assertThat(locate()).isEqualTo(copy);
    }

    @Test
    void inClientModeNothingIsSearched() {
        settings.set("spark.submit.deployMode", "client");
        assertThat(locate()).isEqualTo(NAMED);
    }
}
