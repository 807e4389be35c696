package org.helmgrid.benchmarks.campaign;

import java.util.List;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;
import org.helmgrid.pipeline.Ground;
import org.helmgrid.pipeline.Incident;
import org.helmgrid.pipeline.Problem;

/**
 * Laws that exact outputs obey. Each gives the least error that would explain its defect. They can convict but not acquit,
 * since Galerkin's method obeys them on any mesh where the formulation is symmetric.
 */
final class Identities {
    private Identities() {}

    /** The largest such error, over all the laws that the problem's sources and receivers can show. */
    static double leastError(Problem problem, Outputs outputs) {
        if (problem.isDriven()) {
            return power(problem, outputs);
        }
        if (problem.period().isPresent()) {
            double absorbed = outputs.radiation().get(1).get(1).re();
            return lossless(problem) && problem.groundCondition().stream().allMatch(Identities::lossless)
                    ? Math.abs(absorbed)
                    : Math.max(0, -absorbed);
        }
        double error = 0;
        for (int i = 0; i < problem.incidents().size(); i++) {
            error = Math.max(error, energy(problem, outputs, i));
            for (int j = 0; j < i; j++) {
                error = Math.max(error, reciprocity(problem, outputs, i, j));
            }
        }
        return error;
    }

    /** Lossless surfaces that are driven in the open send all their power through a far circle. */
    private static double power(Problem problem, Outputs outputs) {
        List<Complex> far = outputs.far().get(0);
        if (problem.ground() != Ground.NONE
                || far.isEmpty()
                || !problem.incidents().equals(List.of(Incident.none()))
                || !lossless(problem)) {
            return 0;
        }
        double step = Math.PI / far.size() / (problem.density() * problem.soundSpeed());
        double power = outputs.radiation().get(0).get(0).re();
        double passing = step * far.stream().mapToDouble(f -> f.abs() * f.abs()).sum();
        return Math.abs(power - passing)
                / (power
                        + 2
                                * step
                                * Outputs.largest(far)
                                * far.stream().mapToDouble(Complex::abs).sum());
    }

    private static boolean lossless(Problem problem) {
        return problem.scatterers().stream()
                .flatMap(body -> body.sides().stream())
                .map(Side::boundary)
                .allMatch(Identities::lossless);
    }

    /** Source and receiver may change places. */
    private static double reciprocity(Problem problem, Outputs outputs, int i, int j) {
        Incident first = problem.incidents().get(i);
        Incident second = problem.incidents().get(j);
        if (first instanceof Incident.PointSource a && second instanceof Incident.PointSource b) {
            List<List<Complex>> near = outputs.near();
            return defect(
                    near.get(i),
                    problem.points().indexOf(b.at()),
                    near.get(j),
                    problem.points().indexOf(a.at()));
        }
        if (first instanceof Incident.PlaneWave a && second instanceof Incident.PlaneWave b) {
            List<Double> angles = problem.farFieldAngles();
            return defect(
                    outputs.far().get(i),
                    angles.indexOf((b.direction() + 180) % 360),
                    outputs.far().get(j),
                    angles.indexOf((a.direction() + 180) % 360));
        }
        return 0;
    }

    private static double defect(List<Complex> first, int i, List<Complex> second, int j) {
        return i < 0 || j < 0
                ? 0
                : first.get(i).minus(second.get(j)).abs() / (Outputs.largest(first) + Outputs.largest(second));
    }

    /**
     * A plane wave loses what is scattered, or more if a body absorbs. The angles must be more than twice as many as the
     * pattern's harmonics.
     */
    private static double energy(Problem problem, Outputs outputs, int incident) {
        if (problem.ground() != Ground.NONE
                || !(problem.incidents().get(incident) instanceof Incident.PlaneWave wave)
                || !problem.farFieldAngles().contains(wave.direction())) {
            return 0;
        }
        List<Complex> far = outputs.far().get(incident);
        double step = 2 * Math.PI / far.size();
        double factor = Math.sqrt(8 * Math.PI / problem.wavenumber());
        Complex forward = far.get(problem.farFieldAngles().indexOf(wave.direction()));
        double absorbed = -forward.times(Complex.polar(factor, Math.PI / 4)).re()
                - step * far.stream().mapToDouble(f -> f.abs() * f.abs()).sum();
        double changePerError = Outputs.largest(far)
                * (factor + 2 * step * far.stream().mapToDouble(Complex::abs).sum());
        return (lossless(problem) ? Math.abs(absorbed) : Math.max(0, -absorbed)) / changePerError;
    }

    private static boolean lossless(Boundary boundary) {
        return boundary instanceof Boundary.Soft
                || boundary instanceof Boundary.Hard
                || boundary instanceof Boundary.Pressure
                || (boundary instanceof Boundary.Vibrating moving
                        && moving.admittance().re() == 0)
                || (boundary instanceof Boundary.Admittance wall && wall.value().re() == 0)
                || (boundary instanceof Boundary.Fluid fluid
                        && fluid.soundSpeedRatio().im() == 0);
    }
}
