package org.helmgrid.multigrid;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.StoredOperator;
import org.helmgrid.api.solver.Level;

/** The spaces and principal parts of a model with another operator, its Galerkin products, and other interiors. */
record AlteredLevel(Level model, StoredOperator operator, IntUnaryOperator interiors) implements Level {
    @Override
    public Optional<Coarser> coarser() {
        return model.coarser()
                .map(next -> new Coarser(
                        new AlteredLevel(next.level(), operator.coarsen(next.prolongation()), interiors),
                        next.prolongation()));
    }

    @Override
    public int interiorOf(int index) {
        return interiors.applyAsInt(index);
    }

    @Override
    public StoredOperator principalPart() {
        return model.principalPart();
    }

    @Override
    public Workers workers() {
        return model.workers();
    }

    @Override
    public int order(int index) {
        return model.order(index);
    }

    @Override
    public int degree(int index) {
        return model.degree(index);
    }

    @Override
    public double length(int index) {
        return model.length(index);
    }

    @Override
    public double mass(int index) {
        return model.mass(index);
    }

    @Override
    public int next(int index) {
        return model.next(index);
    }
}
