package org.helmgrid.pipeline;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.Workers;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.pipeline.field.Fields;
import org.helmgrid.pipeline.model.Model;
import org.helmgrid.pipeline.modes.Fineness;
import org.helmgrid.pipeline.modes.Hunt;
import org.helmgrid.pipeline.modes.Response;
import org.helmgrid.pipeline.modes.Sampler;
import org.helmgrid.pipeline.modes.Sounding;
import org.helmgrid.pipeline.modes.Territory;

/**
 * The search for the resonances of a valid problem, for a caller who wants to size it up first, or to run its solves elsewhere.
 * {@link Helmgrid#modes} does it all in one call. Thread-safe.
 */
public final class ModeSearch {

    private final Problem problem;
    private final Model highest;
    private final Territory territory;
    private final Hunt hunt;
    private final Sounding first;
    private final Workers workers;

    /**
     * One solve of a search. Any search of the same problem can do it. Wavenumbers here are times the scene's diameter.
     *
     * @param re the real part of its wavenumber
     * @param im the imaginary part
     * @param accuracy for which its mesh is designed
     * @param highest the wavenumber for which its mesh is designed
     * @param width the number of its sources in each of two sets
     */
    public record Step(double re, double im, double accuracy, double highest, int width) implements Serializable {
        static Step of(Fineness fineness, Complex wavenumber) {
            return new Step(
                    wavenumber.re(), wavenumber.im(), fineness.accuracy(), fineness.highest(), fineness.width());
        }
    }

    ModeSearch(Problem problem, Function<Problem, Model> models, Workers workers) {
        this.problem = problem;
        this.workers = workers;
        ModeWindow window = problem.modes()
                .orElseThrow(() -> new InputException(
                        "modes: there is no window to search; give one, as in modes: {re: [1, 6], im: [-2, 0]}"));
        requireSupported(problem, window);
        ModeWindow.Range real = window.real(problem.soundSpeed());
        Hunt.Models free = (wavenumber, most) -> models.apply(problem.undriven(wavenumber, most));
        highest = free.at(Complex.of(real.to()), real.to());
        if (highest.geometry().bodies().isEmpty()) {
            throw new InputException("modes: nothing here can resonate; give scatterers or an enclosure");
        }
        territory = window.imaginary()
                .map(range -> Territory.of(highest, real.from(), real.to(), range.from(), range.to()))
                .orElseGet(() -> Territory.of(highest, real.from(), real.to()));
        hunt = new Hunt(free, territory, problem.accuracy());
        first = hunt.sounding(hunt.start());
    }

    private static void requireSupported(Problem problem, ModeWindow window) {
        if (problem.equation().isStatic()) {
            throw new InputException("modes: Laplace's equation has no resonances; remove equation: laplace");
        }

        if (window.imaginary().isEmpty() && problem.enclosure().isEmpty()) {
            throw new InputException(
                    "modes: an open scene has resonances at every depth, so the window needs im, as in im: [-1, 0]");
        }
        if (problem.groundCondition()
                .filter(ground -> !ground.equals(Boundary.hard()) && !ground.equals(Boundary.soft()))
                .isPresent()) {
            throw new InputException(
                    "modes: the ground must be hard or soft, since the waves along any other have a branch cut at complex wavenumbers; make it hard, and give the admittance to ground_strips");
        }
        if (problem.air().isPresent() || !problem.equation().equals(problem.medium())) {
            throw new InputException("modes: air and waves along z are known only at a real frequency; leave them out");
        }
        if (problem.mesh().isPresent()) {
            throw new InputException(
                    "modes: the search chooses its own meshes, to tell resonances from false roots; remove mesh, and give accuracy");
        }
    }

    /** The scene after repair, and the size of each solve on the first mesh. */
    public Preview preview() {

        return new Survey(
                highest.geometry().bodies(),
                highest.wavenumber() / (2 * Math.PI),
                first.unknowns(),
                first.bytes(),
                highest.scene().notes(),
                highest.warnings());
    }

    /** The number of modes by Weyl's estimate, which for an open scene is only an order of magnitude. */
    public double expectedModes() {
        return territory.expected();
    }

    /** The number of solves in the first round, which is mostly the only one. */
    public int firstSolves() {
        return hunt.firstSolves();
    }

    /** Searches, with the solves side by side in this JVM. */
    public ModeSet run() {
        Workers cancellable = workers.until(Thread.currentThread()::isInterrupted);
        return run(steps -> {
            double[][] results = new double[steps.size()][];
            cancellable.forEach(results.length, i -> results[i] = solve(steps.get(i)));
            return List.of(results);
        });
    }

    /**
     * Searches in rounds of independent solves. The same results lead to the same next round, so stored ones can resume a search.
     *
     * @param round gives the result of {@link #solve} for each step, in their order
     */
    public ModeSet run(Function<List<Step>, List<double[]>> round) {
        Sampler sampler = (fineness, wavenumbers) ->
                round
                        .apply(wavenumbers.stream()
                                .map(wavenumber -> Step.of(fineness, wavenumber))
                                .toList())
                        .stream()
                        .map(numbers -> Response.unpack(numbers, fineness.width()))
                        .toList();
        return new ModeSet(
                this, hunt.run(sampler, workers.until(Thread.currentThread()::isInterrupted)), problem.soundSpeed());
    }

    /** Does one step. The numbers mean something only to {@link #run(Function)}. */
    public double[] solve(Step step) {
        return sounding(step).at(new Complex(step.re(), step.im())).pack();
    }

    /** About the heap that a step needs. */
    public long bytes(Step step) {
        return sounding(step).bytes();
    }

    /** All fields of a resonance at some points, from its {@link ModeSet#step} and multiplicity, summed to that relative tolerance. */
    public List<List<Complex>> fields(Step step, int multiplicity, List<Point> points, double tolerance) {
        Fields fields = sounding(step).fields(new Complex(step.re(), step.im()), multiplicity);
        return IntStream.range(0, multiplicity)
                .mapToObj(column -> fields.at(column, points, tolerance))
                .map(field -> IntStream.range(0, points.size())
                        .mapToObj(field::scattered)
                        .toList())
                .toList();
    }

    int unknowns(Fineness fineness) {
        return hunt.sounding(fineness).unknowns();
    }

    private Sounding sounding(Step step) {
        return hunt.sounding(new Fineness(step.accuracy(), step.highest(), step.width()));
    }
}
