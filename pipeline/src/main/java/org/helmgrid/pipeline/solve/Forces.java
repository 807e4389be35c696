package org.helmgrid.pipeline.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.OperatorStorage;
import org.helmgrid.api.algebra.SparseMatrix;
import org.helmgrid.assembly.galerkin.GalerkinMatrix;
import org.helmgrid.assembly.galerkin.Regions;
import org.helmgrid.assembly.potential.Density;
import org.helmgrid.assembly.quadrature.Demand;
import org.helmgrid.assembly.quadrature.Rule;
import org.helmgrid.assembly.space.Basis;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.assembly.space.Layout;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.pipeline.model.Equations;
import org.helmgrid.pipeline.model.Excitation;
import org.helmgrid.pipeline.model.GivenValues;
import org.helmgrid.pipeline.model.Model;

/**
 * The right-hand sides of a model's equations on one mesh.
 *
 * @param loads a column for each solve
 * @param known the layers that the formulations take from the data, if any
 */
record Forces(ComplexMatrix loads, Optional<Density> known) {
    /** A load's error is not averaged over neighbours as an entry's is, so it gets this share of the matrix's tolerance. */
    static final double SHARE = 0.01;

    /** Up to so many known functions, their entries cost less than a compressed matrix of all. */
    private static final int FEW_KNOWN = 1500;

    private static final int TILE = 192;

    /** What a Gauss rule leaves of the higher moments of a constant. */
    private static final double ROUND_OFF = 2e-15;

    /** For a matrix of that tolerance, in that storage. */
    static Forces of(Model model, Space space, OperatorStorage storage, double tolerance) {
        ComplexMatrix moments = new Excitation(model).loads(space, SHARE * tolerance);
        if (!model.given().any() && model.equations().stream().noneMatch(Equations::takesIncidentAsLayer)) {
            return new Forces(space.collect(moments), Optional.empty());
        }
        KnownLayers layers = new KnownLayers(model, space, SHARE * tolerance);
        Density known = Density.of(layers.space(), layers.coefficients());
        List<List<GivenValues.Sample>> rules = model.given().on(space);
        for (int panel = 0; panel < space.panels(); panel++) {
            if (model.equationsAt(space.element(panel).side()).takesIncidentAsLayer()) {
                moments.setBlock(
                        space.firstMoment(panel), 0, new ComplexMatrix(space.degree(panel) + 1, moments.columns()));
            } else {
                addGiven(model, space, panel, rules.get(space.elementOf(panel)), moments);
                addLocal(space, panel, known, moments);
            }
        }
        ComplexMatrix loads = space.collect(moments);
        return layers.space().size() == 0
                ? new Forces(loads, Optional.empty())
                : new Forces(loads.add(-1, read(model, space, layers, storage, tolerance)), Optional.of(known));
    }

    /** The sums of a function over a rule, against the Legendre polynomials up to that degree. */
    static List<Complex> moments(
            List<GivenValues.Sample> rule, int degree, Function<GivenValues.Sample, Complex> function) {
        Complex[] sums = new Complex[degree + 1];
        Arrays.fill(sums, Complex.ZERO);
        double[] legendre = new double[degree + 1];
        for (GivenValues.Sample sample : rule) {
            Complex value = function.apply(sample).times(sample.weight());
            Basis.legendre(sample.s(), degree, legendre, 0);
            Arrays.setAll(sums, k -> sums[k].plus(value.times(legendre[k])));
        }
        return List.of(sums);
    }

    private static void addGiven(
            Model model, Space space, int panel, List<GivenValues.Sample> rule, ComplexMatrix moments) {
        if (!rule.isEmpty()) {
            int side = space.element(panel).side();
            Equations equations = model.equationsAt(side);
            Complex weight = equations
                    .forcing(side)
                    .orElseThrow()
                    .loads()
                    .get(panel - space.firstPanel(space.elementOf(panel)))
                    .over(equations.obstacle().medium().density());
            add(space, panel, rule, weight, moments);
        }
    }

    /** Where a known layer is a part of a continuous unknown, it has that unknown's local term too. */
    private static void addLocal(Space space, int panel, Density known, ComplexMatrix moments) {
        int element = space.elementOf(panel);
        int last = known.space().firstPanel(element + 1) - 1;
        Complex local = space.kind(panel).unknown().local();
        if (space.continuous(panel)
                && !local.isZero()
                && last >= known.space().firstPanel(element)
                && known.space().continuous(last)) {
            Rule gauss = Rule.gauss(Demand.of(1e-15, 0)
                    .points(2 * space.degree(panel) + 2, space.element(panel).smoothness(), 0));
            List<GivenValues.Sample> rule = IntStream.range(0, gauss.size())
                    .mapToObj(i -> {
                        double s = gauss.nodes()[i];
                        return new GivenValues.Sample(
                                s,
                                gauss.weights()[i],
                                space.element(panel).derivative(s).norm(),
                                known.at(0, last, s));
                    })
                    .toList();
            add(space, panel, rule, local.times(-1), moments);
        }
    }

    private static void add(
            Space space, int panel, List<GivenValues.Sample> rule, Complex weight, ComplexMatrix moments) {
        List<Complex> own = moments(
                rule,
                space.degree(panel),
                sample -> sample.value().times(weight).times(sample.speed()));
        for (int column = 0; column < moments.columns(); column++) {
            for (int k = 0; k < own.size(); k++) {
                int row = space.firstMoment(panel) + k;
                moments.set(row, column, moments.get(row, column).plus(own.get(k)));
            }
        }
    }

    /** What the equations read of the known layers. That is one block of the matrix on a space that holds both. */
    private static ComplexMatrix read(
            Model model, Space space, KnownLayers layers, OperatorStorage storage, double tolerance) {
        Space known = layers.space();
        Layout layout = new Layout(
                IntStream.range(0, model.contour().sides().size())
                        .mapToObj(side -> Stream.concat(
                                        space.layout().kindsOn(side).stream().map(Kind::asSilent),
                                        known.layout().kindsOn(side).stream())
                                .toList())
                        .toList(),
                model.site());
        Space both = new Space(
                layout,
                space.elements(),
                IntStream.range(0, space.elements().size())
                        .map(known::elementDegree)
                        .toArray());
        IntPredicate isKnown = i -> both.kind(both.panel(i, 0)).isKnown();
        int[] given = IntStream.range(0, both.size()).filter(isKnown).toArray();
        int[] rows = IntStream.range(0, both.size())
                .filter(i -> !isKnown.test(i) && both.functionDegree(i) < both.degree(both.panel(i, 0)))
                .toArray();
        Regions regions = model.regions(SHARE * tolerance);
        int[] kept = significant(layers.coefficients(), known);
        int[] columns = Arrays.stream(kept).map(i -> given[i]).toArray();
        ComplexMatrix values = selection(kept, given.length).times(layers.coefficients());
        if (columns.length <= FEW_KNOWN
                || storage.keepsEveryEntry()
                || layout.kinds().stream().anyMatch(Kind::uniform)) {
            return byTiles(model, GalerkinMatrix.readOnce(both, regions), rows, columns, values, tolerance);
        }
        ComplexMatrix spread = selection(columns, both.size()).transpose().times(values);
        return selection(rows, both.size())
                .times(storage.assemble(
                                new GalerkinMatrix(both, regions),
                                tolerance,
                                model.parts().resources())
                        .apply(spread));
    }

    /** The known functions that hold more than the round-off of their panel's first, which for constant data is that one alone. */
    private static int[] significant(ComplexMatrix values, Space known) {
        return IntStream.range(0, known.size())
                .filter(i -> known.continuous(known.panel(i, 0))
                        || IntStream.range(0, values.columns())
                                .anyMatch(j -> values.get(i, j).abs()
                                        > ROUND_OFF
                                                * (2 * known.functionDegree(i) + 1)
                                                * values.get(known.function(known.panel(i, 0), 0), j)
                                                        .abs()))
                .toArray();
    }

    private static SparseMatrix selection(int[] indices, int size) {
        SparseMatrix.Builder builder = new SparseMatrix.Builder(indices.length);
        for (int i = 0; i < indices.length; i++) {
            builder.add(i, indices[i], 1);
        }
        return builder.build(indices.length, size);
    }

    private static ComplexMatrix byTiles(
            Model model, GalerkinMatrix matrix, int[] rows, int[] columns, ComplexMatrix values, double tolerance) {
        ComplexMatrix product = new ComplexMatrix(rows.length, values.columns());
        int tiles = Math.max(Math.min(rows.length, model.workers().threads()), (rows.length + TILE - 1) / TILE);
        model.workers().forEach(tiles, tile -> {
            int first = (int) ((long) tile * rows.length / tiles);
            int[] own = Arrays.copyOfRange(rows, first, (int) ((tile + 1L) * rows.length / tiles));
            ComplexMatrix sum = new ComplexMatrix(own.length, values.columns());
            for (int from = 0; from < columns.length; from += TILE) {
                int count = Math.min(TILE, columns.length - from);
                ComplexMatrix block = matrix.block(own, Arrays.copyOfRange(columns, from, from + count), tolerance);
                model.parts()
                        .resources()
                        .backend()
                        .addProduct(1, block, values.block(from, count, 0, values.columns()), sum, Workers.of(1));
            }
            product.setBlock(first, 0, sum);
        });
        return product;
    }
}
