package org.helmgrid.api;

/** The work would not fit in memory or is past a stated limit. The message says what would fit. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** With the message for the user. */
    public LimitException(String message) {
        super(message);
    }
}
