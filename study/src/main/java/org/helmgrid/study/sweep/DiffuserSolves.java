package org.helmgrid.study.sweep;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.mesh.Shapes;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Progress;
import org.helmgrid.pipeline.Solution;
import org.helmgrid.pipeline.SolverOptions;
import org.helmgrid.study.input.StudySpec;
import org.helmgrid.study.input.Window;
import org.helmgrid.study.schedule.Workbench;

/** The two solves from which a diffuser's coefficients follow: its own, and that of a hard, thin, flat panel across its top. */
final class DiffuserSolves {
    /** A coefficient is off by at most so many times the root-mean-square error of the far field above the panel, over that field's own. */
    private static final double SENSITIVITY = 8;

    /** What the first solve allows for: a strongest lobe of 8 times the root mean square above the panel. */
    private static final double USUAL_GAIN = 8 * SENSITIVITY;

    /** The finest accuracy that is asked of a solve. */
    private static final double FINEST = 1e-13;

    private DiffuserSolves() {}

    /** A solution, with the factor by which the coefficients amplify the error of its far field. */
    private record Measured(Solution solution, double gain) {
        Figures figures(double accuracy) {
            Figures own = Figures.of(solution.report());
            double error = gain * own.estimatedError();
            return own.judged(Double.isNaN(error) ? own.converged() : error <= accuracy, error);
        }
    }

    static ToneResult of(Workbench bench, int tone, Progress progress) {
        StudySpec study = bench.study();
        Problem panel = study.problem(tone);
        Measured own = solve(bench, panel, progress);
        Measured flat = solve(bench, flat(study, tone), progress);
        ToneResult result = ToneResult.of(study, tone, own.solution(), progress);

        Map<Output, NumberTable> tables = new EnumMap<>(result.tables());
        NumberTable reference = new NumberTable(Output.FLAT_FAR_FIELD);
        for (int incident = 0; incident < panel.incidents().size(); incident++) {
            flat.solution()
                    .farField(incident, panel.farFieldAngles())
                    .forEach(value -> reference.add(value.re(), value.im()));
        }
        tables.put(Output.FLAT_FAR_FIELD, reference);
        Figures figures = own.figures(panel.accuracy());
        Figures both = figures.worst(flat.figures(panel.accuracy()));
        String shortfall = both.converged()
                ? ""
                : own.solution()
                        .report()
                        .shortfall()
                        .or(flat.solution().report()::shortfall)
                        .orElse(
                                "the panel reflects too little for its coefficients to reach the accuracy; ask for less");
        return new ToneResult(
                tone,
                result.wavenumber(),
                figures.judged(both.converged(), panel.mesh().isPresent() ? Double.NaN : both.estimatedError()),
                result.history(),
                result.plugins(),
                result.notes(),
                result.warnings(),
                shortfall,
                tables);
    }

    private static Problem flat(StudySpec study, int tone) {
        Problem panel = study.scene();
        Window box = Window.around(panel.scatterers());
        Problem.Builder flat = study.site(tone)
                .solver(SolverOptions.automatic())
                .accuracy(panel.accuracy())
                .farField(panel.farFieldAngles().size())
                .scatterer(Shapes.polyline(box.left(), box.top(), box.right(), box.top()), Boundary.hard());
        panel.incidents().forEach(flat::incident);
        return flat.build();
    }

    private static Measured solve(Workbench bench, Problem problem, Progress progress) {
        Measured first = solve(bench, problem, USUAL_GAIN, progress);
        boolean tooCoarse = first.solution().report().converged()
                && !first.figures(problem.accuracy()).converged();
        return tooCoarse ? solve(bench, problem, 2 * first.gain(), progress) : first;
    }

    private static Measured solve(Workbench bench, Problem problem, double gain, Progress progress) {
        Solution solution = bench.solver()
                .run(
                        problem.toBuilder()
                                .accuracy(Math.max(FINEST, problem.accuracy() / gain))
                                .build(),
                        progress);
        List<Double> angles = problem.farFieldAngles();
        double worst = 1;
        for (int incident = 0; incident < problem.incidents().size(); incident++) {
            double[] energies = solution.farField(incident, angles).stream()
                    .mapToDouble(value -> Math.pow(value.abs(), 2))
                    .toArray();
            double above =
                    Arrays.stream(energies, 0, angles.size() / 2 + 1).average().orElseThrow();
            worst = Math.max(worst, Math.sqrt(Arrays.stream(energies).max().orElseThrow() / above));
        }
        return new Measured(solution, SENSITIVITY * worst);
    }
}
