package org.helmgrid.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.PluginParameters;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.DenseBackend;
import org.helmgrid.api.algebra.Eigenpair;
import org.helmgrid.api.algebra.OperatorStorage;
import org.helmgrid.api.algebra.Resources;
import org.helmgrid.api.algebra.StoredOperator;
import org.helmgrid.api.geometry.Affine;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.api.solver.Level;
import org.helmgrid.assembly.galerkin.GalerkinMatrix;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.mesh.elements.Contour;
import org.helmgrid.mesh.elements.FixedMesh;
import org.helmgrid.pipeline.model.Model;
import org.helmgrid.pipeline.solve.GalerkinLevel;
import org.helmgrid.pipeline.wiring.Choice;
import org.helmgrid.pipeline.wiring.Plugins;

/** Finds a {@link Spectrum}, with the meshes, the assembly and the inner product that a solve uses. */
final class Spectra {
    private static final double TOLERANCE = 1e-12;
    /** Smaller scenes are rescaled too, since u − u″ loses its first term to round-off as lengths shrink. */
    private static final double LEAST_DIAMETER = 0.1;

    private Spectra() {}

    /** The problem's bodies as conductors in free space, with nothing else of it but its backend. */
    static Problem conductors(Problem problem, Plugins plugins) {
        Problem.Builder builder = Problem.builder().laplace();
        for (Body body : Stream.concat(problem.scatterers().stream(), problem.enclosure().stream())
                .toList()) {
            builder.scatterer(new Body(
                    body.name(),
                    body.sides().stream()
                            .map(side -> new Side(side.segment(), Boundary.potential(1)))
                            .toList(),
                    body.closed()));
        }
        problem.mesh().ifPresent(builder::mesh);
        Choice backend = problem.solver().choices().stream()
                .filter(choice -> choice.service() == DenseBackend.class)
                .findFirst()
                .orElseGet(() -> new Choice(
                        DenseBackend.class,
                        plugins.required(DenseBackend.class, DenseBackend::preferenceForEigenpairs)
                                .name(),
                        PluginParameters.NONE));
        return builder.solver(SolverOptions.automatic().with(Service.BACKEND, backend.name(), backend.parameters()))
                .build();
    }

    /** The spectrum for a model of {@link #conductors}. */
    static Spectrum of(Model model, Optional<MeshOptions> mesh) {
        double diameter = model.frame().size();
        double unit = diameter >= LEAST_DIAMETER && diameter <= 1 ? 1 : diameter;
        Space space = space(model, mesh, unit);
        Resources resources = model.parts().resources();
        StoredOperator operator = model.parts()
                .plugins()
                .required(OperatorStorage.class, storage -> storage.keepsEveryEntry() ? 1 + storage.preference() : 0)
                .assemble(new GalerkinMatrix(space, model.regions()), TOLERANCE, resources);
        Level level = GalerkinLevel.of(model, space, operator);
        int size = space.size();
        double[] lengths = IntStream.range(0, size).mapToDouble(level::length).toArray();
        ComplexMatrix single = new ComplexMatrix(size, size);
        ComplexMatrix mass = new ComplexMatrix(size, size);
        for (int j = 0; j < size; j++) {
            mass.set(j, j, Complex.of(lengths[j]));
            for (int i = 0; i < size; i++) {
                single.set(i, j, operator.entry(i, j));
            }
        }
        DenseBackend backend = resources.backend();
        return new Spectrum(
                Arrays.stream(lengths).boxed().toList(),
                unit,
                normalised(backend.eigenpairs(single, mass), lengths),
                normalised(backend.eigenpairs(single, gram(model, level)), lengths),
                backend.name());
    }

    private static Space space(Model model, Optional<MeshOptions> mesh, double unit) {
        Affine scaling = Affine.scaling(model.frame().size() / unit);
        Contour contour = new Contour(
                model.contour().bodies().stream()
                        .map(body -> new Body(
                                body.name(),
                                body.sides().stream()
                                        .map(side -> new Side(side.segment().map(scaling), side.boundary()))
                                        .toList(),
                                body.closed()))
                        .toList(),
                false);
        MeshOptions options =
                mesh.orElseGet(() -> MeshOptions.ofSize(contour.length() * unit / Spectrum.DEFAULT_ELEMENTS));
        if (options.degree() > 0 || options.graded()) {
            throw new InputException("the spectrum is that of piecewise constants on an even mesh, since one eigenvalue"
                    + " says little about elements of very different size; leave mesh.degree and mesh.grading out");
        }
        long[] counts = options.elements().isPresent()
                ? FixedMesh.countsForTotal(contour, options.elements().getAsInt())
                : FixedMesh.countsForSize(contour, options.size().orElseThrow() / unit);
        long elements = Arrays.stream(counts).sum();
        if (elements > Spectrum.MAX_ELEMENTS) {
            throw new LimitException(
                    "a spectrum takes at most " + Spectrum.MAX_ELEMENTS + " elements, and this mesh has " + elements
                            + "; lower mesh.elements, or use an outline with fewer sides");
        }
        return model.space(FixedMesh.of(contour, counts, 0, false));
    }

    /** HA⁻¹. With it, Λθ = λHA⁻¹θ is far better conditioned than the paper's symmetric form AᵀΛAy = λAᵀHy. */
    private static ComplexMatrix gram(Model model, Level level) {
        ComplexMatrix identity = ComplexMatrix.identity(level.operator().size());
        ComplexMatrix inverse =
                model.parts().smoothing().innerProduct().inverseGram(level).times(identity);
        ComplexMatrix gram = model.parts()
                .resources()
                .backend()
                .factor(inverse, model.workers())
                .apply(identity);
        return gram.add(1, gram.transpose()).scale(0.5);
    }

    /** In L², and with the first large value positive, so that both backends give the same sign. */
    private static List<Eigenpair> normalised(List<Eigenpair> pairs, double[] lengths) {
        for (Eigenpair pair : pairs) {
            double[] values = pair.vector().re();
            double square = 0;
            double largest = 0;
            for (int i = 0; i < lengths.length; i++) {
                square += lengths[i] * values[i] * values[i];
                largest = Math.max(largest, Math.abs(values[i]));
            }
            int first = 0;
            while (Math.abs(values[first]) < largest / 2) {
                first++;
            }
            pair.vector().scale(Math.signum(values[first]) / Math.sqrt(square));
        }
        return pairs;
    }
}
