package org.helmgrid.pipeline.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.helmgrid.api.LimitException;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.solver.IterationResult;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.mesh.elements.FixedMesh;
import org.helmgrid.pipeline.field.Fields;
import org.helmgrid.pipeline.model.Controls;
import org.helmgrid.pipeline.model.Model;

/** Solves once, on the mesh that the user described. */
final class FixedSolve implements Strategy {
    private static final double DEFAULT_TOLERANCE = 1e-8;
    /** Unknowns to the wavelength below which the error of constants exceeds a few per cent. */
    private static final double FEWEST_PER_WAVELENGTH = 6;
    /** The most on a mean element: five times what the highest degree resolves, and about all that quadrature does. */
    private static final double MOST_WAVELENGTHS = 50;

    private final Model model;
    private final Controls.Grid options;
    private final Optional<Adjoint> adjoint;
    private final Space space;
    private final Plan plan;
    private final double tolerance;
    private final double compression;

    FixedSolve(Model model, Controls.Grid options, Optional<Adjoint> adjoint) {
        this.adjoint = adjoint;
        this.model = model;
        this.options = options;
        long[] counts = options.elements().isPresent()
                ? FixedMesh.countsForTotal(model.contour(), options.elements().getAsInt())
                : FixedMesh.countsForSize(
                        model.contour(),
                        options.size().orElseThrow() / model.frame().size());
        long elements = Arrays.stream(counts).sum();
        Controls solver = model.controls();
        tolerance = solver.tolerance().orElse(options.degree() == 0 ? DEFAULT_TOLERANCE : 1e-10);
        compression =
                solver.compression().orElse(Math.max(1e-14, Math.min(100 * tolerance, defaultCompression(elements))));
        double wavelengths = model.surfaceWavelengths();
        requireSomeResolution(wavelengths / elements);
        Planner planner = new Planner(model);
        planner.planOrRefuse(new Planner.Size(elements * (options.degree() + 1), wavelengths, compression));
        space = model.space(FixedMesh.of(model.contour(), counts, options.degree(), options.graded()));
        plan = planner.planOrRefuse(new Planner.Size(space.size(), wavelengths, compression));
    }

    private static void requireSomeResolution(double wavelengthsPerElement) {
        if (wavelengthsPerElement > MOST_WAVELENGTHS) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "mesh: an element would span %,.0f wavelengths, so no result could mean anything; check the wavenumber and"
                            + " the unit of length (a file in millimetres needs scale: 0.001), or use more elements",
                    wavelengthsPerElement));
        }
    }

    /** Keeps the density's error from compression below that of the mesh, which falls with the size and the degree. */
    private double defaultCompression(long elements) {
        double low = Math.min(1, model.equation().isStatic() ? 1 : model.wavenumber());
        return low * (options.degree() > 0 ? 1e-11 : Math.min(options.graded() ? 1e-8 : 1e-7, 0.1 / elements));
    }

    @Override
    public Plan plan() {
        return plan;
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        double longest = 0;
        for (Element element : space.elements()) {
            longest = Math.max(longest, element.length() * model.wavenumberAt(element.side()));
        }
        double perWavelength = 2 * Math.PI * (options.degree() + 1) / longest;
        double wanted = Math.max(Math.PI, FEWEST_PER_WAVELENGTH - options.degree() / 2.0);
        if (perWavelength < wanted) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the mesh has only %.1f unknowns per wavelength, and needs at least %.0f; use more elements, or leave mesh out and give an accuracy",
                    perWavelength,
                    wanted));
        }
        if (options.elements().isPresent()
                && space.elements().size() > options.elements().getAsInt()) {
            warnings.add("the sides need " + space.elements().size() + " elements, so mesh.elements: "
                    + options.elements().getAsInt() + " was exceeded");
        }
        if (model.controls().compression().isPresent() && tolerance < 0.0099 * compression) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "solver.tolerance %.0e is pointless with solver.compression %.0e, which limits the matrix itself; tighten the compression or loosen the tolerance",
                    tolerance,
                    compression));
        }
        return warnings;
    }

    @Override
    public Outcome solve(Listener progress) {
        return LinearSystem.solving(model, space, plan, compression, progress, this::solve);
    }

    private Outcome solve(LinearSystem system) {
        Solved solved = system.solve(tolerance);
        boolean converged = solved.iteration().status() == IterationResult.Status.CONVERGED;
        return new Outcome(
                solved,
                new Fields(model, solved.densities(), Math.min(1e-10, compression)),
                OptionalDouble.empty(),
                converged ? Optional.empty() : Optional.of(Outcome.failure(solved, tolerance, model)),
                adjoint.map(
                        own -> own.differentiate(system, solved, new Tolerances(compression, tolerance, compression))));
    }
}
