package org.helmgrid.benchmarks;

import com.google.errorprone.annotations.FormatMethod;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.pipeline.Design;
import org.helmgrid.pipeline.Gradient;
import org.helmgrid.pipeline.Helmgrid;
import org.helmgrid.pipeline.ModeSet;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Report;
import org.helmgrid.pipeline.Solution;

/** What the runner's parts share: the threads, the sizes, the reference answers and the page that they write. */
final class Bench {
    static final int THREADS = 2;
    static final double MEBIBYTE = 1 << 20;

    private final PrintWriter out;
    private final boolean small;
    private final Helmgrid helmgrid =
            Helmgrid.builder().workers(Workers.of(THREADS)).build();
    private final Map<Key, List<Complex>> references = new HashMap<>();
    private boolean warm;

    private record Key(Shape shape, double wavenumber) {}

    /** A solve's report, and the far field of its last incident wave. */
    record Result(Report report, List<Complex> farField) {
        /** The largest difference over the largest exact magnitude, marked if the solve itself reported a miss. */
        String error(List<Complex> exact) {
            return String.format(
                    Locale.ROOT, "%.1e%s", Bench.difference(farField, exact), report.converged() ? "" : " (missed)");
        }
    }

    /** A small bench only shows that each part works. */
    Bench(PrintWriter out, boolean small) {
        this.out = out;
        this.small = small;
    }

    boolean small() {
        return small;
    }

    /** The smaller number of unknowns; the larger is eight times this. */
    int unknowns() {
        return small ? 2048 : 131_072;
    }

    /** The best time within that budget in seconds. */
    <T> Timed<T> time(double budget, Supplier<T> work) {
        return Timed.best(small ? budget / 5 : budget, work);
    }

    /** Lets the JIT compile the iterative and the direct solvers, dense and compressed, and their vector loops. */
    void warmUp() {
        if (!warm && !small) {
            time(5, () -> solve(Shape.SQUARE.uniform(10.2, 16_384, SingleLayerMatrix.OPTIONS)));
            time(
                    5,
                    () -> List.of(
                            solve(Shape.SQUARE.at(50.4).accuracy(1e-8).build()),
                            solve(Shape.KITE.at(5).build()),
                            solve(Shape.CIRCLE.at(400).build())));
        }
        warm = true;
    }

    ModeSet modes(Problem problem) {
        return helmgrid.search(problem).run();
    }

    Gradient differentiate(Design design, Function<Design, Problem> problem) {
        return helmgrid.differentiate(design, problem, stage -> {});
    }

    Solution run(Problem problem) {
        return helmgrid.run(problem);
    }

    /** Solves, and evaluates the far field of every incident wave. */
    Result solve(Problem problem) {
        Solution solution = run(problem);
        List<Complex> field = List.of();
        for (int incident = 0; incident < problem.incidents().size(); incident++) {
            field = solution.farField(incident, problem.farFieldAngles());
        }
        return new Result(solution.report(), field);
    }

    /** The far field from the Bessel series, or else from a much tighter solve. */
    List<Complex> reference(Shape shape, double wavenumber) {
        return references.computeIfAbsent(new Key(shape, wavenumber), key -> {
            double accuracy = switch (shape) {
                case ROUGH -> small ? 1e-3 : 1e-6;
                case BODIES -> small ? 1e-5 : 1e-8;
                default -> wavenumber > 20 ? 1e-10 : 1e-11;
            };
            Problem problem = shape.at(wavenumber).accuracy(accuracy).build();
            if (shape == Shape.CIRCLE) {
                return Bessel.circleFarField(wavenumber, problem.farFieldAngles());
            }
            Result result = solve(problem);
            result.report().shortfall().ifPresent(why -> line("The reference for %s fell short: %s", key, why));
            return result.farField();
        });
    }

    /** The largest difference over the largest exact magnitude. */
    static double difference(List<Complex> found, List<Complex> exact) {
        if (found.size() != exact.size()) {
            throw new IllegalArgumentException(found.size() + " values cannot be compared with " + exact.size());
        }
        double error = 0;
        double size = 0;
        for (int i = 0; i < exact.size(); i++) {
            error = Math.max(error, found.get(i).minus(exact.get(i)).abs());
            size = Math.max(size, exact.get(i).abs());
        }
        return error / size;
    }

    /** The bytes that survive a full collection. */
    static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }

    /** Starts a Markdown table, whose header has its columns between bars. */
    void table(String title, String header) {
        line("%n### %s%n%n| %s |%n|%s", title, header, "---|".repeat(header.split("\\|", -1).length));
    }

    @FormatMethod
    void line(String format, Object... values) {
        out.println(String.format(Locale.ROOT, format, values));
        out.flush();
    }
}
