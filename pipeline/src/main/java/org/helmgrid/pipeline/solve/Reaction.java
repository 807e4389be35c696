package org.helmgrid.pipeline.solve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.InputException;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.OperatorStorage;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Unknown;
import org.helmgrid.assembly.galerkin.GalerkinMatrix;
import org.helmgrid.assembly.galerkin.Regions;
import org.helmgrid.assembly.potential.LayerField;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.pipeline.gradient.Pairings;
import org.helmgrid.pipeline.model.Excitation;
import org.helmgrid.pipeline.model.Model;
import org.helmgrid.pipeline.model.Setup;
import org.helmgrid.pipeline.model.Stencil;

/**
 * The field at a receiver as u + wᵀ(Ax − b), where x solves the problem, w is the density of a point source at the
 * receiver, and each equation of Ax = b reads just what its unknown radiates. By reciprocity this is stationary in x and
 * in w, so it can be differentiated with both held fixed. Here that is done for the conditions, by differences. Immutable.
 */
final class Reaction {
    private static final int TILE = 256;

    /** Where a Green's function changes, so may a table or a rule. Their errors must then be small beside the step. */
    private static final double STEP_SHARE = 1e-4;

    private final Model model;
    private final Space space;
    private final ComplexMatrix solutions;
    private final ComplexMatrix adjoints;
    private final List<Pairings.Pair> pairs;
    private final OperatorStorage storage;
    private final double tolerance;

    Reaction(
            Model model,
            Solved solved,
            ComplexMatrix solutions,
            ComplexMatrix adjoints,
            List<Pairings.Pair> pairs,
            double tolerance) {
        this.model = model;
        this.space = solved.space();
        this.storage = solved.plan().storage();
        this.solutions = solutions;
        this.adjoints = adjoints;
        this.pairs = pairs;
        this.tolerance = tolerance;
    }

    /** The derivative for each pair, as one column. */
    ComplexMatrix derivative(Stencil materials) {
        ComplexMatrix sum = new ComplexMatrix(pairs.size(), 1);
        if (materials.terms().isEmpty()) {
            return sum;
        }
        List<Model> models = materials.terms().stream()
                .map(term -> changed(materials, term.setup()))
                .toList();
        boolean everywhere = models.stream()
                .anyMatch(other -> !other.site().equals(model.site())
                        || !other.partition().regions().equals(model.partition().regions()));
        int[] touched = IntStream.range(0, space.size())
                .filter(function -> everywhere
                        || IntStream.range(0, space.terms(function))
                                .map(term -> space.element(space.panel(function, term))
                                        .side())
                                .anyMatch(side -> models.stream()
                                        .anyMatch(other -> !other.layout()
                                                .kindsOn(side)
                                                .equals(model.layout().kindsOn(side)))))
                .toArray();
        double tight = everywhere ? Math.max(1e-13, STEP_SHARE * tolerance) : tolerance;
        double total = 0;
        for (int i = 0; i < models.size(); i++) {
            sum.add(materials.terms().get(i).weight(), at(models.get(i), touched, tight));
            total += materials.terms().get(i).weight();
        }
        return total == 0 ? sum : sum.add(-total, at(model, touched, tight));
    }

    private Model changed(Stencil materials, Setup setup) {
        Model other;
        try {
            other = new Model(setup, model.parts());
        } catch (InputException e) {
            throw materials.refusal("the least change of it makes a condition invalid (" + e.getMessage() + ")");
        }
        if (!orders(other).equals(orders(model))) {
            throw materials.refusal(
                    "it changes the kind of a side, as an admittance does when it leaves 0 on a screen");
        }
        return other;
    }

    private static List<List<Integer>> orders(Model model) {
        return IntStream.range(0, model.contour().sides().size())
                .mapToObj(side -> model.layout().kindsOn(side).stream()
                        .map(kind -> kind.unknown().order())
                        .toList())
                .toList();
    }

    /** The unknown with the equation that reads what it radiates. A side whose density is given keeps its own. */
    static Kind reciprocal(Model model, Kind kind) {
        Unknown own = kind.unknown();
        if (own.test().isZero() || kind.back() != Kind.NOWHERE) {
            return kind;
        }
        Layers test = own.source()
                .times(Complex.ONE.over(
                        model.partition().regions().get(kind.front()).medium().density()));
        return new Kind(
                new Unknown(own.order(), own.source(), test, own.face(), Layers.NONE, Layers.NONE, own.local()),
                kind.front(),
                kind.back());
    }

    /** Its value for each pair, less the entries of A that have neither their row nor their column among some functions. */
    private ComplexMatrix at(Model other, int[] touched, double tight) {
        Space own = new Space(
                other.layout().map(kind -> reciprocal(other, kind)),
                space.elements(),
                IntStream.range(0, space.elements().size())
                        .map(space::elementDegree)
                        .toArray());
        Forces forces = Forces.of(other, own, storage, tight);
        ComplexMatrix coupled = coupled(new GalerkinMatrix(own, other.regions(Forces.SHARE * tight)), touched, tight);
        ComplexMatrix loaded = times(adjoints.transpose(), forces.loads());
        ComplexMatrix values = new ComplexMatrix(pairs.size(), 1);
        Map<Integer, ComplexMatrix> read = new HashMap<>();
        for (int i = 0; i < pairs.size(); i++) {
            Pairings.Pair pair = pairs.get(i);
            Point receiver = model.setup().receivers().get(pair.receiver());
            ComplexMatrix layers = read.computeIfAbsent(
                    pair.receiver(),
                    key -> times(Adjoint.load(other, own, receiver, tight).transpose(), solutions));
            values.set(
                    i,
                    0,
                    coupled.get(pair.adjoint(), pair.solution())
                            .minus(loaded.get(pair.adjoint(), pair.incident()))
                            .minus(layers.get(0, pair.solution()))
                            .plus(given(other, forces, pair.incident(), receiver, tight)));
        }
        return values;
    }

    /** The part of the field at a receiver that no unknown radiates. */
    private static Complex given(Model model, Forces forces, int incident, Point receiver, double tolerance) {
        int region = model.partition().regionAt(receiver);
        Regions regions = model.regions(Forces.SHARE * tolerance);
        Excitation excitation = new Excitation(model);
        Point at = model.frame().inward(receiver);
        return excitation
                .incident(incident, receiver, regions.main())
                .plus(excitation.beyondLayers(incident, region, receiver, regions))
                .plus(forces.known()
                        .map(known -> new LayerField(
                                        known, incident, region, regions.of(region), Forces.SHARE * tolerance, 1)
                                .at(new double[] {at.x()}, new double[] {at.y()}, 0, model.workers())
                                .get(0, 0))
                        .orElse(Complex.ZERO));
    }

    /** wᵀAx for every adjoint and solution. A is symmetric, so the touched columns stand for the touched rows too. */
    private ComplexMatrix coupled(GalerkinMatrix matrix, int[] touched, double tight) {
        ComplexMatrix others = solutions.copy();
        Arrays.stream(touched).forEach(i -> others.setBlock(i, 0, new ComplexMatrix(1, others.columns())));
        int tiles = (space.size() + TILE - 1) / TILE;
        ComplexMatrix[] shares = new ComplexMatrix[tiles];
        model.workers().forEach(tiles, tile -> {
            int[] rows = IntStream.range(tile * TILE, Math.min(space.size(), (tile + 1) * TILE))
                    .toArray();
            shares[tile] = new ComplexMatrix(adjoints.columns(), solutions.columns());
            for (int from = 0; from < touched.length; from += TILE) {
                int[] columns = Arrays.copyOfRange(touched, from, Math.min(touched.length, from + TILE));
                ComplexMatrix block = matrix.block(rows, columns, tight);
                shares[tile]
                        .add(1, times(rows(adjoints, rows).transpose(), times(block, rows(solutions, columns))))
                        .add(1, times(times(block, rows(adjoints, columns)).transpose(), rows(others, rows)));
            }
        });
        return Arrays.stream(shares).reduce((sum, share) -> sum.add(1, share)).orElseThrow();
    }

    private static ComplexMatrix rows(ComplexMatrix whole, int[] rows) {
        ComplexMatrix some = new ComplexMatrix(rows.length, whole.columns());
        IntStream.range(0, rows.length).forEach(i -> some.setBlock(i, 0, whole.block(rows[i], 1, 0, whole.columns())));
        return some;
    }

    private ComplexMatrix times(ComplexMatrix left, ComplexMatrix right) {
        ComplexMatrix product = new ComplexMatrix(left.rows(), right.columns());
        model.parts().resources().backend().addProduct(1, left, right, product, Workers.of(1));
        return product;
    }
}
