package org.helmgrid.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.field.Conductors;
import org.helmgrid.pipeline.field.Fields;
import org.helmgrid.pipeline.field.PointField;
import org.helmgrid.pipeline.model.Model;

/** The solution that {@link Helmgrid} hands out. */
final class Answer implements Solution {
    private final Problem problem;
    private final Model model;
    private final Fields fields;
    private final Report report;

    Answer(Problem problem, Model model, Fields fields, Report report) {
        this.problem = problem;
        this.model = model;
        this.fields = fields;
        this.report = report;
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public List<Body> bodies() {
        return model.geometry().bodies();
    }

    @Override
    public Report report() {
        return report;
    }

    @Override
    public List<Complex> farField(int incident, List<Double> angles) {
        Objects.checkIndex(incident, fields.columns());
        angles.forEach(angle -> Checks.finite("a far-field angle", angle));
        if (model.isEnclosed() && !angles.isEmpty()) {
            throw Problem.noFarField();
        }
        if (fields.row().isPresent() && !angles.isEmpty()) {
            throw RowChecks.noFarField();
        }
        ComplexMatrix field = fields.farField(angles);
        return IntStream.range(0, angles.size())
                .mapToObj(i -> field.get(i, incident))
                .toList();
    }

    @Override
    public FieldValues field(int incident, List<Point> points) {
        return new Values(fields.at(incident, points, fields.tolerance()));
    }

    @Override
    public FieldValues field(int incident, List<Point> points, double tolerance) {
        double attainable = Math.max(fields.tolerance(), Checks.fraction("the tolerance", tolerance));
        return new Values(fields.at(incident, points, attainable));
    }

    @Override
    public SurfaceValues surface(int incident) {
        return new SurfaceSamples(model, fields, Objects.checkIndex(incident, fields.columns()));
    }

    @Override
    public Optional<CrossSections> crossSections(int incident) {
        // A ground with an admittance takes power along its whole length, with or without the bodies.
        boolean defined = model.equation().isLossless()
                && !model.given().any()
                && fields.row().isEmpty()
                && model.site().floor().stream().allMatch(floor -> floor.robin().isZero());
        OptionalDouble direction =
                defined ? model.setup().drives().get(incident).direction() : OptionalDouble.empty();
        return direction.stream()
                .mapToObj(angle -> new CrossSections(fields.scattering(incident), fields.extinction(incident, angle)))
                .findFirst();
    }

    @Override
    public Optional<Radiation> radiation(int incident) {
        return fields.emission(Objects.checkIndex(incident, fields.columns()))
                .map(emission -> new Radiation(
                        emission.power(),
                        emission.efficiency(),
                        emission.parts().stream()
                                .map(part -> new Radiation.Part(part.name(), part.impedance()))
                                .toList()));
    }

    @Override
    public Optional<Diffraction> diffraction(int incident) {
        Objects.checkIndex(incident, fields.columns());
        return fields.row()
                .map(row -> new Diffraction(
                        row.orders().stream()
                                .map(wave -> new Diffraction.Order(
                                        wave.side(), wave.order(), wave.angle(), wave.amplitude(), wave.efficiency()))
                                .toList(),
                        row.power(true),
                        row.power(false)));
    }

    @Override
    public Optional<Electrostatics> electrostatics() {
        return fields.conductors().map(Charges::new);
    }

    private record Values(PointField field) implements FieldValues {
        @Override
        public int size() {
            return field.size();
        }

        @Override
        public boolean inside(int point) {
            return field.isNowhere(point);
        }

        @Override
        public Complex incident(int point) {
            return field.incident(point);
        }

        @Override
        public Complex scattered(int point) {
            return field.scattered(point);
        }
    }

    private record Charges(Conductors conductors) implements Electrostatics {
        @Override
        public double charge(int body) {
            return conductors.charge(body);
        }

        @Override
        public double capacitance(int body, int charged) {
            return conductors.capacitance(body, charged);
        }

        @Override
        public double potentialAtInfinity() {
            return conductors.potentialAtInfinity();
        }

        @Override
        public double logarithmicCapacity() {
            return conductors.logarithmicCapacity();
        }
    }
}
