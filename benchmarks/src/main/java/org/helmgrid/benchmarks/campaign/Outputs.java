package org.helmgrid.benchmarks.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.pipeline.FieldValues;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Radiation;
import org.helmgrid.pipeline.Solution;

/**
 * All that the accuracy covers.
 *
 * @param far the far field of each incident wave, or the orders of a row
 * @param near the scattered field of each at the problem's points; zero inside a solid
 * @param radiation the power, the efficiency and the impedances of driven surfaces, or the powers of a row, each an output of its own
 * @param doubt how wrong they may be themselves, measured as the accuracy is
 */
record Outputs(List<List<Complex>> far, List<List<Complex>> near, List<List<Complex>> radiation, double doubt) {
    /** Without driven surfaces. */
    Outputs(List<List<Complex>> far, List<List<Complex>> near, double doubt) {
        this(far, near, List.of(), doubt);
    }

    /** A figure that is NaN counts as zero, so that it agrees only with another such. */
    static List<List<Complex>> figures(Radiation radiation) {
        return Stream.of(
                        List.of(Complex.of(radiation.power())),
                        List.of(Complex.of(radiation.efficiency())),
                        radiation.parts().stream()
                                .map(Radiation.Part::impedance)
                                .toList())
                .map(values -> values.stream()
                        .map(value -> value.isFinite() ? value : Complex.ZERO)
                        .toList())
                .toList();
    }

    /** Those of a solve, with its own estimate as the doubt. */
    static Outputs of(Solution solution) {
        Problem problem = solution.problem();
        List<List<Complex>> far = new ArrayList<>();
        List<List<Complex>> near = new ArrayList<>();
        for (int incident = 0; incident < problem.incidents().size(); incident++) {
            far.add(solution.diffraction(incident)
                    .map(Gratings::amplitudes)
                    .orElse(solution.farField(incident, problem.farFieldAngles())));
            FieldValues values = solution.field(incident, problem.points());
            near.add(IntStream.range(0, values.size())
                    .mapToObj(i -> values.inside(i) ? Complex.ZERO : values.scattered(i))
                    .toList());
        }
        return new Outputs(
                far,
                near,
                solution.radiation(0)
                        .map(Outputs::figures)
                        .or(() -> solution.diffraction(0).map(Gratings::powers))
                        .orElse(List.of()),
                solution.report().estimatedError().orElseThrow());
    }

    /** The worst of each output's largest difference from these, over its largest magnitude here. */
    double distance(Outputs other) {
        return Math.max(worst(radiation, other.radiation), Math.max(worst(far, other.far), worst(near, other.near)));
    }

    private static double worst(List<List<Complex>> own, List<List<Complex>> other) {
        return IntStream.range(0, own.size())
                .mapToDouble(i -> distance(own.get(i), other.get(i)))
                .max()
                .orElse(0);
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
