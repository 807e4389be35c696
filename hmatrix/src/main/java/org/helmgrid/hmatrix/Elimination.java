package org.helmgrid.hmatrix;

import java.util.Optional;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.helmgrid.api.algebra.Resources;

/**
 * One step of a factorisation. A front's redundant unknowns r act on the rest of the matrix as the combination T of its
 * kept unknowns s does. In the variables x̃ₛ = xₛ + Txᵣ they no longer act on it at all, and are eliminated within the
 * front. Immutable.
 */
final class Elimination {
    /** Beyond this growth of the entries, the unknowns are left to a larger front that has more pivots to choose from. */
    private static final double MOST_GROWTH = 1e4;

    final int[] kept;
    final int[] redundant;
    private final Resources resources;
    private final LoopChoice loops;
    private final RealMatrix minusT;
    private final RealMatrix minusTransposedT;
    /** Xᵣᵣ⁻¹, where X is the front in the new variables. */
    private final LinearOperator pivot;
    /** Xₛᵣ. */
    private final ComplexMatrix upper;
    /** Xᵣᵣ⁻¹Xᵣₛ. */
    private final ComplexMatrix lower;

    /** An elimination with the Schur complement that it leaves on the kept unknowns. */
    record Outcome(Elimination step, ComplexMatrix rest) {}

    private Elimination(ClusterBasis split, ComplexMatrix a, ComplexMatrix keptBlock, HMatrix owner) {
        resources = owner.resources;
        loops = owner.loops;
        kept = split.skeleton;
        redundant = split.redundant;
        minusT = split.matrix().select(redundant);
        for (int i = 0; i < minusT.values.length; i++) {
            minusT.values[i] = -minusT.values[i];
        }
        minusTransposedT = minusT.transpose();
        upper = Indices.select(a, kept, redundant);
        ComplexMatrix across = minusTransposedT.addTimes(keptBlock, Indices.select(a, redundant, kept), loops);
        ComplexMatrix inner = minusTransposedT.addTimes(upper, Indices.select(a, redundant, redundant), loops);
        minusT.addAfter(across, inner, loops);
        minusT.addAfter(keptBlock, upper, loops);
        pivot = Pivoting.invert(inner, resources);
        lower = pivot.apply(across);
    }

    /** Eliminates the redundant columns of an interpolating basis from A, unless that would be unstable. */
    static Optional<Outcome> attempt(ClusterBasis split, ComplexMatrix a, HMatrix owner) {
        Resources resources = owner.resources;
        ComplexMatrix rest = Indices.select(a, split.skeleton, split.skeleton);
        Elimination step;
        try {
            step = new Elimination(split, a, rest, owner);
        } catch (ArithmeticException singular) {
            return Optional.empty();
        }
        resources.backend().addProduct(-1, step.upper, step.lower, rest, resources.workers());
        return largest(rest) <= MOST_GROWTH * largest(a) ? Optional.of(new Outcome(step, rest)) : Optional.empty();
    }

    /** The largest real or imaginary part, in magnitude; not a number if one of them is not. */
    static double largest(ComplexMatrix a) {
        double largest = 0;
        for (int i = 0; i < a.re().length; i++) {
            largest = Math.max(largest, Math.max(Math.abs(a.re()[i]), Math.abs(a.im()[i])));
        }
        return largest;
    }

    /** Turns the kept part of a right-hand side into that of the Schur complement. Returns Xᵣᵣ⁻¹b̃ᵣ. */
    ComplexMatrix forward(ComplexMatrix keptPart, ComplexMatrix redundantPart) {
        ComplexMatrix partial = pivot.apply(minusTransposedT.addTimes(keptPart, redundantPart, loops));
        resources.backend().addProduct(-1, upper, partial, keptPart, resources.workers());
        return partial;
    }

    /** The solution on the whole front, from that of the Schur complement and what {@link #forward} returned. */
    ComplexMatrix backward(ComplexMatrix keptPart, ComplexMatrix partial) {
        resources.backend().addProduct(-1, lower, keptPart, partial, resources.workers());
        ComplexMatrix whole = new ComplexMatrix(kept.length + redundant.length, partial.columns());
        Indices.add(minusT.addTimes(partial, keptPart, loops), whole, kept);
        Indices.add(partial, whole, redundant);
        return whole;
    }
}
