package org.helmgrid.app;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.helmgrid.api.InputException;
import org.helmgrid.app.cli.Session;
import org.helmgrid.app.serve.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The child of the Python package. */
@Command(
        name = "serve",
        description = "Answer the Python package over standard input and output. The package starts this itself.")
final class ServeCommand implements Callable<Integer> {
    @Option(
            names = "--protocol",
            paramLabel = "N",
            required = true,
            description = "The version of the messages that the client expects.")
    private int protocol;

    private final Session session;

    ServeCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() throws IOException {
        if (protocol != Server.PROTOCOL) {
            throw new InputException("Helmgrid " + Session.version() + " serves protocol " + Server.PROTOCOL + ", not "
                    + protocol + "; install the Python package of the same release");
        }
        // What a plugin prints must not get between the replies.
        System.setOut(System.err);
        new Server(session, System.in, new FileOutputStream(FileDescriptor.out)).run();
        return 0;
    }
}
