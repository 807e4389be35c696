package org.helmgrid.pipeline.solve;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.mesh.elements.SideTraits;

/**
 * The density that a system resists least, found by inverse iteration from noise. Near a resonance of any kind it is the mode,
 * whether or not the incident waves excite it on this mesh.
 */
final class WeakestMode {
    /**
     * A weaker response is no resonance. To hide one behind it, the mesh would have to move an eigenvalue by 5%, which is
     * several times what it does at the loosest accuracy.
     */
    private static final double RESONANT = 20;

    /** A residual that leaves no mode out of a load of noise, among up to a million unknowns. */
    static final double ROUGH = 1e-4;

    private final LinearSystem system;
    private final ComplexMatrix load;
    private final ComplexMatrix response;

    private WeakestMode(LinearSystem system, ComplexMatrix load, ComplexMatrix response) {
        this.system = system;
        this.load = load;
        this.response = response;
    }

    /** That of a solved system, if it is resonant. Two solves show that it is not. */
    static Optional<WeakestMode> of(LinearSystem system, List<SideTraits> sides) {
        LinearOperator inertia = inertia(system, sides);
        ComplexMatrix mode = Disturbances.noise(system.entries());
        ComplexMatrix load = inertia.apply(mode);
        double size = Math.sqrt(dot(load, mode).re());
        for (int step = 0; step < 2; step++) {
            mode = system.respond(load.scale(1 / size), ROUGH);
            load = inertia.apply(mode);
            size = Math.sqrt(dot(load, mode).re());
        }
        return size > RESONANT
                ? Optional.of(new WeakestMode(system, load, system.respond(load, ROUGH)))
                : Optional.empty();
    }

    /**
     * The M of the eigenproblem Av = λMv: a mass matrix that is as large as A on waves, and smaller on what varies faster.
     * The balanced matrix has small eigenvalues too where basis functions cancel, or at the tip of a wedge. Those change with
     * every mesh, but nothing can resonate there.
     */
    private static LinearOperator inertia(LinearSystem system, List<SideTraits> sides) {
        GalerkinLevel level = system.finest();
        Space space = level.space();
        double[] masses = new double[space.firstMoment(space.panels())];
        for (int i = 0; i < space.size(); i++) {
            SideTraits side = sides.get(space.element(space.panel(i, 0)).side());
            double wavenumber = Math.max(1, side.slowestWave());
            double waveShare = Math.min(1, wavenumber * level.length(i) / (level.degree(i) + 1));
            double diagonal =
                    1 / (system.entries().rowWeight(i) * system.entries().columnWeight(i));
            for (int term = 0; term < space.terms(i); term++) {
                int panel = space.panel(i, term);
                int degree = space.shape(i, term);
                double legendreMass = space.element(panel).length() / (2 * degree + 1);
                masses[space.firstMoment(panel) + degree] = waveShare * diagonal * legendreMass / level.mass(i);
            }
        }
        return LinearOperator.of(space.size(), (x, y) -> {
            ComplexMatrix moments = space.expand(x);
            for (int k = 0; k < masses.length; k++) {
                moments.set(k, 0, moments.get(k, 0).times(masses[k]));
            }
            y.setBlock(0, 0, space.collect(moments));
        });
    }

    private static Complex dot(ComplexMatrix load, ComplexMatrix density) {
        Complex sum = Complex.ZERO;
        for (int i = 0; i < load.rows(); i++) {
            sum = sum.plus(load.get(i, 0).conjugate().times(density.get(i, 0)));
        }
        return sum;
    }

    /** Its coefficients. */
    ComplexMatrix density() {
        return response;
    }

    /** What it means for a solution, given the space of the check degrees. */
    ModeEffect effect(LinearSystem.Subspace check, ComplexMatrix solution) {
        // Each of these is one over the eigenvalue in its space, but for a common factor.
        Complex whole = dot(load, response);
        Complex poorer = dot(load, check.solve(load, response, ROUGH));
        return new ModeEffect(
                system.norm(response, 0) / system.loadNorm(load, 0),
                whole.minus(poorer).abs() / poorer.abs(),
                backwardErrorPerResidual(solution));
    }

    /** For each column of a solution, the most of this mode that a relative error of 1 in the matrix could add to it. */
    ComplexMatrix disturbance(ComplexMatrix solution) {
        ComplexMatrix added = new ComplexMatrix(solution.rows(), solution.columns());
        for (int j = 0; j < solution.columns(); j++) {
            added.setBlock(0, j, response.copy().scale(system.norm(solution, j) / system.loadNorm(load, 0)));
        }
        return added;
    }

    /** The size of the loads over that of their solution: what turns a residual into an error of the matrix. */
    private double backwardErrorPerResidual(ComplexMatrix solution) {
        double worst = 0;
        for (int j = 0; j < solution.columns(); j++) {
            worst = Math.max(
                    worst, system.loadNorm(system.loads(), j) / (system.norm(solution, j) + Double.MIN_NORMAL));
        }
        return Math.min(1, worst);
    }
}
