package org.helmgrid.app.cli;

import org.helmgrid.api.Workers;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.helmgrid.pipeline.Helmgrid;
import org.helmgrid.pipeline.Problem;

/**
 * Sizes up a trivial problem on an idle core while the command line is being parsed, so that the wiring and the geometry
 * code are already loaded and linked when the real problem needs them.
 */
public final class Preloader {
    private static final Thread THREAD = new Thread(Preloader::exercise, "helmgrid-preloader");

    private Preloader() {}

    /** Starts it, once, if there is a second core. */
    public static void start() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            THREAD.setDaemon(true);
            THREAD.start();
        }
    }

    /** Waits for its end, since two threads that initialise the same classes in different orders can deadlock. */
    static void await() {
        try {
            THREAD.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void exercise() {
        try {
            Helmgrid.builder()
                    .workers(Workers.of(1))
                    .build()
                    .check(Problem.builder()
                            .scatterer(Shapes.polygon(0, 0, 1, 0, 0, 1), Boundary.soft())
                            .wavenumber(1)
                            .build());
        } catch (RuntimeException e) {
            // Whatever is wrong, the real problem meets it again and reports it.
        }
    }
}
