package org.helmgrid.pipeline.solve;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.StoredOperator;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.solver.Level;
import org.helmgrid.assembly.background.Green;
import org.helmgrid.assembly.space.Basis;
import org.helmgrid.assembly.space.Chains;
import org.helmgrid.assembly.space.Coarsening;
import org.helmgrid.assembly.space.Space;
import org.helmgrid.pipeline.model.Controls;
import org.helmgrid.pipeline.model.Model;
import org.jspecify.annotations.Nullable;

/** A space with its Galerkin operator. Coarser levels first halve the degrees, then merge elements in pairs. */
public final class GalerkinLevel implements Level {
    /** So few elements are solved directly in less time than another level would take. */
    private static final int FEW_ELEMENTS = 24;
    /** κH on the coarsest level. */
    private static final double LONGEST_PHASE = 1;

    private final Model model;
    private final Space space;
    private final StoredOperator operator;
    private final Supplier<StoredOperator> principalSource;
    private @Nullable StoredOperator principalPart;
    private boolean coarsened;
    private @Nullable Coarser coarser;
    private int @Nullable [] next;

    GalerkinLevel(Model model, Space space, StoredOperator operator, Supplier<StoredOperator> principalSource) {
        this.model = model;
        this.space = space;
        this.operator = operator;
        this.principalSource = principalSource;
    }

    /** The level of an operator that is its own principal part. */
    public static Level of(Model model, Space space, StoredOperator operator) {
        return new GalerkinLevel(model, space, operator, () -> operator);
    }

    /** Its basis. */
    public Space space() {
        return space;
    }

    @Override
    public StoredOperator operator() {
        return operator;
    }

    @Override
    public StoredOperator principalPart() {
        if (principalPart == null) {
            principalPart = principalSource.get();
        }
        return principalPart;
    }

    @Override
    public Optional<Coarser> coarser() {
        if (!coarsened) {
            coarsened = true;
            coarser = lowerDegrees()
                    .or(this::mergedElements)
                    .map(step -> new Coarser(restrictedTo(step), step.prolongation()))
                    .orElse(null);
        }
        return Optional.ofNullable(coarser);
    }

    /** The level on a subspace. */
    GalerkinLevel restrictedTo(Coarsening step) {
        return new GalerkinLevel(
                model,
                step.space(),
                operator.coarsen(step.prolongation()),
                () -> principalPart().coarsen(step.prolongation()));
    }

    private Optional<Coarsening> lowerDegrees() {
        IntUnaryOperator halved = e -> {
            Element element = space.elements().get(e);
            double phase = model.wavenumberAt(element.side()) * element.length();
            int resolving = fixedCoarseElements().isPresent() ? 0 : (int) Math.ceil(phase / LONGEST_PHASE) - 1;
            return Math.min(space.elementDegree(e), Math.max(space.elementDegree(e) / 2, resolving));
        };
        boolean lower = IntStream.range(0, space.elements().size())
                .anyMatch(e -> halved.applyAsInt(e) < space.elementDegree(e));
        return lower ? Optional.of(Coarsening.ofDegrees(space, halved)) : Optional.empty();
    }

    private Optional<Coarsening> mergedElements() {
        int elements = space.elements().size();
        if (elements <= fixedCoarseElements().orElse(FEW_ELEMENTS)) {
            return Optional.empty();
        }
        double wavenumber =
                model.regions().greens().stream().mapToDouble(Green::rate).max().orElseThrow();
        Coarsening step = Coarsening.ofPairs(
                space, fixedCoarseElements().isPresent() ? Double.POSITIVE_INFINITY : LONGEST_PHASE / wavenumber);
        return step.space().size() > 0 && step.space().size() < 0.85 * space.size()
                ? Optional.of(step)
                : Optional.empty();
    }

    private OptionalInt fixedCoarseElements() {
        return model.controls().mesh().map(Controls.Grid::coarseElements).orElse(OptionalInt.empty());
    }

    @Override
    public Workers workers() {
        return model.workers();
    }

    @Override
    public int order(int index) {
        return space.kind(space.panel(index, 0)).unknown().order();
    }

    @Override
    public int degree(int index) {
        return space.functionDegree(index);
    }

    @Override
    public double length(int index) {
        double length = 0;
        for (int term = 0; term < space.terms(index); term++) {
            length += space.element(space.panel(index, term)).length();
        }
        return length;
    }

    @Override
    public double mass(int index) {
        return length(index) * Basis.mass(space.continuous(space.panel(index, 0)), space.shape(index, 0));
    }

    @Override
    public int next(int index) {
        if (next == null) {
            next = Chains.following(space);
        }
        return next[index];
    }

    @Override
    public int interiorOf(int index) {
        return space.isHat(index) || degree(index) == 0 ? -1 : space.panel(index, 0);
    }
}
