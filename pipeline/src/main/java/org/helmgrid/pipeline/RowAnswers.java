package org.helmgrid.pipeline;

import java.util.List;
import java.util.Optional;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;

/**
 * The solution of a row for several directions. Each has a matrix and a mesh of its own.
 *
 * @param parts one for each incident wave
 */
record RowAnswers(Problem problem, List<Solution> parts) implements Solution {
    @Override
    public List<Body> bodies() {
        return parts.get(0).bodies();
    }

    @Override
    public Report report() {
        return Account.worst(parts.stream().map(Solution::report).toList());
    }

    @Override
    public List<Complex> farField(int incident, List<Double> angles) {
        return parts.get(incident).farField(0, angles);
    }

    @Override
    public FieldValues field(int incident, List<Point> points) {
        return parts.get(incident).field(0, points);
    }

    @Override
    public FieldValues field(int incident, List<Point> points, double tolerance) {
        return parts.get(incident).field(0, points, tolerance);
    }

    @Override
    public SurfaceValues surface(int incident) {
        return parts.get(incident).surface(0);
    }

    @Override
    public Optional<CrossSections> crossSections(int incident) {
        return parts.get(incident).crossSections(0);
    }

    @Override
    public Optional<Diffraction> diffraction(int incident) {
        return parts.get(incident).diffraction(0);
    }

    @Override
    public Optional<Electrostatics> electrostatics() {
        return Optional.empty();
    }
}
