package org.helmgrid.study.sweep;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.pipeline.CrossSections;
import org.helmgrid.pipeline.Diffraction;
import org.helmgrid.pipeline.Electrostatics;
import org.helmgrid.pipeline.FieldValues;
import org.helmgrid.pipeline.Incident;
import org.helmgrid.pipeline.Problem;
import org.helmgrid.pipeline.Progress;
import org.helmgrid.pipeline.Radiation;
import org.helmgrid.pipeline.Solution;
import org.helmgrid.pipeline.SurfaceValues;
import org.helmgrid.study.input.Backdrop;
import org.helmgrid.study.input.FieldView;
import org.helmgrid.study.input.IncidentWaves;
import org.helmgrid.study.input.StudySpec;

/** Evaluates a solution into tables. */
final class Tabulator {
    /** Finer than the steps of a colour scale. */
    private static final double PICTURE_TOLERANCE = 1e-4;

    private final StudySpec study;
    private final Solution solution;
    private final Problem problem;
    private final Map<Output, NumberTable> tables = new EnumMap<>(Output.class);

    Tabulator(StudySpec study, Solution solution) {
        this.study = study;
        this.solution = solution;
        this.problem = solution.problem();
    }

    Map<Output, NumberTable> tables(int tone, Progress progress) {
        List<Incident> incidents = problem.incidents();
        for (int incident = 0; incident < Math.max(1, incidents.size()); incident++) {
            if (!incidents.isEmpty()) {
                // The far field of a driven surface is no echo, so it has no target strength.
                OptionalDouble direction =
                        problem.isDriven() ? OptionalDouble.empty() : IncidentWaves.direction(incidents.get(incident));
                farField(incident, direction.isPresent());
                if (problem.period().isPresent()) {
                    diffraction(incident, direction.orElseThrow());
                } else if (direction.isPresent()) {
                    crossSections(incident, direction.getAsDouble());
                }
            }
            if (problem.isDriven()) {
                radiation(incident);
            }
            if (!problem.points().isEmpty()) {
                points(incident);
            }
            if (study.boundary() && planar(incident)) {
                boundary(incident);
            }
        }
        solution.electrostatics().ifPresent(this::conductors);
        study.field()
                .filter(view -> view.tone() == tone && planar(view.incident()))
                .ifPresent(view -> {
                    progress.stage("sampling the field for the pictures");
                    field(view);
                });
        return tables;
    }

    /** Any other wave stands for a source in three dimensions, of which this solve says nothing. */
    private boolean planar(int incident) {
        return study.laplace() || !study.emitters().get(incident).spatial();
    }

    private void add(Output output, double... row) {
        tables.computeIfAbsent(output, NumberTable::new).add(row);
    }

    private void farField(int incident, boolean planeWave) {
        List<Double> angles = problem.farFieldAngles();
        List<Complex> values = angles.isEmpty() ? List.of() : solution.farField(incident, angles);
        for (int i = 0; i < angles.size(); i++) {
            Complex value = planar(incident) ? values.get(i) : new Complex(Double.NaN, Double.NaN);
            add(
                    Output.FAR_FIELD,
                    incident,
                    angles.get(i),
                    value.re(),
                    value.im(),
                    value.abs(),
                    planeWave ? Solution.targetStrength(value) : Double.NaN);
        }
    }

    private void crossSections(int incident, double direction) {
        double angle = Backdrop.of(problem).echo(direction);
        double strength = Solution.targetStrength(
                solution.farField(incident, List.of(angle)).get(0));
        CrossSections sections = solution.crossSections(incident).orElse(new CrossSections(Double.NaN, Double.NaN));
        add(
                Output.CROSS_SECTIONS,
                incident,
                direction,
                sections.scattering(),
                sections.absorption(),
                sections.extinction(),
                strength);
    }

    private void diffraction(int incident, double direction) {
        Diffraction row = solution.diffraction(incident).orElseThrow();
        for (Diffraction.Order wave : row.orders()) {
            add(
                    Output.ORDERS,
                    incident,
                    wave.side(),
                    wave.order(),
                    wave.angle(),
                    wave.amplitude().re(),
                    wave.amplitude().im(),
                    wave.efficiency());
        }
        add(
                Output.POWERS,
                incident,
                direction,
                row.reflection(),
                row.transmission(),
                row.absorption(),
                row.transmissionLoss());
    }

    private void radiation(int incident) {
        // Repairs may have dropped every driven side.
        Radiation radiation = solution.radiation(incident).orElse(new Radiation(0, Double.NaN, List.of()));
        add(Output.RADIATION, radiation.power(), radiation.efficiency(), incident);
        for (int part = 0; part < radiation.parts().size(); part++) {
            Complex impedance = radiation.parts().get(part).impedance();
            add(Output.IMPEDANCE, incident, part, impedance.re(), impedance.im());
        }
    }

    private void points(int incident) {
        FieldValues field = solution.field(incident, problem.points());
        for (int i = 0; i < field.size(); i++) {
            Point point = problem.points().get(i);
            Complex scattered = field.scattered(i);
            Complex total = field.total(i);
            add(
                    Output.POINTS,
                    incident,
                    point.x(),
                    point.y(),
                    scattered.re(),
                    scattered.im(),
                    total.re(),
                    total.im(),
                    study.laplace() || study.emitters().get(incident).silent() ? Double.NaN : field.insertionLoss(i));
        }
    }

    private void boundary(int incident) {
        SurfaceValues surface = solution.surface(incident);
        for (int i = 0; i < surface.size(); i++) {
            Point point = surface.point(i);
            Complex value = surface.value(i);
            Complex derivative = surface.normalDerivative(i);
            Complex density = surface.density(i);
            add(
                    Output.BOUNDARY,
                    incident,
                    surface.body(i),
                    surface.arcLength(i),
                    point.x(),
                    point.y(),
                    value.re(),
                    value.im(),
                    derivative.re(),
                    derivative.im(),
                    density.re(),
                    density.im());
        }
    }

    private void conductors(Electrostatics answer) {
        int bodies = solution.bodies().size();
        add(Output.CAPACITY, answer.logarithmicCapacity(), answer.potentialAtInfinity());
        for (int body = 0; body < bodies; body++) {
            add(Output.CHARGES, body, answer.charge(body));
            for (int charged = 0; charged < bodies; charged++) {
                add(Output.CAPACITANCE, body, charged, answer.capacitance(body, charged));
            }
        }
    }

    private void field(FieldView view) {
        FieldValues field = solution.field(view.incident(), view.points(), PICTURE_TOLERANCE);
        for (int i = 0; i < field.size(); i++) {
            Complex total = field.total(i);
            Complex scattered = field.scattered(i);
            add(Output.FIELD, total.re(), total.im(), scattered.re(), scattered.im());
        }
    }
}
