package org.helmgrid.study.design;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.helmgrid.pipeline.Design;
import org.helmgrid.study.input.Aim;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.vector.constrained.LinearInequalityConstraint;
import org.hipparchus.optim.nonlinear.vector.constrained.SQPOptimizerGM;
import org.hipparchus.optim.nonlinear.vector.constrained.SQPOption;
import org.hipparchus.optim.nonlinear.vector.constrained.TwiceDifferentiableFunction;

/**
 * Looks for a local optimum within bounds, by Hipparchus's sequential quadratic programming after Gill and Murray. That
 * minimises over the unit box; this class scales the problem, judges when to stop, and starts it afresh from the best design
 * whenever it ends or breaks down while still gaining. The same values lead to the same designs, so stored ones resume a search.
 */
public final class BoundedSearch {
    /** The first step of each start changes no parameter by more than this share of its range. */
    private static final double FIRST_STEP = 0.2;

    /** The quadratic programs meet their bounds to about 2e-5, so a place this near to one is on it. */
    private static final double ON_BOUND = 1e-4;

    /** A start is given up after so many designs in a row that gain less than the tolerance together. */
    private static final int PATIENCE = 8;

    /** The optimiser may ask for one design again and again. */
    private static final int MOST_REPEATS = 200;

    /** Parameters are rounded to this share of their range, so that people can read them. */
    private static final double FINEST = 1e-6;

    private final Aim aim;
    private final Function<Design, DesignStep> solver;
    private final Map<Design, DesignStep> steps = new LinkedHashMap<>();
    private DesignStep best;

    private BoundedSearch(Aim aim, DesignStep start, Function<Design, DesignStep> solver) {
        this.aim = aim;
        this.solver = solver;
        steps.put(start.design(), start);
        best = start;
    }

    /** Searches from a valid design. The solver is asked for each further design once. */
    public static History run(Aim aim, DesignStep start, Function<Design, DesignStep> solver) {
        BoundedSearch search = new BoundedSearch(aim, start, solver);
        History.Ending ending = search.run();
        List<DesignStep> steps = List.copyOf(search.steps.values());
        return new History(aim, steps, steps.indexOf(search.best), ending);
    }

    private History.Ending run() {
        while (!isLevel()) {
            double before = cost(best);
            int tried = steps.size();
            descend();
            if (isLevel()) {
                break;
            }
            if (steps.size() >= aim.mostSteps()) {
                return History.Ending.EXHAUSTED;
            }
            if (before - cost(best) < aim.tolerance()) {
                return steps.values().stream().skip(tried).allMatch(DesignStep::isValid)
                        ? History.Ending.SETTLED
                        : History.Ending.BLOCKED;
            }
        }
        return History.Ending.LEVEL;
    }

    private void descend() {
        int size = aim.bounds().size();
        double[][] faces = new double[2 * size][size];
        double[] offsets = new double[2 * size];
        for (int i = 0; i < size; i++) {
            faces[i][i] = 1;
            faces[size + i][i] = -1;
            offsets[size + i] = -1;
        }
        SQPOption settings = new SQPOption();
        settings.setUseFunHessian(true);
        try {
            new SQPOptimizerGM()
                    .optimize(
                            settings,
                            new ObjectiveFunction(new Cost()),
                            new LinearInequalityConstraint(faces, offsets),
                            new InitialGuess(place(best)),
                            MaxIter.unlimited());
        } catch (Stop | MathRuntimeException e) {
            // Its matrix of curvatures can drift from symmetry, which it then refuses. A fresh start has a new one.
        }
    }

    private double cost(DesignStep step) {
        return aim.maximize() ? -step.value() : step.value();
    }

    /** The cost's derivatives in the unit box. */
    private double[] slopes(DesignStep step) {
        return IntStream.range(0, aim.bounds().size())
                .mapToDouble(i -> (aim.maximize() ? -1 : 1) * step.slopes().get(i) * range(i))
                .toArray();
    }

    private double range(int parameter) {
        return aim.bounds().get(parameter).upper() - aim.bounds().get(parameter).lower();
    }

    private double[] place(DesignStep step) {
        return IntStream.range(0, aim.bounds().size())
                .mapToDouble(i -> (step.design().get(aim.names().get(i))
                                - aim.bounds().get(i).lower())
                        / range(i))
                .toArray();
    }

    private Design design(RealVector place) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int i = 0; i < place.getDimension(); i++) {
            Aim.Bounds own = aim.bounds().get(i);
            double share = place.getEntry(i);
            int decimals = (int) Math.ceil(-Math.log10(FINEST * range(i)));
            values.put(
                    own.name(),
                    share < ON_BOUND
                            ? own.lower()
                            : share > 1 - ON_BOUND
                                    ? own.upper()
                                    : BigDecimal.valueOf(own.lower() + share * range(i))
                                            .setScale(decimals, RoundingMode.HALF_EVEN)
                                            .doubleValue());
        }
        return Design.of(values);
    }

    /** For each parameter, a function of the steepness at the best design and of the room downhill. */
    private DoubleStream freeSlopes(DoubleBinaryOperator withRoom) {
        double[] slopes = slopes(best);
        double[] place = place(best);
        return IntStream.range(0, place.length)
                .mapToDouble(i -> withRoom.applyAsDouble(Math.abs(slopes[i]), slopes[i] > 0 ? place[i] : 1 - place[i]));
    }

    private boolean isLevel() {
        return freeSlopes((slope, room) -> slope * room).sum() < aim.tolerance();
    }

    /** Leaves the optimiser from within the cost. */
    private static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** The cost for one start. An invalid design costs more than the start, so that the line search steps back from it. */
    private final class Cost extends TwiceDifferentiableFunction {
        private final DesignStep first = best;
        private final RealVector origin = new ArrayRealVector(place(first));
        private final double scale = FIRST_STEP
                / freeSlopes((slope, room) -> room > 0 ? slope : 0).max().orElseThrow();
        private double mark = cost(first);
        private int idle;
        private int repeats;

        @Override
        public int dim() {
            return origin.getDimension();
        }

        @Override
        public double value(RealVector place) {
            DesignStep step = at(place);
            return step.isValid() ? scale * (cost(step) - cost(first)) : FIRST_STEP * FIRST_STEP;
        }

        @Override
        public RealVector gradient(RealVector place) {
            DesignStep step = at(place);
            if (!step.isValid()) {
                throw new Stop();
            }
            return new ArrayRealVector(slopes(step)).mapMultiply(scale);
        }

        /** Read only at the start, and so sets the first step. */
        @Override
        public RealMatrix hessian(RealVector place) {
            return MatrixUtils.createRealIdentityMatrix(dim());
        }

        private DesignStep at(RealVector place) {
            if (place.isNaN() || place.isInfinite() || ++repeats > MOST_REPEATS) {
                throw new Stop();
            }
            DesignStep known = place.equals(origin) ? first : steps.get(design(place));
            if (known != null) {
                return known;
            }
            if (idle >= PATIENCE || steps.size() >= aim.mostSteps() || isLevel()) {
                throw new Stop();
            }
            DesignStep step = solver.apply(design(place));
            steps.put(step.design(), step);
            best = step.isValid() && cost(step) < cost(best) ? step : best;
            boolean gained = mark - cost(best) >= aim.tolerance();
            idle = gained ? 0 : idle + 1;
            mark = gained ? cost(best) : mark;
            repeats = 0;
            return step;
        }
    }
}
