package org.helmgrid.pipeline.solve;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.assembly.background.Green;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.pipeline.field.Fields;
import org.helmgrid.pipeline.model.Excitation;
import org.helmgrid.pipeline.model.Model;

/** A site with nothing in it. The incident field is the whole answer. */
final class EmptySolve implements Strategy {
    /** The error of a Green's function over that of the free one, which grows with the phase. */
    private static final double ROUND_OFF = 1e-14;

    private final Model model;
    private final Plan plan;

    EmptySolve(Model model) {
        this.model = model;
        plan = new Planner(model).plan(new Planner.Size(0, 0, ROUND_OFF));
    }

    @Override
    public Plan plan() {
        return plan;
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public Outcome solve(Listener progress) {
        ComplexMatrix none = new ComplexMatrix(0, new Excitation(model).columns());
        Solved solved = new Solved(
                new Space(model.layout(), List.of(), new int[0]),
                new IterationResult(none, IterationResult.Status.CONVERGED, 0, 0, List.of(0.0)),
                Optional.empty(),
                plan,
                0,
                0,
                0);
        double error = error();
        Optional<String> shortfall = Optional.of(String.format(
                        Locale.ROOT,
                        "the accuracy %.1e was not reached: the estimated error is %.1e, since the ground's reflection cancels the direct wave to that many digits; ask for less",
                        model.controls().accuracy(),
                        error))
                .filter(missed -> error > model.controls().accuracy());
        return new Outcome(
                solved, new Fields(model, solved.densities(), ROUND_OFF), OptionalDouble.of(error), shortfall);
    }

    /** Round-off in the direct wave, over the largest field at the receivers. */
    private double error() {
        Green whole = model.regions().main();
        Green direct = new Green(whole.free(), Echo.NONE);
        List<Point> receivers = model.setup().receivers().stream()
                .map(model.frame()::inward)
                .filter(at -> model.site().reaches(at.y()))
                .toList();
        double worst = ROUND_OFF;
        for (Point source : new Excitation(model).sources()) {
            List<Point> others =
                    receivers.stream().filter(at -> !at.equals(source)).toList();
            double largest = others.stream()
                    .mapToDouble(at -> whole.between(at, source).abs())
                    .max()
                    .orElse(0);
            for (Point at : largest > 0 ? others : List.<Point>of()) {
                double phase = model.wavenumber() * at.distance(source);
                worst = Math.max(
                        worst,
                        ROUND_OFF
                                * (1 + phase / 50)
                                * direct.between(at, source).abs()
                                / largest);
            }
        }
        return worst;
    }
}
