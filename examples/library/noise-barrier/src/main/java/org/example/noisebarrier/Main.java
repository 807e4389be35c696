package org.example.noisebarrier;

import java.nio.file.Path;
import java.util.Locale;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.study.InsertionLoss;
import org.helmgrid.study.Study;
import org.helmgrid.study.StudyResults;

/** Runs the problem file that it is given, and prints the A-weighted insertion loss at each receiver. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        try (StudyResults results = Study.read(Path.of(arguments[0])).run()) {
            if (!results.converged()) {
                throw new IllegalStateException(String.join("; ", results.errors()));
            }
            for (InsertionLoss loss : results.aWeighted()) {
                Point at = loss.receiver();
                System.out.printf(Locale.ROOT, "(%s, %s): %.1f dB(A)%n", at.x(), at.y(), loss.decibels());
            }
        }
    }
}
