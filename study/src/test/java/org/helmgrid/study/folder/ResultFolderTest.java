package org.helmgrid.study.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
    @TempDir
    Path out;

    private void publish(String text, String... names) {
        try (ResultFolder folder = ResultFolder.open(out)) {
            Stream.of(names)
                    .forEach(name -> folder.write(name, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8))));
            folder.publish();
        }
    }

    @Test
    void aRerunRemovesItsOwnStaleFilesAndNoOthers() throws IOException {
        publish("old", "summary.json", "points.csv");
        Files.writeString(out.resolve("field.png"), "mine");
        publish("new", "summary.json");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder(".helmgrid", "summary.json", "field.png");
        assertThat(out.resolve("summary.json")).hasContent("new");
    }

    @Test
    void aFileOfSomeoneElseOrAnInputIsNeverReplaced() throws IOException {
        publish("old", "far_field.csv");
        Files.writeString(out.resolve("points.csv"), "mine");
        try (ResultFolder folder = ResultFolder.open(out)) {
            assertThatThrownBy(() -> folder.reserve(List.of("points.csv"), List.of()))
                    .hasMessageContaining("did not write");
            assertThatThrownBy(() -> folder.reserve(List.of(), List.of(out.resolve("far_field.csv"))))
                    .hasMessageContaining("is an input");
        }
        assertThatThrownBy(() -> publish("new", "points.csv")).isInstanceOf(InputException.class);
        assertThat(out.resolve("points.csv")).hasContent("mine");
    }

    @Test
    void aFullDiskLeavesTheEarlierResultsWhole() {
        publish("old", "summary.json", "points.csv");
        try (ResultFolder folder = ResultFolder.open(out)) {
            folder.write("points.csv", stream -> stream.write(1));
            assertThatThrownBy(() -> folder.write("summary.json", stream -> {
                        stream.write(new byte[100_000]);
                        throw new IOException("No space left on device");
                    }))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("free some disk space");
        }
        assertThat(out.resolve("points.csv")).hasContent("old");
        assertThat(out.resolve("summary.json")).hasContent("old");
    }

    @Test
    void aSecondRunIsRefusedAndAnUnusedFolderIsRemoved() {
        try (ResultFolder first = ResultFolder.open(out.resolve("new"))) {
            assertThatThrownBy(() -> ResultFolder.open(first.path())).hasMessageContaining("another run");
        }
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void aFileInPlaceOfTheFolderIsRefused() throws IOException {
        Path file = Files.writeString(out.resolve("file"), "");
        assertThatThrownBy(() -> ResultFolder.open(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is a file");
    }

    @Test
    void aFileSystemWithoutLocksCostsAWarningAndNoResults() {
        List<FolderLock.Locking> refusals = List.of(
                channel -> {
                    throw new IOException("No locks available");
                },
                channel -> {
                    throw new UnsupportedOperationException();
                });
        for (FolderLock.Locking refusal : refusals) {
            Path fresh = out.resolve("run" + refusals.indexOf(refusal));
            try (ResultFolder folder = ResultFolder.open(fresh, refusal)) {
                assertThat(folder.warning())
                        .hasValueSatisfying(warning -> assertThat(warning).contains("has no locks"));
                folder.write("summary.json", stream -> stream.write('1'));
                folder.publish();
            }
            assertThat(fresh.resolve("summary.json")).hasContent("1");
        }
        try (ResultFolder folder = ResultFolder.open(out)) {
            assertThat(folder.warning()).isEmpty();
        }
    }
}
