package org.helmgrid.pipeline;

import java.util.List;
import org.helmgrid.api.algebra.Eigenpair;

/**
 * The eigenpairs of the Laplace single layer Λ on piecewise constants, in two inner products. In L² the rough functions
 * have the smallest eigenvalues, which defeats a smoother; in the weak inner product they have the largest.
 *
 * <p>Both lists ascend. Each vector holds a function's value on every element, belongs to the receiver, and is scaled so
 * that Σ lᵢθᵢ² = 1 with the lengths given here.
 *
 * @param lengths of the elements, along each body in turn, in multiples of {@code unit}
 * @param unit the length, in the problem's own unit, that counts as 1 in Λ and in u − u″
 * @param plain the solutions of Λθ = λHθ, with H = diag(l)
 * @param weak the solutions of ΛAy = λHy as θ = Ay, with A the finite-difference matrix of u − u″
 * @param backend the name of the dense backend that found them
 */
public record Spectrum(List<Double> lengths, double unit, List<Eigenpair> plain, List<Eigenpair> weak, String backend) {
    /** If the problem fixes no mesh, no element is longer than all boundaries together over this number. */
    public static final int DEFAULT_ELEMENTS = 300;

    /** The most elements, since the work grows as their cube. */
    public static final int MAX_ELEMENTS = 2500;

    /** Copies the lists. */
    public Spectrum {
        lengths = List.copyOf(lengths);
        plain = List.copyOf(plain);
        weak = List.copyOf(weak);
    }
}
