package org.helmgrid.app.serve;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.helmgrid.app.cli.Session;

/**
 * Answers requests one at a time, until its input ends.
 *
 * <p>The client sends a {@link Inquiry}, or {@code cancel} to abandon the one in hand. The first part of each message of the reply tells its kind:
 *
 * <ul>
 * <li>{@code accepted} comes first, at once;
 * <li>{@code stage} has a line of progress, and {@code warnings} any number of them;
 * <li>{@code numbers} and {@code texts} have the names of a table and of one of its columns, and then the cells;
 * <li>{@code summary} has the text of {@code summary.json};
 * <li>{@code end} comes last, even after a cancellation, with the command's exit code, its errors and a stack trace.
 * </ul>
 */
public final class Server {
    /** Changes whenever a client could no longer be understood. */
    public static final int PROTOCOL = 1;

    private final Session session;
    private final Pipe pipe;

    /** A server on those streams. */
    public Server(Session session, InputStream in, OutputStream out) {
        this.session = session;
        pipe = new Pipe(in, out);
    }

    /** Returns as soon as the client has gone, whatever work is in hand. */
    public void run() throws IOException {
        Thread worker = new Thread();
        for (List<String> words = pipe.read(); !words.isEmpty(); words = pipe.read()) {
            if (words.get(0).equals("cancel")) {
                worker.interrupt();
            } else {
                pipe.write("accepted", List.of());
                worker = new Thread(new Job(session, pipe, words), "helmgrid-request");
                worker.setDaemon(true);
                worker.start();
            }
        }
        worker.interrupt();
    }
}
