package org.helmgrid.pipeline.solve;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Unknown;
import org.helmgrid.assembly.galerkin.GalerkinMatrix;
import org.helmgrid.assembly.galerkin.Regions;
import org.helmgrid.assembly.potential.Loads;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.mesh.elements.Goal;
import org.helmgrid.mesh.elements.Mesh;
import org.helmgrid.mesh.elements.MeshDesign;
import org.helmgrid.mesh.elements.SideTraits;
import org.helmgrid.pipeline.model.Equations;
import org.helmgrid.pipeline.model.Model;

/**
 * Notices when a formulation is used near an eigenvalue κⱼ² of a body's inside. For a source at a point inside, the single
 * layer equation gives the regular part of the interior Green's function, which holds the term ψⱼ(x)²/(κⱼ² − κ²).
 */
public final class Resonances {
    /** That term at about 1% of the mean distance between eigenvalues. */
    private static final double LARGE = 10;
    /** No body of diameter d has an eigenvalue with κd below that of the disc, 4.81. */
    private static final double LOWEST = 4.6;

    private static final int PROBES = 12;
    private static final int MOST_UNKNOWNS = 3000;

    private Resonances() {}

    /** A warning if the model's formulations are near a resonance. */
    public static Optional<String> warning(Model model) {
        List<Equations> bodies = model.equations().stream()
                .filter(own -> own.resonates()
                        && model.wavenumber() * model.contour().size(own.body()) > LOWEST
                        && !model.scene().enclosure().equals(OptionalInt.of(own.body())))
                .toList();
        if (bodies.isEmpty()
                || model.regions().main().free().squaredWavenumber().re() <= 0) {
            return Optional.empty();
        }
        String remedy = ", where " + bodies.get(0).formulation().name()
                + " is singular and the boundary density cannot be trusted; leave solver.formulation out, or use burton-miller";
        if (model.isEnclosed()
                || model.partition().isNested()
                || model.site().period().isPresent()) {
            return Optional.of("an interior resonance cannot be ruled out" + remedy);
        }
        if (model.contour().sides().size() + 4 * model.surfaceWavelengths() > MOST_UNKNOWNS / 4.0) {
            return Optional.of("the scene is too large to rule out an interior resonance" + remedy);
        }
        List<SideTraits> sides = Collections.nCopies(
                model.contour().sides().size(),
                new SideTraits(model.wavenumber(), Complex.ZERO, Double.POSITIVE_INFINITY, 1, 0, false, List.of()));
        Layers single = Layers.of(1, 0);
        Mesh mesh = new MeshDesign(model.contour(), new Goal(1e-3, sides, 0, List.of(), List.of()))
                .mesh()
                .mesh();
        Space space = new Space(
                model.layout().map(kind -> new Kind(Unknown.of(-1, single, single, 0), Regions.MAIN, Kind.NOWHERE)),
                mesh.elements(),
                mesh.degrees());
        Regions regions = model.regions(1e-6);
        LinearOperator inverse = new Planner(model)
                .factorisable(new Planner.Size(space.size(), model.surfaceWavelengths(), 1e-6))
                .assemble(
                        new GalerkinMatrix(space, regions), 1e-6, model.parts().resources())
                .factor();
        for (Equations body : bodies) {
            for (Point probe : probes(model, body.body())) {
                ComplexMatrix load = space.collect(
                        Loads.ofPointSource(space, Regions.MAIN, regions.main(), probe, 1e-6, model.workers()));
                ComplexMatrix density = inverse.apply(load);
                Complex regular = Complex.ZERO;
                for (int i = 0; i < load.rows(); i++) {
                    regular = regular.plus(load.get(i, 0).times(density.get(i, 0)));
                }
                if (!(regular.abs() < LARGE)) {
                    return Optional.of("the wavenumber is near an interior resonance of "
                            + body.obstacle().name() + remedy);
                }
            }
        }
        return Optional.empty();
    }

    /** Points inside a body, each between two points of its surface. */
    private static List<Point> probes(Model model, int body) {
        List<Side> sides = model.contour().bodies().get(body).sides();
        SplittableRandom random = new SplittableRandom(1);
        Supplier<Point> onSurface =
                () -> sides.get(random.nextInt(sides.size())).segment().at(random.nextDouble());
        return Stream.generate(
                        () -> onSurface.get().times(0.4).plus(onSurface.get().times(0.6)))
                .limit(40 * PROBES)
                .filter(point -> model.scene().locate(model.frame().outward(point)) == body)
                .limit(PROBES)
                .toList();
    }
}
