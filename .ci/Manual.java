import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs the fenced blocks of the given Markdown pages in the current folder, a scratch clone, and follows their links.
 * docs/architecture.md says what is done with each kind of block.
 */
final class Manual {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^( *)```(\\S*)[^\\n]*\\n(.*?)^\\1```$");
    private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#\\s]+)[^)]*\\)");
    private static final int MINUTES_PER_BLOCK = 8;
    private static final String PROGRAM = """
            import java.nio.file.*;
            import java.util.*;
            import org.helmgrid.api.*;
            import org.helmgrid.api.algebra.*;
            import org.helmgrid.api.geometry.*;
            import org.helmgrid.api.physics.*;
            import org.helmgrid.api.solver.*;
            import org.helmgrid.hmatrix.*;
            import org.helmgrid.krylov.*;
            import org.helmgrid.mesh.*;
            import org.helmgrid.pipeline.*;
            import org.helmgrid.study.*;
            import org.helmgrid.study.executor.*;

            class Sample {
                public static void main(String[] arguments) throws Exception {
            %s
                }
            }
            """;

    /** Commands that need no second run. The first is a step of .ci/run, which is also what runs this. */
    private final Set<String> done = new HashSet<>(Set.of("mvn -Dquick verify", ".ci/run"));

    private final List<String> examples = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();
    private int passed;

    private Manual() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("examples"))) {
            for (Path file : files.filter(path -> path.toString().matches("(?!.*/target/).*\\.(java|xml|yaml)"))
                    .toList()) {
                examples.add(squeezed(Files.readString(file)));
            }
        }
    }

    public static void main(String[] pages) throws IOException, InterruptedException {
        Manual manual = new Manual();
        for (String page : pages) {
            manual.read(Path.of(page));
        }
        manual.failures.forEach(failure -> System.out.println("error: " + failure));
        System.out.println("manual: " + manual.passed + " passed, " + manual.failures.size() + " failed");
        System.exit(manual.failures.isEmpty() ? 0 : 1);
    }

    private void read(Path page) throws IOException, InterruptedException {
        String text = Files.readString(page);
        for (MatchResult block : BLOCK.matcher(text).results().toList()) {
            String place =
                    page + ":" + (text.substring(0, block.start()).lines().count() + 1);
            long start = System.nanoTime();
            if (holds(block.group(2), block.group(3).replaceAll("(?m)^" + block.group(1), ""))) {
                passed++;
            } else {
                failures.add(place + ": this block failed\n" + block.group());
            }
            System.out.printf("-- %s (%s) took %.0f s%n", place, block.group(2), (System.nanoTime() - start) / 1e9);
        }
        LINK.matcher(BLOCK.matcher(text).replaceAll(""))
                .results()
                .filter(link -> !Files.exists(page.resolveSibling(link.group(1))))
                .forEach(link -> System.out.println("warning: " + page + " links to the missing " + link.group(1)));
    }

    private boolean holds(String language, String code) throws IOException, InterruptedException {
        boolean quoted = examples.stream().anyMatch(example -> example.contains(squeezed(code)));
        return switch (language) {
            case "sh", "bash", "shell", "console" -> commands(code);
            case "java" -> quoted || statements(code);
            case "yaml" -> quoted || problem(code);
            case "xml" -> quoted;
            default -> true;
        };
    }

    private boolean commands(String code) throws IOException, InterruptedException {
        String script = code.lines()
                .filter(line -> !done.contains(line.replaceFirst("\\s+#.*", "")))
                .collect(Collectors.joining("\n"));
        if (script.lines().count() == 1) {
            done.add(script);
        }
        return shell(script);
    }

    private static boolean statements(String code) throws IOException, InterruptedException {
        Files.writeString(Path.of("Sample.java"), PROGRAM.formatted(code));
        return shell("java -Dfile.encoding=UTF-8 --class-path 'app/target/lib/*' Sample.java");
    }

    /** Completes a part of a problem file, and solves it in examples/, where the files that it names must lie. */
    private static boolean problem(String code) throws IOException, InterruptedException {
        String problem = code.stripLeading().startsWith("- ") ? "scatterers:\n" + code : code;
        if (!hasKey(problem, "scatterers")) {
            problem += "scatterers: [{circle: {center: [0, 2], radius: 1}}]\n";
        }
        if (!hasKey(problem, "wavenumber|frequency|equation")) {
            problem += "wavenumber: 1\n";
        }
        Files.writeString(Path.of("examples/sample.yaml"), problem);
        return shell("./helmgrid solve examples/sample.yaml --set output.plots=false");
    }

    private static boolean hasKey(String problem, String keys) {
        return Pattern.compile("(?m)^(" + keys + "):").matcher(problem).find();
    }

    private static boolean shell(String script) throws IOException, InterruptedException {
        Process process = new ProcessBuilder("bash", "-exo", "pipefail", "-c", script)
                .inheritIO()
                .start();
        if (process.waitFor(MINUTES_PER_BLOCK, TimeUnit.MINUTES)) {
            return process.exitValue() == 0;
        }
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        return false;
    }

    private static String squeezed(String text) {
        return text.replaceAll("\\s+", "");
    }
}
