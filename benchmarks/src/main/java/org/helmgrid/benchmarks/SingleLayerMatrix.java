package org.helmgrid.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.PluginParameters;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.StoredOperator;
import org.helmgrid.assembly.galerkin.GalerkinMatrix;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.mesh.elements.FixedMesh;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Service;
import org.helmgrid.pipeline.SolverOptions;
import org.helmgrid.pipeline.model.Controls;
import org.helmgrid.pipeline.model.Model;
import org.helmgrid.pipeline.model.Setup;
import org.helmgrid.pipeline.model.Tone;
import org.helmgrid.pipeline.wiring.Choice;
import org.helmgrid.pipeline.wiring.Parts;
import org.helmgrid.pipeline.wiring.Plugins;

/** The single layer matrix of a scene on a uniform mesh, apart from any solve. */
final class SingleLayerMatrix {
    /** The compression at which operators are compared. */
    static final double TOLERANCE = 1e-6;
    /** The same compression for a whole solve, with a residual to match. */
    static final SolverOptions OPTIONS =
            SolverOptions.automatic().withCompression(TOLERANCE).withTolerance(1e-8);

    private static final int SAMPLED_ROWS = 32;
    private static final int STRIP = 1024;
    private static final double GOLDEN_SECTION = 0.6180339887498949;

    private final Model model;
    private final Space space;

    /** The problem must name its operator and its number of elements. */
    SingleLayerMatrix(Problem problem, Workers workers) {
        List<Choice> choices = Stream.of(Service.values())
                .flatMap(
                        service -> problem
                                .solver()
                                .name(service)
                                .map(name -> new Choice(service.type(), name, PluginParameters.NONE))
                                .stream())
                .toList();
        Controls controls =
                new Controls(TOLERANCE, Optional.empty(), OptionalDouble.empty(), OptionalDouble.empty(), 1, 0, false);
        Setup setup = new Setup(
                problem.scatterers(),
                Optional.empty(),
                List.of(),
                new Tone(0, 1, problem.equation(), problem.equation(), problem.equation()),
                Optional.empty(),
                OptionalDouble.empty(),
                List.of(),
                List.of(),
                List.of(),
                controls);
        model = new Model(
                setup,
                Parts.of(
                        problem.equation(),
                        choices,
                        true,
                        new Plugins(List.of(), Class::getSimpleName),
                        workers,
                        List.of()));
        long[] counts = FixedMesh.countsForTotal(
                model.contour(), problem.mesh().orElseThrow().elements().orElseThrow());
        space = model.space(FixedMesh.of(model.contour(), counts, 0, false));
    }

    StoredOperator assemble() {
        Parts parts = model.parts();
        return parts.storage()
                .orElseThrow()
                .assemble(new GalerkinMatrix(space, model.regions()), TOLERANCE, parts.resources());
    }

    /** A seeded vector of zero mean, which shows more of the compression's error than a smooth one. */
    ComplexMatrix noise() {
        Random random = new Random(1);
        ComplexMatrix x = new ComplexMatrix(space.size(), 1);
        Arrays.setAll(x.re(), i -> random.nextDouble(-1, 1));
        Arrays.setAll(x.im(), i -> random.nextDouble(-1, 1));
        return x;
    }

    /** ‖y − Ax‖₂/‖Ax‖₂ over a sample of rows, each summed directly from entries that are right to 10⁻¹². */
    double productError(ComplexMatrix x, ComplexMatrix y) {
        GalerkinMatrix matrix = new GalerkinMatrix(space, model.regions());
        ComplexMatrix exact = new ComplexMatrix(SAMPLED_ROWS, 1);
        ComplexMatrix found = new ComplexMatrix(SAMPLED_ROWS, 1);
        model.workers().forEach(SAMPLED_ROWS, sample -> {
            int row = (int) ((sample + 1) * GOLDEN_SECTION % 1 * matrix.size());
            exact.set(sample, 0, rowTimes(matrix, row, x));
            found.set(sample, 0, y.get(row, 0));
        });
        return found.add(-1, exact).norm(0) / exact.norm(0);
    }

    private static Complex rowTimes(GalerkinMatrix matrix, int row, ComplexMatrix x) {
        Complex sum = Complex.ZERO;
        for (int first = 0; first < matrix.size(); first += STRIP) {
            int[] columns = IntStream.range(first, Math.min(first + STRIP, matrix.size()))
                    .toArray();
            ComplexMatrix entries = matrix.block(new int[] {row}, columns, 1e-12);
            for (int j = 0; j < columns.length; j++) {
                sum = sum.plus(entries.get(0, j).times(x.get(columns[j], 0)));
            }
        }
        return sum;
    }
}
