package org.helmgrid.pipeline;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.pipeline.gradient.Variation;
import org.helmgrid.pipeline.model.Model;
import org.helmgrid.pipeline.model.Stencil;
import org.helmgrid.pipeline.solve.Adjoint;
import org.helmgrid.pipeline.solve.Derivatives;

/**
 * A solution, with the derivatives of the field at the problem's points by each parameter of a {@link Design}. The report's
 * estimated error covers them: the largest error over the largest derivative, for the shapes together and for each material. {@code incident} is an index
 * into {@link Problem#incidents}, and {@code point} one into {@link Problem#points}. Thread-safe.
 */
public final class Gradient {
    /** A field's level in dB changes by this times the real part of its relative change. */
    private static final double DECIBELS = 20 / Math.log(10);

    private final Solution solution;
    private final Design design;
    private final Derivatives derivatives;
    private final Map<Integer, FieldValues> fields = new ConcurrentHashMap<>();

    Gradient(Solution solution, Design design, Derivatives derivatives) {
        this.solution = solution;
        this.design = design;
        this.derivatives = derivatives;
    }

    /** How to differentiate a model, which is the problem of the design. */
    static Adjoint adjoint(Model model, Design design, Function<Design, Problem> problem) {
        return new Adjoint(
                model,
                () -> Variation.of(
                        model,
                        design.names().stream()
                                .map(name -> Stencil.of(
                                        model,
                                        name,
                                        design.get(name),
                                        value -> Translation.setup(problem.apply(design.with(name, value)))))
                                .toList()));
    }

    /** The solution of the design's own problem. */
    public Solution solution() {
        return solution;
    }

    /** The parameters. */
    public Design design() {
        return design;
    }

    /** The derivative of the total field; NaN where there is no field. */
    public Complex field(int incident, int point, String parameter) {
        return read(derivatives.total(), incident, point, parameter);
    }

    /** That of its level, in dB for each unit of the parameter. */
    public double level(int incident, int point, String parameter) {
        return DECIBELS
                * field(incident, point, parameter)
                        .over(values(incident).total(point))
                        .re();
    }

    /** That of the insertion loss. It is minus that of the level, unless the parameter changes the ground, and NaN without an incident wave. */
    public double insertionLoss(int incident, int point, String parameter) {
        Complex without = read(derivatives.incident(), incident, point, parameter)
                .over(values(incident).incident(point));
        return DECIBELS * without.re() - level(incident, point, parameter);
    }

    private FieldValues values(int incident) {
        return fields.computeIfAbsent(
                incident, wave -> solution.field(wave, solution.problem().points()));
    }

    private Complex read(ComplexMatrix table, int incident, int point, String parameter) {
        int points = solution.problem().points().size();
        return table.get(
                Objects.checkIndex(incident, table.rows() / points) * points + Objects.checkIndex(point, points),
                design.index(parameter));
    }
}
