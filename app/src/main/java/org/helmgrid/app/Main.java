package org.helmgrid.app;

import java.util.List;
import java.util.Locale;
import org.helmgrid.app.cli.Console;
import org.helmgrid.app.cli.Preloader;
import org.helmgrid.app.cli.Session;
import org.helmgrid.study.schedule.Failure;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code helmgrid} command. */
@CommandLine.Command(
        name = "helmgrid",
        description = "2D acoustic scattering by boundary elements.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        versionProvider = Main.Version.class,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:done",
            "1:a bug",
            "2:bad input",
            "3:did not converge or missed the accuracy; the results say so",
            "4:would not fit in memory, or past a stated limit"
        })
public final class Main {
    private Main() {}

    /** Runs a command and exits with its code. */
    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        System.setProperty("java.awt.headless", "true");
        Preloader.start();
        System.exit(run(StandardStreams.open(), arguments));
    }

    /** Runs a command and returns its exit code. */
    public static int run(Console.Streams streams, String... arguments) {
        Session session = new Session(streams);
        try {
            return commandLine(session)
                    .setOut(streams.out())
                    .setErr(streams.err())
                    .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF))
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((misuse, given) -> report(session, misuse))
                    .setExecutionExceptionHandler((thrown, command, parsed) -> report(session, Failure.of(thrown)))
                    .execute(arguments);
        } catch (RuntimeException | Error e) {
            return report(session, Failure.of(e));
        }
    }

    private static CommandLine commandLine(Session session) {
        CommandLine root = new CommandLine(new Main());
        return root.addMixin("session", session)
                .addSubcommand(new SolveCommand(session))
                .addSubcommand(new ModesCommand(session))
                .addSubcommand(new OptimizeCommand(session))
                .addSubcommand(new CheckCommand(session))
                .addSubcommand(new PaperCommand(session))
                .addSubcommand(new SpectrumCommand(session))
                .addSubcommand(new PluginsCommand(session))
                .addSubcommand(new ServeCommand(session))
                .addSubcommand(new CompletionCommand(root));
    }

    private static int report(Session session, ParameterException misuse) {
        CommandSpec command = misuse.getCommandLine().getCommandSpec();
        List<String> near =
                misuse instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
        String remedy = !near.isEmpty()
                ? "did you mean " + near.get(0) + "?"
                : command.subcommands().isEmpty()
                        ? "see " + command.qualifiedName() + " --help"
                        : "the commands are "
                                + String.join(", ", command.subcommands().keySet()) + "; see helmgrid --help";
        session.console().errors(List.of(misuse.getMessage() + "; " + remedy));
        return Failure.BAD_INPUT;
    }

    private static int report(Session session, Failure failure) {
        session.console().errors(List.of(failure.message()));
        session.console().trace(failure);
        return failure.exitCode();
    }

    /** Reads the version only when it is asked for. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"helmgrid " + Session.version()};
        }
    }
}
