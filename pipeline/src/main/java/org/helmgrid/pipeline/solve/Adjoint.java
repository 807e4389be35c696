package org.helmgrid.pipeline.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.physics.Echo;
import org.helmgrid.assembly.background.Green;
import org.helmgrid.assembly.potential.Density;
import org.helmgrid.assembly.potential.Loads;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.pipeline.field.Fields;
import org.helmgrid.pipeline.gradient.Pairings;
import org.helmgrid.pipeline.gradient.ShapeDerivative;
import org.helmgrid.pipeline.gradient.Variation;
import org.helmgrid.pipeline.model.Equations;
import org.helmgrid.pipeline.model.Excitation;
import org.helmgrid.pipeline.model.Model;
import org.helmgrid.pipeline.model.Stencil;

/**
 * Differentiates the field at a model's receivers by its parameters. The adjoint of a receiver is a point source there, so
 * it needs the problem's own matrix once more, and not the transpose: see {@link Reaction}. Immutable.
 */
public final class Adjoint {
    /** A receiver counts as on a surface within so many times the frame's resolution. */
    private static final double TOUCHING = 30;

    /** A derivative below this share of the field's size, for a move by the scene's size, has vanished, as by symmetry. */
    private static final double VANISHING = 1e-3;

    /**
     * No solve amplifies the errors of the derivative's integrals, so their tolerance is this many times the matrix's. On
     * barriers and curves they then left at most a hundredth of it.
     */
    private static final double LOOSER = 100;

    private static final double LOOSEST = 1e-3;

    /** As for the other outputs. */
    private static final double SAFETY = 2;

    private final Model model;
    private final List<Variation> variations;

    /** The receivers at which the field has a value. */
    private final int[] live;

    /** What one mesh gave, and its difference from what the poorer space gave, as in {@link Estimate}. */
    record Result(Derivatives derivatives, double difference) {}

    /** Refuses a model whose field cannot be differentiated. */
    public Adjoint(Model model, Supplier<List<Variation>> variations) {
        this.model = model;
        List<Point> receivers = model.setup().receivers();
        if (model.equation().isStatic()
                || model.setup().drives().stream()
                        .anyMatch(drive -> drive.data().isPresent())) {
            throw new InputException(
                    "a gradient is found only for sound, and not for Laplace's equation or Dirichlet data");
        }
        if (model.setup().period().isPresent()) {
            throw new InputException(
                    "a gradient is not found for an endless row; draw a finite one, or give the parameter a series of values");
        }
        if (receivers.isEmpty() || model.contour().sides().isEmpty()) {
            throw new InputException(
                    "a gradient is that of the field at receivers beside some body; give output.points and a scatterer");
        }
        model.setup().drives().stream()
                .flatMap(drive -> drive.source().stream())
                .filter(at -> model.partition().regionAt(at) == Kind.NOWHERE)
                .findFirst()
                .ifPresent(at -> {
                    throw new InputException("the point source at " + place(at)
                            + " lies inside a solid, so there is no field to differentiate; move it out");
                });
        model.equations().forEach(this::requireReciprocal);
        if (!model.regions().greens().stream().allMatch(Adjoint::isOpenOrGround)) {
            throw new InputException(
                    "a gradient is found in the open, in an enclosure or over a ground, but not with the background "
                            + model.background().name());
        }
        live = IntStream.range(0, receivers.size())
                .filter(i -> hasValue(receivers.get(i)))
                .toArray();
        this.variations = variations.get();
    }

    private boolean hasValue(Point receiver) {
        return model.partition().regionAt(receiver) != Kind.NOWHERE
                && model.partition().screenAt(receiver).isEmpty()
                && model.setup().drives().stream()
                        .noneMatch(drive -> drive.source().equals(Optional.of(receiver)));
    }

    private static boolean isOpenOrGround(Green green) {
        List<Echo.Image> terms = green.terms();
        return green.reciprocal()
                && (terms.size() == 1
                        || (terms.size() == 2
                                && terms.get(1).mirrored()
                                && (terms.get(1).remainder().isEmpty()
                                        || terms.get(1).weight() == 1)));
    }

    /** Its densities must be the field's own traces, or its equations read what they radiate. */
    private void requireReciprocal(Equations equations) {
        boolean fit = !equations.takesIncidentAsLayer()
                && equations.unknowns().stream()
                        .flatMap(List::stream)
                        .allMatch(unknown -> unknown.test().isZero()
                                || ((unknown.order() > 0
                                                || unknown.source().flux().isZero())
                                        && (unknown.test().equals(unknown.source())
                                                || (equations.givesTraces()
                                                        && unknown.face() < 0
                                                        && unknown.local().isZero()))));
        if (!fit) {
            throw new InputException("a gradient cannot be found with the formulation "
                    + equations.formulation().name() + " of "
                    + equations.obstacle().name()
                    + "; leave solver.formulation out, and give no pressure that jumps on a soft body");
        }
    }

    private static String place(Point point) {
        return "(" + point.x() + ", " + point.y() + ")";
    }

    /** The right-hand side of a point source at a receiver, times the density there. */
    static ComplexMatrix load(Model model, Space space, Point receiver, double tolerance) {
        int region = model.partition().regionAt(receiver);
        ComplexMatrix load = space.collect(Loads.ofPointSource(
                space,
                region,
                model.regions(Forces.SHARE * tolerance).of(region),
                model.frame().inward(receiver),
                Forces.SHARE * tolerance,
                model.workers()));
        Complex factor =
                model.partition().regions().get(region).medium().density().times(-1);
        IntStream.range(0, load.rows())
                .forEach(i -> load.set(i, 0, load.get(i, 0).times(factor)));
        return load;
    }

    private ComplexMatrix loads(Space space, double tolerance) {
        double margin = TOUCHING * model.frame().resolution();
        List<Element> moving = space.elements().stream()
                .filter(element -> variations.stream()
                        .anyMatch(variation -> variation.displacement().moves(element.side())))
                .toList();
        for (Point source : new Excitation(model).sources()) {
            if (Loads.touches(moving, source, margin)) {
                throw new InputException(
                        "the point source at " + place(model.frame().outward(source))
                                + " lies on a strip that a parameter moves; raise it a little");
            }
        }
        ComplexMatrix loads = new ComplexMatrix(space.size(), live.length);
        for (int j = 0; j < live.length; j++) {
            Point receiver = model.setup().receivers().get(live[j]);
            if (Loads.touches(space.elements(), model.frame().inward(receiver), margin)) {
                throw new InputException(
                        "the receiver at " + place(receiver)
                                + " lies on a surface, where no gradient is found; move it into the fluid, by as little as 1e-4 of the scene's size");
            }
            loads.setBlock(0, j, load(model, space, receiver, tolerance));
        }
        return loads;
    }

    /** Solves for the adjoints, before any poorer space is solved. */
    ComplexMatrix solve(LinearSystem system, Tolerances tolerances) {
        ComplexMatrix loads = loads(system.finest().space(), tolerances.compression());
        return live.length == 0 ? loads : system.respond(loads, tolerances.residual());
    }

    /** On a mesh that has no poorer space. */
    Derivatives differentiate(LinearSystem system, Solved solved, Tolerances tolerances) {
        return table(derivatives(solved, solved.iteration().solution(), solve(system, tolerances), 1, tolerances), 1);
    }

    /** With the difference that it makes to take the solution and the adjoints from a poorer space. */
    Result differentiate(
            Solved solved,
            ComplexMatrix adjoints,
            LinearSystem.Subspace check,
            ComplexMatrix poorer,
            Fields fields,
            Tolerances tolerances) {
        ComplexMatrix poorerAdjoints = live.length == 0
                ? adjoints
                : check.solve(loads(solved.space(), tolerances.compression()), adjoints, tolerances.residual());
        ComplexMatrix both = derivatives(
                solved, beside(solved.iteration().solution(), poorer), beside(adjoints, poorerAdjoints), 2, tolerances);
        double worst = IntStream.range(0, poorer.columns())
                .mapToDouble(wave -> difference(both, wave, fields))
                .max()
                .orElse(0);
        return new Result(table(both, 2), worst);
    }

    /**
     * The worst of a wave's gaps, each over its parameter's largest derivative. A shape's parameter may measure itself by the
     * largest of all shapes instead, but by no more than that gives for the same speed of the boundary, whatever the units.
     */
    private double difference(ComplexMatrix both, int wave, Fields fields) {
        double[] largest = new double[variations.size()];
        double[] gaps = new double[largest.length];
        double[] speeds = variations.stream()
                .mapToDouble(variation -> variation.displacement().largest())
                .toArray();
        double ofShapes = 0;
        double perSpeed = 0;
        for (int parameter = 0; parameter < largest.length; parameter++) {
            for (int j = 0; j < live.length; j++) {
                int row = 2 * (j * fields.columns() + wave);
                largest[parameter] =
                        Math.max(largest[parameter], both.get(row, parameter).abs());
                gaps[parameter] = Math.max(
                        gaps[parameter],
                        both.get(row, parameter)
                                .minus(both.get(row + 1, parameter))
                                .abs());
            }
            if (speeds[parameter] > 0) {
                ofShapes = Math.max(ofShapes, largest[parameter]);
                perSpeed = Math.max(perSpeed, largest[parameter] / speeds[parameter]);
            }
        }
        double worst = 0;
        for (int parameter = 0; parameter < largest.length; parameter++) {
            double scale = Math.max(
                    Math.max(largest[parameter], VANISHING * fields.nearScale(wave) * speeds[parameter]),
                    Math.min(ofShapes, perSpeed * speeds[parameter]));
            worst = Math.max(worst, gaps[parameter] == 0 ? 0 : SAFETY * gaps[parameter] / scale);
        }
        return worst;
    }

    /** The columns of one matrix, then those of another. */
    static ComplexMatrix beside(ComplexMatrix left, ComplexMatrix right) {
        ComplexMatrix both = new ComplexMatrix(left.rows(), left.columns() + right.columns());
        both.setBlock(0, 0, left);
        both.setBlock(0, left.columns(), right);
        return both;
    }

    /** By receiver, then by wave, then by each of the versions that the columns hold side by side. */
    private ComplexMatrix derivatives(
            Solved solved, ComplexMatrix solutions, ComplexMatrix adjoints, int versions, Tolerances tolerances) {
        int waves = solutions.columns() / versions;
        List<Pairings.Pair> pairs = new ArrayList<>();
        for (int j = 0; j < live.length; j++) {
            for (int wave = 0; wave < waves; wave++) {
                for (int version = 0; version < versions; version++) {
                    pairs.add(new Pairings.Pair(version * waves + wave, version * live.length + j, wave, live[j]));
                }
            }
        }
        Space space = solved.space();
        ComplexMatrix sum = ShapeDerivative.of(
                model,
                new Pairings(Density.of(space, solutions), solved.known(), Density.of(space, adjoints), pairs),
                variations.stream().map(Variation::displacement).toList(),
                Math.min(LOOSEST, LOOSER * tolerances.compression()));
        Reaction reaction = new Reaction(model, solved, solutions, adjoints, pairs, tolerances.compression());
        for (int parameter = 0; parameter < variations.size() && !pairs.isEmpty(); parameter++) {
            sum.setBlock(
                    0,
                    parameter,
                    reaction.derivative(variations.get(parameter).materials()).add(1, sum.column(parameter)));
        }
        return sum;
    }

    /** The first version. */
    private Derivatives table(ComplexMatrix derivatives, int versions) {
        int waves = model.setup().drives().size();
        int receivers = model.setup().receivers().size();
        ComplexMatrix table = new ComplexMatrix(waves * receivers, variations.size());
        Arrays.fill(table.re(), Double.NaN);
        Arrays.fill(table.im(), Double.NaN);
        for (int j = 0; j < live.length; j++) {
            for (int wave = 0; wave < waves; wave++) {
                table.setBlock(
                        wave * receivers + live[j],
                        0,
                        derivatives.block(versions * (j * waves + wave), 1, 0, variations.size()));
            }
        }
        return new Derivatives(table, ofIncident());
    }

    private ComplexMatrix ofIncident() {
        List<Point> receivers = model.setup().receivers();
        ComplexMatrix table = new ComplexMatrix(model.setup().drives().size() * receivers.size(), variations.size());
        Excitation own = new Excitation(model);
        for (int parameter = 0; parameter < variations.size(); parameter++) {
            for (Stencil.Term term : variations.get(parameter).materials().terms()) {
                if (term.setup().floor().equals(model.setup().floor())) {
                    continue;
                }
                Excitation other = new Excitation(new Model(term.setup(), model.parts()));
                for (int row = 0; row < table.rows(); row++) {
                    Point at = receivers.get(row % receivers.size());
                    Complex change =
                            other.incident(row / receivers.size(), at).minus(own.incident(row / receivers.size(), at));
                    table.set(row, parameter, table.get(row, parameter).plus(change.times(term.weight())));
                }
            }
        }
        return table;
    }
}
