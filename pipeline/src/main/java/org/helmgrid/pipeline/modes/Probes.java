package org.helmgrid.pipeline.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.physics.Medium;
import org.helmgrid.api.physics.Unknown;
import org.helmgrid.assembly.galerkin.Regions;
import org.helmgrid.assembly.potential.Loads;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.mesh.elements.Contour;
import org.helmgrid.mesh.elements.SideTraits;
import org.helmgrid.pipeline.model.Model;
import org.helmgrid.pipeline.model.Traits;

/**
 * Points beside every face of a scene, which serve as sources and as receivers, and random sums of them. A field that is small all
 * along the boundary is small everywhere, so no mode escapes them. Immutable.
 */
final class Probes {

    /** The probes that even a small body gets on each face, and the most that a body gets for its number of sides alone. */
    private static final int FEWEST = 6;

    private static final double MOST_FOR_SIDES = 32;

    /** The farthest that one lies from its body, over the body's size. */
    private static final double FARTHEST = 0.15;

    /** A place that is still not clear after so many halvings of its distance lies in a cusp, and is left out. */
    private static final int HALVINGS = 24;

    private final List<Probe> probes = new ArrayList<>();
    private final int width;
    private final List<SideTraits> sides;

    /** A point of the frame, with its weight in each sum and the root of its region's density. */
    private record Probe(Point at, int region, List<Double> weights, double balance) {}

    /** That many sums, for a model at its highest wavenumber. Other seeds give other points. */
    Probes(Model model, int width, long seed) {
        this.width = width;
        sides = Traits.of(model);
        SplittableRandom random = new SplittableRandom(seed);
        Contour contour = model.contour();
        double due = 0;
        for (int side = 0; side < contour.sides().size(); side++) {
            boolean startsBody = side == 0 || contour.bodyOf(side) != contour.bodyOf(side - 1);
            due = startsBody ? random.nextDouble() : due;
            double share = share(model, side);
            for (; due < share; due++) {
                place(
                        model,
                        side,
                        Math.min(0.98, Math.max(0.02, (due + 0.4 * random.nextDouble(-1, 1)) / share)),
                        random);
            }
            due -= share;
        }
    }

    /** How many a side should have on each face: three to a wavelength, and more on a body that is small or has many sides. */
    private double share(Model model, int side) {
        Body body = model.contour().bodies().get(model.contour().bodyOf(side));
        double length = model.contour().sides().get(side).segment().length();
        double forWaves = length
                * Math.max(
                        sides.get(side).slowestWave() / 2,
                        1.5 * width / model.contour().length());
        return Math.max(
                Math.max(forWaves, FEWEST * length / body.length()),
                Math.min(1, MOST_FOR_SIDES / body.sides().size()));
    }

    private void place(Model model, int side, double parameter, SplittableRandom random) {
        Segment segment = model.contour().sides().get(side).segment();
        Point tangent = segment.derivative(parameter);
        Point normal = new Point(tangent.y(), -tangent.x()).times(1 / tangent.norm());
        double far = FARTHEST * model.contour().size(model.contour().bodyOf(side));
        double near = Math.min(far / 2, 1 / sides.get(side).slowestWave());
        for (int face : new int[] {1, -1}) {
            // Near ones see what clings to the side, and far ones the long waves that vanish on it.
            double distance = near * Math.pow(far / near, random.nextDouble());
            DoubleStream.iterate(face * distance, last -> last / 2)
                    .limit(HALVINGS)
                    .mapToObj(normal::times)
                    .filter(step -> isClear(model, segment.at(parameter), step))
                    .findFirst()
                    .ifPresent(step -> add(model, segment.at(parameter).plus(step), random));
        }
    }

    /** Whether a step from a side comes near no other, and so crosses none. */
    private static boolean isClear(Model model, Point foot, Point step) {
        return DoubleStream.of(1, 0.5, 0.25)
                .allMatch(part -> model.scene()
                        .sidesNear(
                                model.frame().outward(foot.plus(step.times(part))),
                                0.5 * part * step.norm() * model.frame().size())
                        .isEmpty());
    }

    private void add(Model model, Point at, SplittableRandom random) {
        int region = model.partition().regionAt(model.frame().outward(at));
        if (region != Kind.NOWHERE) {
            Medium medium = model.partition().regions().get(region).medium();
            // A mode's residue is c² times its share of the energy, so a slow medium needs louder probes.
            double slowness = Math.max(1, medium.wavenumber().abs() / model.wavenumber());
            List<Double> weights =
                    random.doubles(width, -slowness, slowness).boxed().toList();
            probes.add(new Probe(at, region, weights, Math.sqrt(medium.density().abs())));
        }
    }

    /** The right-hand side of each sum of sources. */
    ComplexMatrix loads(Model model, Space space, double tolerance) {
        return space.collect(moments(model, space, tolerance, Probe::balance));
    }

    /** For each sum of receivers, a column whose product with a density is the field there. */
    ComplexMatrix readings(Model model, Space space, double tolerance) {
        // By reciprocity, a receiver reads of a density what that density's own layers would read of a source in its
        // place.
        Space reciprocal = new Space(
                space.layout().map(Probes::readingItsSource),
                space.elements(),
                IntStream.range(0, space.elements().size())
                        .map(space::elementDegree)
                        .toArray());
        return space.collect(moments(model, reciprocal, tolerance, probe -> 1 / probe.balance()));
    }

    private static Kind readingItsSource(Kind kind) {
        Unknown own = kind.unknown();
        return new Kind(
                new Unknown(
                        own.order(),
                        own.source(),
                        own.source(),
                        own.face(),
                        own.innerSource(),
                        own.innerSource(),
                        own.local()),
                kind.front(),
                kind.back());
    }

    private ComplexMatrix moments(Model model, Space space, double tolerance, ToDoubleFunction<Probe> factor) {
        Regions regions = model.regions(tolerance);
        ComplexMatrix sums = new ComplexMatrix(space.firstMoment(space.panels()), width);
        for (Probe probe : probes) {
            ComplexMatrix one = Loads.ofPointSource(
                    space, probe.region(), regions.of(probe.region()), probe.at(), tolerance, model.workers());
            for (int j = 0; j < width; j++) {
                double weight = probe.weights().get(j) * factor.applyAsDouble(probe) * Math.sqrt(3.0 / probes.size());
                sums.setBlock(0, j, sums.column(j).add(weight, one));
            }
        }
        return sums;
    }
}
