package org.helmgrid.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.field.Fields;
import org.helmgrid.pipeline.model.Model;

/** The solution that {@link Helmgrid} hands out. */
final class Answer implements Solution {
    private final Model model;
    private final Fields fields;
    private final Report report;

    Answer(Model model, Fields fields, Report report) {
        this.model = model;
        this.fields = fields;
        this.report = report;
    }

    @Override
    public Problem problem() {
        return model.problem();
    }

    @Override
    public List<Body> bodies() {
        return model.scene().bodies();
    }

    @Override
    public Report report() {
        return report;
    }

    @Override
    public List<Complex> farField(int incident, List<Double> angles) {
        Objects.checkIndex(incident, fields.columns());
        angles.forEach(angle -> Checks.finite("a far-field angle", angle));
        ComplexMatrix field = fields.farField(angles);
        return IntStream.range(0, angles.size())
                .mapToObj(i -> field.get(i, incident))
                .toList();
    }

    @Override
    public FieldValues field(int incident, List<Point> points) {
        return fields.at(incident, points, fields.tolerance());
    }

    @Override
    public FieldValues field(int incident, List<Point> points, double tolerance) {
        return fields.at(incident, points, Math.max(fields.tolerance(), Checks.fraction("the tolerance", tolerance)));
    }

    @Override
    public SurfaceValues surface(int incident) {
        return fields.surface(incident);
    }

    @Override
    public Optional<CrossSections> crossSections(int incident) {
        return model.wavenumber() > 0 && problem().incidents().get(incident) instanceof Incident.PlaneWave wave
                ? Optional.of(fields.crossSections(incident, wave.direction()))
                : Optional.empty();
    }

    @Override
    public Optional<Electrostatics> electrostatics() {
        return fields.conductors().map(Electrostatics.class::cast);
    }
}
