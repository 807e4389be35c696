package org.helmgrid.pipeline.model;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.helmgrid.api.InputException;
import org.helmgrid.api.geometry.Body;
import org.helmgrid.api.geometry.Side;
import org.helmgrid.api.physics.Boundary;

/**
 * A difference formula in one parameter, with the problems that it reads. Only shapes and coefficients are differenced
 * in this way, never solutions. Immutable.
 *
 * @param name the parameter's
 * @param step the distance between its values
 * @param terms whose weighted differences from the problem itself add up to the derivative
 */
public record Stencil(String name, double step, List<Term> terms) {
    /** The step over the parameter's size. Truncation then leaves about 1e-10, and so does round-off. */
    private static final double STEP = 1e-5;

    /** The size that a parameter is taken to have near zero. */
    private static final double LEAST_SIZE = 0.1;

    /** One problem of the formula, which lies so many steps away. */
    public record Term(int steps, double weight, Setup setup) {}

    /** The formula about a value: central, or one-sided where the problem is invalid on the other side. */
    public static Stencil of(Model model, String name, double value, DoubleFunction<Setup> problem) {
        double own = Math.max(Math.abs(value), LEAST_SIZE);
        Stencil first = of(name, value, STEP * own, problem);
        first.terms.forEach(term -> first.requireLike(model.setup(), term.setup()));
        double size = model.frame().size();
        double moved = first.farthest(model.setup()) / size;
        // A position may be tiny or huge beside the scene, whose size then says what a small step is.
        return moved > 30 * STEP || (moved > 0 && moved < STEP / 1000 && size > 100 * own)
                ? of(name, value, Math.min(STEP * Math.max(own, size), first.step * STEP / moved), problem)
                : first;
    }

    private static Stencil of(String name, double value, double wanted, DoubleFunction<Setup> problem) {
        // A power of two is added without rounding.
        double step = Math.scalb(1.0, Math.getExponent(wanted));
        Optional<Setup> up = valid(problem, value + step);
        Optional<Setup> down = valid(problem, value - step);
        if (up.isPresent() && down.isPresent()) {
            return new Stencil(
                    name, step, List.of(new Term(1, 0.5 / step, up.get()), new Term(-1, -0.5 / step, down.get())));
        }
        int way = up.isPresent() ? 1 : -1;
        try {
            return new Stencil(
                    name,
                    step,
                    List.of(
                            new Term(way, 2 * way / step, problem.apply(value + way * step)),
                            new Term(2 * way, -0.5 * way / step, problem.apply(value + 2 * way * step))));
        } catch (InputException e) {
            throw refusal(name, "the problem is invalid on either side of it (" + e.getMessage() + ")");
        }
    }

    private static Optional<Setup> valid(DoubleFunction<Setup> problem, double value) {
        try {
            return Optional.of(problem.apply(value));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private void requireLike(Setup base, Setup other) {
        if (!base.tone().equals(other.tone())
                || !base.drives().equals(other.drives())
                || !base.receivers().equals(other.receivers())
                || base.floor().isPresent() != other.floor().isPresent()
                || !base.period().equals(other.period())) {
            throw new InputException(
                    "the parameter " + name
                            + " changes the medium, a source or a receiver; a gradient covers only shapes and their conditions");
        }
        if (!sideCounts(base).equals(sideCounts(other))) {
            throw refusal("the least change of it alters the number of sides");
        }
    }

    private static Stream<Body> bodies(Setup setup) {
        return Stream.of(setup.bodies().stream(), setup.enclosure().stream(), setup.strips().stream())
                .flatMap(Function.identity());
    }

    private static List<Integer> sideCounts(Setup setup) {
        return bodies(setup).map(body -> body.sides().size()).toList();
    }

    private static List<Side> sides(Setup setup) {
        return bodies(setup).flatMap(body -> body.sides().stream()).toList();
    }

    /** About the longest way that any point goes in one step. */
    private double farthest(Setup base) {
        List<Side> from = sides(base);
        List<Side> to = sides(terms.get(0).setup());
        double farthest = 0;
        for (int side = 0; side < from.size(); side++) {
            for (double t : Displacement.probes(from.get(side).segment())) {
                farthest = Math.max(
                        farthest,
                        from.get(side)
                                .segment()
                                .at(t)
                                .distance(to.get(side).segment().at(t)));
            }
        }
        return farthest;
    }

    /** The same formula on the problem's own shapes. It has no terms if the parameter changes no condition. */
    public Stencil ofMaterials(Setup base) {
        boolean same = terms.stream()
                .allMatch(term -> term.setup().floor().equals(base.floor())
                        && conditions(term.setup()).equals(conditions(base)));
        return new Stencil(
                name,
                step,
                same
                        ? List.of()
                        : terms.stream()
                                .map(term -> new Term(term.steps(), term.weight(), clad(base, term.setup())))
                                .toList());
    }

    private static List<Boundary> conditions(Setup setup) {
        return sides(setup).stream().map(Side::boundary).toList();
    }

    /** The shapes of one problem with the conditions of another. */
    private static Setup clad(Setup shapes, Setup materials) {
        return new Setup(
                clad(shapes.bodies(), materials.bodies()),
                shapes.enclosure()
                        .map(walls -> clad(walls, materials.enclosure().orElseThrow())),
                clad(shapes.strips(), materials.strips()),
                shapes.tone(),
                materials.floor(),
                shapes.period(),
                shapes.drives(),
                shapes.receivers(),
                shapes.angles(),
                shapes.controls());
    }

    private static List<Body> clad(List<Body> shapes, List<Body> materials) {
        return IntStream.range(0, shapes.size())
                .mapToObj(i -> clad(shapes.get(i), materials.get(i)))
                .toList();
    }

    private static Body clad(Body shape, Body material) {
        return new Body(
                shape.name(),
                IntStream.range(0, shape.sides().size())
                        .mapToObj(i -> new Side(
                                shape.sides().get(i).segment(),
                                material.sides().get(i).boundary()))
                        .toList(),
                shape.closed());
    }

    /** The error for a value at which there is no derivative. */
    public InputException refusal(String reason) {
        return refusal(name, reason);
    }

    private static InputException refusal(String name, String reason) {
        return new InputException("the parameter " + name + " has no gradient at this value, since " + reason
                + "; give it another value, or write the scene so that what touches moves together");
    }
}
