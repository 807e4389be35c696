package org.helmgrid.app.cli;

import java.util.List;

/** Says some last words if the program is interrupted before they are withdrawn. */
public final class Farewell {
    private final Thread hook;

    /** Starts to wait. */
    public Farewell(Console console, List<String> notes) {
        hook = new Thread(() -> console.notes(notes));
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Withdraws them, and tells whether it could: once the JVM is shutting down it cannot. */
    public boolean withdraw() {
        try {
            return Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            return false;
        }
    }
}
