package org.helmgrid.pipeline.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.geometry.Point;
import org.helmgrid.api.geometry.Segment;
import org.helmgrid.api.physics.Forcing;
import org.helmgrid.api.physics.Layers;
import org.helmgrid.api.physics.Unknown;
import org.helmgrid.assembly.potential.Loads;
import org.helmgrid.assembly.quadrature.Demand;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.assembly.space.Layout;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.pipeline.model.Equations;
import org.helmgrid.pipeline.model.Excitation;
import org.helmgrid.pipeline.model.Face;
import org.helmgrid.pipeline.model.GivenValues;
import org.helmgrid.pipeline.model.Model;

/**
 * The densities that a formulation takes from the data, and does not solve for. They have one degree more than the unknowns, so that they do not limit the order of convergence.
 *
 * <p>The hypersingular form needs a double layer that is continuous. Unless it is the same all around its body, a given pressure is therefore continued into the first element of each side that it meets, and where two pressures differ it changes within their last elements, keeping all but its two highest moments.
 */
final class KnownLayers {
    /** Each sweep takes a share off the error of the hats at a node; one hat alone needs one. */
    private static final int MOST_SWEEPS = 200;

    private final Model model;

    /** The sides on which the continuous layer has given values. */
    private final BitSet pinned = new BitSet();

    private final Space space;
    private final ComplexMatrix coefficients;

    /** On the mesh of a space of unknowns. */
    KnownLayers(Model model, Space unknowns, double tolerance) {
        this.model = model;
        Set<Point> pressed = new HashSet<>();
        int sides = model.contour().sides().size();
        IntStream.range(0, sides)
                .filter(side ->
                        model.given().drives(side) && !layer(side).flux().isZero() && !isUniform(side))
                .forEach(side -> pressed.addAll(ends(side)));
        Layout layout = new Layout(
                IntStream.range(0, sides).mapToObj(side -> kinds(side, pressed)).toList(), model.site());
        space = new Space(
                layout,
                unknowns.elements(),
                IntStream.range(0, unknowns.elements().size())
                        .map(e -> unknowns.elementDegree(e) + 1)
                        .toArray());
        Excitation excitation = new Excitation(model);
        coefficients = new ComplexMatrix(space.size(), excitation.columns());
        if (model.equations().stream().anyMatch(Equations::takesIncidentAsLayer)) {
            for (int column = 0; column < coefficients.columns(); column++) {
                coefficients.setBlock(
                        0,
                        column,
                        Loads.projection(
                                space,
                                excitation.dirichletData(column),
                                Demand.of(tolerance, model.wavenumber()),
                                model.workers()));
            }
        } else {
            ComplexMatrix own = new ComplexMatrix(space.size(), 1);
            project(own);
            pin(own);
            IntStream.range(0, coefficients.columns()).forEach(column -> coefficients.setBlock(0, column, own));
        }
    }

    private Layers layer(int side) {
        return model.equationsAt(side).forcing(side).map(Forcing::layer).orElse(Layers.NONE);
    }

    private boolean isUniform(int side) {
        Equations equations = model.equationsAt(side);
        return model.given().drives(side)
                && !layer(side).flux().isZero()
                && equations.obstacle().whole()
                && model.given().isUniform(equations.body());
    }

    private List<Point> ends(int side) {
        Segment segment = model.contour().sides().get(side).segment();
        return List.of(segment.start(), segment.end());
    }

    private List<Kind> kinds(int side, Set<Point> pressed) {
        Face face = model.partition().faces().get(side);
        BiFunction<Integer, Layers, Kind> known =
                (order, layer) -> new Kind(Unknown.of(order, layer, Layers.NONE, 0), face.front(), face.back());
        if (model.equationsAt(side).takesIncidentAsLayer()) {
            return List.of(known.apply(0, Layers.of(0, 1)));
        }
        if (isUniform(side)) {
            return List.of(known.apply(0, layer(side)).asUniform());
        }
        List<Kind> kinds = new ArrayList<>();
        if (model.given().drives(side) && !layer(side).value().isZero()) {
            kinds.add(known.apply(0, layer(side)));
        }
        if (ends(side).stream().anyMatch(pressed::contains)) {
            if (layer(side).flux().isZero()) {
                model.layout().kindsOn(side).stream()
                        .filter(Kind::continuous)
                        .findFirst()
                        .map(Kind::asKnown)
                        .ifPresent(kinds::add);
            } else {
                pinned.set(side);
                kinds.add(known.apply(1, layer(side)));
            }
        }
        return kinds;
    }

    /** Sets the discontinuous layers. */
    private void project(ComplexMatrix own) {
        List<List<GivenValues.Sample>> rules = model.given().on(space);
        for (int panel = 0; panel < space.panels(); panel++) {
            if (!space.continuous(panel)) {
                List<Complex> moments = Forces.moments(
                        rules.get(space.elementOf(panel)), space.degree(panel), GivenValues.Sample::value);
                for (int k = 0; k < moments.size(); k++) {
                    own.set(space.function(panel, k), 0, moments.get(k).times(2 * k + 1));
                }
            }
        }
    }

    /** Sets the continuous layer: its hats by least squares, and then the rest of each element. */
    private void pin(ComplexMatrix own) {
        Complex[] lacking = new Complex[2 * space.panels()];
        Arrays.setAll(
                lacking, end -> model.given().pressure(space.element(end / 2).side()));
        int[] hats = IntStream.range(0, space.size()).filter(space::isHat).toArray();
        boolean changed = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && changed; sweep++) {
            changed = false;
            for (int hat : hats) {
                changed |= relax(hat, own, lacking);
            }
        }
        for (int panel = 0; panel < space.panels(); panel++) {
            Complex mean = lacking[2 * panel].plus(lacking[2 * panel + 1]).times(-0.5);
            Complex tilt = lacking[2 * panel].minus(lacking[2 * panel + 1]).times(0.5);
            for (int shape = 2; isPinned(panel) && shape <= space.degree(panel); shape++) {
                own.set(space.function(panel, shape), 0, (shape % 2 == 0 ? mean : tilt).times(4 * shape - 2));
            }
        }
    }

    private boolean isPinned(int panel) {
        return space.continuous(panel) && pinned.get(space.element(panel).side());
    }

    /** Adds to a hat the mean of what its pinned ends lack, and tells whether that was more than round-off. */
    private boolean relax(int hat, ComplexMatrix own, Complex[] lacking) {
        int[] terms = IntStream.range(0, space.terms(hat))
                .filter(term -> isPinned(space.panel(hat, term)))
                .toArray();
        Complex step = Complex.ZERO;
        for (int term : terms) {
            step = step.plus(lacking[2 * space.panel(hat, term) + space.shape(hat, term)].times(
                    (double) space.sign(hat, term) / terms.length));
        }
        for (int term : terms) {
            int end = 2 * space.panel(hat, term) + space.shape(hat, term);
            lacking[end] = lacking[end].minus(step.times(space.sign(hat, term)));
        }
        own.set(hat, 0, own.get(hat, 0).plus(step));
        return step.abs() > 1e-16 * own.get(hat, 0).abs();
    }

    /** Their basis. */
    Space space() {
        return space;
    }

    /** Theirs in that basis, a column for each solve. */
    ComplexMatrix coefficients() {
        return coefficients;
    }
}
