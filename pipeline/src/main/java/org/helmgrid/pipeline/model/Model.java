package org.helmgrid.pipeline.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.Workers;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.api.physics.GreenFunction;
import org.helmgrid.api.physics.Kernel;
import org.helmgrid.api.physics.Surface;
import org.helmgrid.assembly.galerkin.Media;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.assembly.space.Layout;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.mesh.elements.Contour;
import org.helmgrid.mesh.elements.Mesh;
import org.helmgrid.mesh.scene.Scene;
import org.helmgrid.pipeline.Ground;
import org.helmgrid.pipeline.Incident;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.wiring.Parts;

/** A valid problem in its {@link Frame}, with an equation on every side. It knows no mesh. Immutable. */
public final class Model {
    private final Problem problem;
    private final Parts parts;
    private final Scene scene;
    private final Frame frame;
    private final Contour contour;
    private final List<Equations> equations = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Layout layout;
    private final Media media;

    /** Validates the problem and chooses the formulations. */
    public Model(Problem problem, Parts parts) {
        this.problem = problem;
        this.parts = parts;
        boolean ground = problem.ground() != Ground.NONE;
        scene = Scene.of(problem.scatterers(), ground);
        warnings.addAll(scene.warnings());
        frame = Frame.of(scene, ground);
        contour = new Contour(scaled(scene, frame, new Materials(problem, warnings)), ground);
        double wavenumber = problem.wavenumber() * frame.size();
        GreenFunction outer = Grounded.of(parts.kernel(), Complex.of(wavenumber), problem.ground());
        requireFittingKernel(problem, parts.kernel(), outer, wavenumber);
        Set<Integer> withSources = bodiesWithSources(problem, scene, warnings);
        Map<Integer, GreenFunction> inner = new HashMap<>();
        List<List<Kind>> kinds = new ArrayList<>();
        for (int b = 0; b < contour.bodies().size(); b++) {
            Body body = contour.bodies().get(b);
            List<Boundary> conditions =
                    body.sides().stream().map(Side::boundary).toList();
            Surface surface = new Surface(
                    body.name(), body.closed(), conditions, wavenumber, contour.size(b), !withSources.contains(b));
            Equations chosen = Equations.choose(surface, parts);
            equations.add(chosen);
            if (conditions.get(0) instanceof Boundary.Fluid fluid) {
                inner.put(
                        b,
                        Grounded.of(
                                parts.kernel(),
                                Complex.of(wavenumber).over(fluid.soundSpeedRatio()),
                                problem.ground()));
            }
            int medium = inner.containsKey(b) ? b : Kind.OUTER;
            for (int side = 0; side < conditions.size(); side++) {
                kinds.add(chosen.formulation().unknowns(surface, side).stream()
                        .map(unknown -> new Kind(unknown, medium))
                        .toList());
            }
        }
        layout = new Layout(kinds, outer.mirror());
        media = new Media(outer, inner);
    }

    private static List<Body> scaled(Scene scene, Frame frame, Materials materials) {
        return scene.bodies().stream()
                .map(body -> new Body(
                        body.name(),
                        body.sides().stream()
                                .map(side -> new Side(
                                        frame.inward(side.segment()), materials.resolve(body, side.boundary())))
                                .toList(),
                        body.closed()))
                .toList();
    }

    private static void requireFittingKernel(Problem problem, Kernel kernel, GreenFunction green, double wavenumber) {
        boolean waves = green.squaredWavenumber()
                        .minus(Complex.of(wavenumber * wavenumber))
                        .abs()
                <= 1e-12 * wavenumber * wavenumber;
        if (!waves
                && (wavenumber == 0 || problem.incidents().stream().anyMatch(Incident.PlaneWave.class::isInstance))) {
            throw new InputException("solver.kernel: "
                    + (wavenumber == 0
                            ? kernel.name() + " does not solve Laplace's equation; leave the kernel out"
                            : "a plane wave does not solve the equation of " + kernel.name()
                                    + "; use a point source, or leave the kernel out"));
        }
    }

    private static Set<Integer> bodiesWithSources(Problem problem, Scene scene, Set<String> warnings) {
        Set<Integer> bodies = new HashSet<>();
        for (Incident incident : problem.incidents()) {
            if (incident instanceof Incident.DirichletData) {
                IntStream.range(0, scene.bodies().size()).forEach(bodies::add);
            } else if (incident instanceof Incident.PointSource source) {
                String named = "the point source at (" + source.at().x() + ", "
                        + source.at().y() + ")";
                if (problem.ground() != Ground.NONE && source.at().y() < 0) {
                    throw new InputException(named + " lies below the ground; raise it to y = 0 or above");
                }
                int body = scene.locate(source.at());
                if (body != Scene.OUTSIDE) {
                    bodies.add(body);
                    warnings.add(
                            named + " lies inside " + scene.bodies().get(body).name()
                                    + ", so the total field outside is zero; move it out unless this is a test");
                }
            }
        }
        return bodies;
    }

    /** What is to be solved. */
    public Problem problem() {
        return problem;
    }

    /** The providers that solve it. */
    public Parts parts() {
        return parts;
    }

    /** The threads that solve it. */
    public Workers workers() {
        return parts.resources().workers();
    }

    /** The repaired bodies in the user's coordinates. */
    public Scene scene() {
        return scene;
    }

    /** The coordinates of all else here. */
    public Frame frame() {
        return frame;
    }

    /** The sides. */
    public Contour contour() {
        return contour;
    }

    /** The formulation of each body. */
    public List<Equations> equations() {
        return equations;
    }

    /** The unknowns on each side. */
    public Layout layout() {
        return layout;
    }

    /** The Green's functions. */
    public Media media() {
        return media;
    }

    /** The same media with Laplace's kernel. */
    public Media staticMedia() {
        return new Media(
                Grounded.of(parts.plugins().named(Kernel.class, "laplace"), Complex.ZERO, problem.ground()), Map.of());
    }

    /** κ in the frame; 0 for Laplace's equation. */
    public double wavenumber() {
        return problem.wavenumber() * frame.size();
    }

    /** The largest |κ| on either side of a body's surface. */
    public double wavenumber(int body) {
        return Math.max(wavenumber(), Media.wavenumber(media.of(body)));
    }

    /** The length of all surfaces in wavelengths. */
    public double surfaceWavelengths() {
        return IntStream.range(0, equations.size())
                        .mapToDouble(
                                b -> wavenumber(b) * contour.bodies().get(b).length())
                        .sum()
                / (2 * Math.PI);
    }

    /** What looks wrong, whatever the mesh. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The space on a mesh of its contour. */
    public Space space(Mesh mesh) {
        return new Space(layout, mesh.elements(), mesh.degrees());
    }
}
