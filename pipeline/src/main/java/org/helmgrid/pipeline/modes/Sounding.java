package org.helmgrid.pipeline.modes;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.assembly.potential.Density;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.mesh.elements.AdaptiveMesh;
import org.helmgrid.pipeline.field.Fields;
import org.helmgrid.pipeline.model.Model;
import org.helmgrid.pipeline.solve.Resolvent;

/** A scene with one mesh and two sets of probes, to be solved at any complex wavenumber. Thread-safe. */
public final class Sounding {

    /** No iteration gets reliably below this. */
    private static final double TIGHTEST_RESIDUAL = 1e-13;

    /** On a resonance any solution is the mode, so the residual matters little. */
    private static final double RESIDUAL_ON_MODE = 1e-3;

    private final Function<Complex, Model> models;
    private final Fineness fineness;
    private final AdaptiveMesh mesh;
    private final Resolvent atHighest;
    private final Probes first;
    private final Probes second;

    /** For the scene that has those models at each wavenumber. It throws a {@code LimitException} if a solve would not fit. */
    Sounding(Function<Complex, Model> models, Fineness fineness) {
        this.models = models;
        this.fineness = fineness;
        Model model = models.apply(Complex.of(fineness.highest()));
        mesh = Resolvent.meshFor(model, fineness.accuracy(), fineness.tolerance());
        atHighest = new Resolvent(model, mesh, fineness.tolerance());
        first = new Probes(model, fineness.width(), 1);
        second = new Probes(model, fineness.width(), 2);
    }

    /** The size of each solve. */
    public int unknowns() {
        return atHighest.space().size();
    }

    /** About the heap that each needs. */
    public long bytes() {
        return atHighest.bytes();
    }

    /** The predicted relative error from corners, which the check degrees cannot show. */
    double hiddenError() {
        return mesh.hiddenError();
    }

    /** Solves once. */
    public Response at(Complex wavenumber) {
        Model model = models.apply(wavenumber);
        double tolerance = fineness.tolerance();
        Resolvent resolvent = new Resolvent(model, mesh, tolerance);
        Space space = resolvent.space();
        int width = fineness.width();
        ComplexMatrix loads = new ComplexMatrix(space.size(), 2 * width);
        loads.setBlock(0, 0, first.loads(model, space, tolerance));
        loads.setBlock(0, width, second.loads(model, space, tolerance));
        Resolvent.Solutions solved = resolvent.solve(loads, width, Math.max(TIGHTEST_RESIDUAL, tolerance));
        ComplexMatrix readings = first.readings(model, space, tolerance);
        return new Response(
                read(model, readings, solved.whole().block(0, space.size(), 0, width)),
                read(model, readings, solved.poorer()),
                read(
                        model,
                        second.readings(model, space, tolerance),
                        solved.whole().block(0, space.size(), width, width)));
    }

    /**
     * The fields of a resonance of that multiplicity, from one solve beside it. What the first probes read of them is orthonormal,
     * and real where the fields can be.
     */
    public Fields fields(Complex wavenumber, int multiplicity) {
        Model model = models.apply(wavenumber);
        double tolerance = fineness.tolerance();
        Resolvent resolvent = new Resolvent(model, mesh, tolerance);
        Space space = resolvent.space();
        ComplexMatrix densities = resolvent
                .solve(first.loads(model, space, tolerance), 0, RESIDUAL_ON_MODE)
                .whole();
        ComplexMatrix read = read(model, first.readings(model, space, tolerance), densities);
        ComplexMatrix modes = new ComplexMatrix(space.size(), multiplicity);
        for (int k = 0; k < multiplicity; k++) {
            int pivot = IntStream.range(0, read.columns())
                    .boxed()
                    .max(Comparator.comparingDouble(read::norm))
                    .orElseThrow();
            ComplexMatrix column = read.column(pivot);
            Complex square = read(model, column, column).get(0, 0);
            Complex factor = Complex.polar(1 / read.norm(pivot), -square.arg() / 2);
            ComplexMatrix unit = Blocks.times(factor, column);
            ComplexMatrix mode = Blocks.times(factor, densities.column(pivot));
            modes.setBlock(0, k, mode);
            for (int j = 0; j < read.columns(); j++) {
                Complex part = Blocks.inner(unit, read.column(j));
                read.setBlock(0, j, read.column(j).add(-1, Blocks.times(part, unit)));
                densities.setBlock(0, j, densities.column(j).add(-1, Blocks.times(part, mode)));
            }
        }
        return new Fields(model, List.of(Density.of(space, modes)), tolerance);
    }

    private static ComplexMatrix read(Model model, ComplexMatrix readings, ComplexMatrix densities) {
        ComplexMatrix values = new ComplexMatrix(readings.columns(), densities.columns());
        model.parts().resources().backend().addProduct(1, readings.transpose(), densities, values, Workers.of(1));
        return values;
    }
}
