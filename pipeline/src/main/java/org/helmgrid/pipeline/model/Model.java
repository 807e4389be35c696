package org.helmgrid.pipeline.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.Workers;
import org.helmgrid.api.physics.Background;
import org.helmgrid.api.physics.Equation;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Kernel;
import org.helmgrid.api.physics.Medium;
import org.helmgrid.api.physics.Site;
import org.helmgrid.assembly.galerkin.GalerkinMatrix;
import org.helmgrid.assembly.galerkin.Regions;
import org.helmgrid.assembly.space.Layout;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.mesh.elements.Contour;
import org.helmgrid.mesh.elements.Mesh;
import org.helmgrid.mesh.scene.Scene;
import org.helmgrid.pipeline.wiring.Parts;

/** A valid problem in its {@link Frame}: regions with their Green's functions, and equations on every side. It knows no mesh. Immutable. */
public final class Model {
    private final Setup setup;
    private final Parts parts;
    private final Geometry geometry;
    private final Frame frame;
    private final Contour contour;
    private final Partition partition;
    private final Greens greens;
    private final Regions regions;
    private final Formulations formulations;
    private final GivenValues given;
    private final Complex groundCorrection;
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Validates the problem and chooses its background and formulations. */
    public Model(Setup asked, Parts parts) {
        setup = RowSite.solvable(asked, warnings);
        groundCorrection = RowSite.reflection(asked).minus(RowSite.reflection(setup));
        this.parts = parts;
        boolean floor = setup.floor().isPresent();
        geometry = new Geometry(setup, warnings);
        frame = RowSite.fitted(Frame.of(geometry, floor, setup.tone()), setup);
        contour = RowSite.contour(geometry, frame, setup);
        Tone tone = frame.inward(setup.tone());
        partition = new Partition(
                geometry,
                frame,
                contour,
                new Medium(tone.inPlane(), Complex.ONE),
                new Materials(setup, tone, warnings),
                RowSite.period(setup, frame, tone));

        greens = new Greens(parts, partition);
        regions = greens.to(0);
        requireFittingKernel();

        Set<Integer> withSources = Placement.solidsWithSources(setup, scene(), partition, warnings);
        Placement.checkReceivers(setup, scene(), partition, warnings);
        given = new GivenValues(geometry, frame, contour, partition, tone);
        formulations = new Formulations(geometry, contour, partition, given, withSources, tone, parts);
    }

    /** A kernel may solve another equation than the problem's, as long as nothing else relies on that. */
    private void requireFittingKernel() {
        Complex square = equation().wavenumber().times(equation().wavenumber());
        if (regions.main().free().squaredWavenumber().minus(square).abs() <= 1e-12 * square.abs()) {
            return;
        }
        String kernel = parts.kernel().name();
        if (equation().isStatic()) {
            throw new InputException(
                    "solver.kernel: " + kernel + " does not solve Laplace's equation; leave the kernel out");
        }
        if (setup.drives().stream().anyMatch(drive -> drive.direction().isPresent())) {
            throw new InputException("solver.kernel: a plane wave does not solve the equation of " + kernel
                    + "; use a point source, or leave the kernel out");
        }
    }

    /** What is to be solved, in the user's coordinates. */
    public Setup setup() {
        return setup;
    }

    /** How it is to be solved. */
    public Controls controls() {
        return setup.controls();
    }

    /** The providers that solve it. */
    public Parts parts() {
        return parts;
    }

    /** The threads that solve it. */
    public Workers workers() {
        return parts.resources().workers();
    }

    /** The repaired bodies and the strips, in the user's coordinates. */
    public Geometry geometry() {
        return geometry;
    }

    /** The repaired bodies alone. */
    public Scene scene() {
        return geometry.scene();
    }

    /** The coordinates of all else here. */
    public Frame frame() {
        return frame;
    }

    /** The sides. */
    public Contour contour() {
        return contour;
    }

    /** The regions between them. */
    public Partition partition() {
        return partition;
    }

    /** Where they stand. */
    public Site site() {
        return partition.site();
    }

    /** The reflection factor of the problem's ground, less that of the site's floor. They differ only in a row. */
    Complex groundCorrection() {
        return groundCorrection;
    }

    /** The provider that serves the site. */
    public Background background() {
        return greens.background();
    }

    /** The equation of the problem's own medium. */
    public Equation equation() {
        return partition.regions().get(Regions.MAIN).medium().equation();
    }

    /** Whether walls bound the problem's own medium. */
    public boolean isEnclosed() {
        return setup.enclosure().isPresent();
    }

    /** The equations of each body, and of each region that it faces. */
    public List<Equations> equations() {
        return formulations.all();
    }

    /** Those that hold on a side. */
    public Equations equationsAt(int side) {
        return formulations.at(side);
    }

    /** What is given on the driven sides. */
    public GivenValues given() {
        return given;
    }

    /** The unknowns on each side. */
    public Layout layout() {
        return formulations.layout();
    }

    /** The Green's functions, right to round-off. */
    public Regions regions() {
        return regions;
    }

    /** The Green's functions to that tolerance, which for some backgrounds is far faster. */
    public Regions regions(double tolerance) {
        return greens.to(tolerance);
    }

    /** Whether its matrices equal their transposes. */
    public boolean isSymmetric() {
        return GalerkinMatrix.symmetric(layout(), regions);
    }

    /** The same regions with Laplace's kernel, which gives the principal part of every operator. */
    public Regions staticRegions() {

        Kernel kernel =
                parts.plugins().required(Kernel.class, candidate -> candidate.preferenceFor(Equation.laplace()));
        GreenFunction free = kernel.at(Complex.ZERO);
        return new Regions(regions.greens().stream()
                .map(green -> green.principalPart(free))
                .toList());
    }

    /** |κ| of the problem's own medium. */
    public double wavenumber() {
        return equation().wavenumber().abs();
    }

    /** The largest |κ| in the regions on either face of a side. */
    public double wavenumberAt(int side) {
        Face face = partition.faces().get(side);
        return regions.rate(face.front(), face.back());
    }

    /** The length of all surfaces in wavelengths. */
    public double surfaceWavelengths() {
        return IntStream.range(0, contour.sides().size())
                        .mapToDouble(side -> wavenumberAt(side)
                                * contour.sides().get(side).segment().length())
                        .sum()
                / (2 * Math.PI);
    }

    /** What looks wrong, whatever the mesh. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The space on a mesh of its contour. */
    public Space space(Mesh mesh) {
        return new Space(layout(), mesh.elements(), mesh.degrees());
    }
}
