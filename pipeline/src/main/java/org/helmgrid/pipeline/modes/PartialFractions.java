package org.helmgrid.pipeline.modes;

import java.util.ArrayList;
import java.util.List;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;

/** A rational matrix function as the sum of the terms c·bᵀ/(1 − μζ), where ζ is the wavenumber as one contour measures it. Immutable. */
final class PartialFractions {
    private final Pane contour;
    private final int width;
    private final List<Term> terms = new ArrayList<>();

    private record Term(Complex eigenvalue, ComplexMatrix numerator) {}

    /** Those of a function of {@link #local} wavenumbers, without what lies below that relative noise. */
    PartialFractions(Descriptor function, Pane contour, double noise) {
        this.contour = contour;
        width = function.input().columns();
        ComplexMatrix modal = function.reduced(noise);
        int order = modal.rows() - width;
        Diagonaliser.apply(modal, order);
        for (int k = 0; k < order; k++) {
            ComplexMatrix numerator = new ComplexMatrix(width, width);
            for (int j = 0; j < width; j++) {
                numerator.setBlock(0, j, Blocks.times(modal.get(k, order + j), modal.block(order, width, k, 1)));
            }
            terms.add(new Term(modal.get(k, k), numerator));
        }
    }

    /** ζ: the distance in radii from a point above the contour, which is no pole of a scene that gives no energy. */
    static Complex local(Pane contour, Complex wavenumber) {
        return wavenumber.minus(origin(contour)).times(1 / contour.radius());
    }

    private static Complex origin(Pane contour) {
        return contour.at(0.5, 1).plus(new Complex(0, contour.radius() / 2));
    }

    /** The value at a wavenumber. */
    ComplexMatrix at(Complex wavenumber) {
        Complex local = local(contour, wavenumber);
        ComplexMatrix sum = new ComplexMatrix(width, width);
        terms.forEach(term -> sum.add(
                1,
                Blocks.times(
                        Complex.ONE.over(Complex.ONE.minus(term.eigenvalue().times(local))), term.numerator())));
        return sum;
    }

    /** The poles within the contour. Those beyond only stand in for the rest of the function. */
    List<Pole> poles() {
        return terms.stream()
                .map(this::pole)
                .filter(pole -> contour.holds(pole.place()))
                .toList();
    }

    private Pole pole(Term term) {
        Complex offset = Complex.of(contour.radius()).over(term.eigenvalue());
        return new Pole(origin(contour).plus(offset), Blocks.times(offset.times(-1), term.numerator()));
    }
}
