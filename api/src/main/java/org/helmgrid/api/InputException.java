package org.helmgrid.api;

/** The input is at fault. The message names the place and the remedy, and is fit to show to a user as it stands. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** With the message for the user. */
    public InputException(String message) {
        super(message);
    }

    /** With the message for the user and what lay behind it. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
