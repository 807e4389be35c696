package org.helmgrid.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.pipeline.gradient.Variation;
import org.helmgrid.pipeline.model.Model;
import org.helmgrid.pipeline.solve.Adjoint;

/**
 * A solution, with the derivatives of the total field at the problem's points by each parameter of a {@link Design}. The
 * report's estimated error covers them: for each parameter, the largest error over the largest derivative. Thread-safe.
 */
public final class Gradient {
    private final Solution solution;
    private final Design design;
    private final ComplexMatrix derivatives;

    Gradient(Solution solution, Design design, ComplexMatrix derivatives) {
        this.solution = solution;
        this.design = design;
        this.derivatives = derivatives;
    }

    /** How to differentiate a model, which is the problem of the design. */
    static Adjoint adjoint(Model model, Design design, Function<Design, Problem> problem) {
        return new Adjoint(
                model,
                () -> design.names().stream()
                        .map(name -> Variation.of(
                                model,
                                name,
                                design.get(name),
                                value -> Translation.setup(problem.apply(design.with(name, value)))))
                        .toList());
    }

    /** The solution of the design's own problem. */
    public Solution solution() {
        return solution;
    }

    /** The parameters. */
    public Design design() {
        return design;
    }

    /**
     * The derivative of the total field by a parameter; NaN where there is no field.
     *
     * @param incident an index into {@link Problem#incidents}
     * @param point an index into {@link Problem#points}
     */
    public Complex field(int incident, int point, String parameter) {
        int points = solution.problem().points().size();
        design.get(parameter);
        int row =
                Objects.checkIndex(incident, derivatives.rows() / points) * points + Objects.checkIndex(point, points);
        return derivatives.get(row, design.names().indexOf(parameter));
    }

    /** The same for the level, in dB for each unit of the parameter. */
    public double level(int incident, int point, String parameter) {
        Complex total = solution.field(
                        incident, List.of(solution.problem().points().get(point)))
                .total(0);
        return 20 / Math.log(10) * field(incident, point, parameter).over(total).re();
    }
}
