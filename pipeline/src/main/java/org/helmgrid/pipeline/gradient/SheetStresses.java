package org.helmgrid.pipeline.gradient;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.internal.Node;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Unknown;
import org.helmgrid.assembly.background.Green;
import org.helmgrid.assembly.galerkin.Regions;
import org.helmgrid.assembly.quadrature.Demand;
import org.helmgrid.assembly.quadrature.PointRule;
import org.helmgrid.assembly.quadrature.Samples;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.pipeline.model.Drive;
import org.helmgrid.pipeline.model.Model;

/** Differentiates what one sheet contributes alone: in the fields of the sources and the receivers, and by its local terms. For one thread. */
final class SheetStresses {
    private final Model model;
    private final SheetColumns columns;
    private final Stations stations;
    private final PointRule rule = new PointRule();
    private final Samples gauss = new Samples();

    SheetStresses(Model model, SheetColumns columns, Stresses totals) {
        this.model = model;
        this.columns = columns;
        stations = new Stations(columns, totals);
    }

    /** Adds the stresses on a sheet that moves, given the terms of its region's Green's function. */
    void add(Sheet sheet, List<Jets> terms, Demand demand) {
        List<Pairings.Pair> pairs = columns.pairs();
        for (int incident :
                pairs.stream().mapToInt(Pairings.Pair::incident).distinct().toArray()) {
            IntPredicate own = pair -> pairs.get(pair).incident() == incident;
            Drive drive = model.setup().drives().get(incident);
            drive.source().ifPresent(at -> addPoint(sheet, at, terms, demand, own, columns.adjointAt));
            if (drive.direction().isPresent() && sheet.region == Regions.MAIN) {
                addWave(sheet, Math.toRadians(drive.direction().getAsDouble() % 360), demand, own);
            }
        }
        for (int receiver :
                pairs.stream().mapToInt(Pairings.Pair::receiver).distinct().toArray()) {
            addPoint(
                    sheet,
                    model.setup().receivers().get(receiver),
                    terms,
                    demand,
                    pair -> pairs.get(pair).receiver() == receiver,
                    columns.solutionAt);
        }
        if (sheet.region == model.partition().faces().get(sheet.element.side()).front()) {
            addLocal(sheet, demand);
        }
        stations.flush();
    }

    private void addPoint(Sheet sheet, Point point, List<Jets> terms, Demand demand, IntPredicate own, int[] starts) {
        if (model.partition().regionAt(point) != sheet.region) {
            return;
        }
        Point at = model.frame().inward(point);
        for (Jets jets : terms) {
            Samples samples = rule.around(
                    sheet.element,
                    new Node(at.x(), jets.mirrored() ? -at.y() : at.y(), 0, 0),
                    0,
                    0,
                    sheet.ruleDegree() + 2,
                    demand);
            jets.reserve(samples.count);
            System.arraycopy(samples.x, 0, jets.x, 0, samples.count);
            System.arraycopy(samples.y, 0, jets.y, 0, samples.count);
            jets.evaluate(samples.count, 1);
            addField(
                    sheet,
                    samples,
                    i -> IntStream.range(0, 6)
                            .mapToObj(k -> jets.get(i, Jets.WHOLE + k))
                            .toArray(Complex[]::new),
                    own,
                    starts);
        }
    }

    private void addWave(Sheet sheet, double direction, Demand demand, IntPredicate own) {
        Green green = model.regions().main();
        Samples samples = gauss.clear()
                .gauss(
                        sheet.element,
                        demand.points(sheet.ruleDegree() + 1, sheet.element.smoothness(), sheet.element.speed()));
        Point start = model.frame()
                .outward(sheet.element.start().point())
                .times(1 / model.frame().size());
        for (Echo.Ray ray : green.rays(direction)) {
            Complex kx = green.free().wavenumber().times(new Complex(0, Math.cos(ray.direction())));
            Complex ky = green.free().wavenumber().times(new Complex(0, Math.sin(ray.direction())));
            addField(
                    sheet,
                    samples,
                    i -> {
                        Complex u = kx.times(start.x() + samples.x[i])
                                .plus(ky.times(start.y() + samples.y[i]))
                                .exp()
                                .times(ray.amplitude());
                        return new Complex[] {
                            u,
                            u.times(kx),
                            u.times(ky),
                            u.times(kx).times(kx),
                            u.times(kx).times(ky),
                            u.times(ky).times(ky)
                        };
                    },
                    own,
                    columns.adjointAt);
        }
    }

    /** The derivatives of σ·v·u + μ·ν·∇u, for a field u that is given with its derivatives by x, y, xx, xy and yy. */
    private void addField(Sheet sheet, Samples samples, IntFunction<Complex[]> field, IntPredicate own, int[] starts) {
        stations.visit(sheet, false, samples);
        int[] pairs = IntStream.range(0, starts.length).filter(own).toArray();
        for (int i = 0; i < samples.count; i++) {
            Complex[] u = field.apply(i);
            double nx = samples.nx[i];
            double ny = samples.ny[i];
            for (int pair : pairs) {
                Complex single = stations.value(i, starts[pair], Sheet.SINGLE).times(samples.weight[i]);
                Complex dipole = stations.value(i, starts[pair], Sheet.DOUBLE).times(samples.weight[i]);
                stations.add(
                        i,
                        pair,
                        Stresses.FORCE,
                        single.times(u[1])
                                .plus(dipole.times(u[3].times(nx).plus(u[4].times(ny))))
                                .times(samples.speed[i]),
                        single.times(u[2])
                                .plus(dipole.times(u[4].times(nx).plus(u[5].times(ny))))
                                .times(samples.speed[i]));
                stations.add(
                        i,
                        pair,
                        Stresses.TENSION,
                        single.times(u[0]).times(-ny).minus(dipole.times(u[2])),
                        single.times(u[0]).times(nx).plus(dipole.times(u[1])));
            }
        }
    }

    /** The equations' own local terms, and the jump of a known layer on the face that they read. All go as the speed. */
    private void addLocal(Sheet sheet, Demand demand) {
        int side = sheet.element.side();
        Complex density = model.partition().regions().get(sheet.region).medium().density();
        Complex singles = Complex.ZERO;
        Complex dipoles = Complex.ZERO;
        double jump = 0;
        for (Kind kind : model.layout().kindsOn(side)) {
            Unknown unknown = kind.unknown();
            Layers source = unknown.source();
            jump = unknown.face() / 2.0;
            if (source.flux().isZero()) {
                singles = singles.plus(
                        unknown.local().times(density).over(source.value().times(source.value())));
            } else {
                dipoles = dipoles.plus(
                        unknown.local().times(density).over(source.flux().times(source.flux())));
            }
        }
        Samples samples = gauss.clear()
                .gauss(sheet.element, demand.points(2 * sheet.degree + sheet.motion, sheet.element.smoothness(), 0));
        stations.visit(sheet, false, samples);
        for (int i = 0; i < samples.count; i++) {
            for (int pair = 0; pair < columns.solutionAt.length; pair++) {
                Complex single = stations.value(i, columns.solutionAt[pair], Sheet.SINGLE);
                Complex dipole = stations.value(i, columns.solutionAt[pair], Sheet.DOUBLE);
                Complex term = stations.value(i, columns.adjointAt[pair], Sheet.SINGLE)
                        .times(single.times(singles).plus(dipole.times(jump)))
                        .plus(stations.value(i, columns.adjointAt[pair], Sheet.DOUBLE)
                                .times(dipole.times(dipoles).minus(single.times(jump))))
                        .times(samples.weight[i]);
                stations.add(i, pair, Stresses.TENSION, term.times(-samples.ny[i]), term.times(samples.nx[i]));
            }
        }
    }
}
