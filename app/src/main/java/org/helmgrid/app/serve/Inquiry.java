package org.helmgrid.app.serve;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.GeometryReader;
import org.helmgrid.study.input.KeyChange;
import org.helmgrid.study.input.ProblemSource;
import org.helmgrid.study.input.StudyReader;
import org.helmgrid.study.input.StudySpec;

/**
 * What a client asks for.
 *
 * @param verb the command whose work it is
 * @param file the problem's file, or where it would lie
 * @param text the problem itself, or empty if the file holds it
 * @param out the folder for result files, if any are wanted
 * @param changes to the problem's keys
 */
record Inquiry(String verb, Path file, String text, Optional<Path> out, List<KeyChange> changes) {
    private static final int FIXED_WORDS = 4;

    /** From a word for each component, and then a key and a value for each change. */
    static Inquiry of(List<String> words) {
        List<KeyChange> changes = new ArrayList<>();
        for (int i = FIXED_WORDS; i < words.size(); i += 2) {
            changes.add(new KeyChange("the change of " + words.get(i), words.get(i), words.get(i + 1)));
        }
        try {
            return new Inquiry(
                    words.get(0),
                    Path.of(words.get(1)),
                    words.get(2),
                    Optional.of(words.get(3)).filter(name -> !name.isEmpty()).map(Path::of),
                    changes);
        } catch (InvalidPathException e) {
            throw new InputException(e.getInput() + " is not a file name on this system: " + e.getReason(), e);
        }
    }

    /** Reads the study. Without a folder it has no pictures, whose samples would take longer than a small solve. */
    StudySpec read(List<GeometryReader> readers) {
        StudySpec study = text.isEmpty()
                ? StudyReader.read(file, changes, readers)
                : StudyReader.read(
                        new ProblemSource(file.getFileName().toString(), text, changes, false),
                        file::resolveSibling,
                        readers);
        return out.isPresent() ? study : study.withoutPictures();
    }
}
