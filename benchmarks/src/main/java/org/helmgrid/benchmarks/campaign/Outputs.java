package org.helmgrid.benchmarks.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.pipeline.FieldValues;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Solution;

/**
 * All that the accuracy covers.
 *
 * @param far the far field of each incident wave
 * @param near the scattered field of each at the problem's points; zero inside a solid
 * @param doubt how wrong they may be themselves, measured as the accuracy is
 */
record Outputs(List<List<Complex>> far, List<List<Complex>> near, double doubt) {
    /** Those of a solve, with its own estimate as the doubt. */
    static Outputs of(Solution solution) {
        Problem problem = solution.problem();
        List<List<Complex>> far = new ArrayList<>();
        List<List<Complex>> near = new ArrayList<>();
        for (int incident = 0; incident < problem.incidents().size(); incident++) {
            far.add(solution.farField(incident, problem.farFieldAngles()));
            FieldValues values = solution.field(incident, problem.points());
            near.add(IntStream.range(0, values.size())
                    .mapToObj(i -> values.inside(i) ? Complex.ZERO : values.scattered(i))
                    .toList());
        }
        return new Outputs(far, near, solution.report().estimatedError().orElseThrow());
    }

    /** The worst of each output's largest difference from these, over its largest magnitude here. */
    double distance(Outputs other) {
        return IntStream.range(0, far.size())
                .mapToDouble(
                        i -> Math.max(distance(far.get(i), other.far.get(i)), distance(near.get(i), other.near.get(i))))
                .max()
                .orElseThrow();
    }

    private static double distance(List<Complex> own, List<Complex> other) {
        double gap = largest(IntStream.range(0, own.size())
                .mapToObj(i -> own.get(i).minus(other.get(i)))
                .toList());
        return gap == 0 ? 0 : gap / largest(own);
    }

    static double largest(List<Complex> values) {
        return values.stream().mapToDouble(Complex::abs).max().orElse(0);
    }
}
