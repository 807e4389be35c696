package org.helmgrid.pipeline;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/** A discretisation fixed by the user, in place of one chosen for an accuracy. Immutable: each {@code with} makes a copy. */
public final class MeshOptions {
    /** The highest polynomial degree. */
    public static final int MAX_DEGREE = 30;

    private final int elements;
    private final double size;
    private final int degree;
    private final boolean graded;
    private final int coarseElements;

    private MeshOptions(int elements, double size, int degree, boolean graded, int coarseElements) {
        this.elements = elements;
        this.size = size;
        this.degree = degree;
        this.graded = graded;
        this.coarseElements = coarseElements;
    }

    /** That many elements in all, met exactly where the sides allow it; degree 0, no grading. */
    public static MeshOptions ofElements(int elements) {
        return new MeshOptions(Checks.atLeast("mesh.elements", 1, elements), 0, 0, false, 0);
    }

    /** Elements no longer than that, before any grading, in the problem's unit; degree 0, no grading. */
    public static MeshOptions ofSize(double size) {
        return new MeshOptions(0, Checks.positive("mesh.size", size), 0, false, 0);
    }

    /** With polynomials of that degree. Unknowns that must be continuous take one degree more. */
    public MeshOptions withDegree(int value) {
        Checks.require(value >= 0 && value <= MAX_DEGREE, "mesh.degree must be from 0 to " + MAX_DEGREE, value);
        return new MeshOptions(elements, size, value, graded, coarseElements);
    }

    /** With elements that shrink towards corners and the ends of screens, or without. */
    public MeshOptions withGrading(boolean toCorners) {
        return new MeshOptions(elements, size, degree, toCorners, coarseElements);
    }

    /** With multigrid coarsening until at most that many elements are left, whatever the wavenumber. */
    public MeshOptions withCoarseElements(int value) {
        return new MeshOptions(elements, size, degree, graded, Checks.atLeast("mesh.coarse_elements", 1, value));
    }

    /** The number of elements, unless a size was given. */
    public OptionalInt elements() {
        return elements > 0 ? OptionalInt.of(elements) : OptionalInt.empty();
    }

    /** The element size, unless a number was given. */
    public OptionalDouble size() {
        return size > 0 ? OptionalDouble.of(size) : OptionalDouble.empty();
    }

    /** The polynomial degree. */
    public int degree() {
        return degree;
    }

    /** Whether elements shrink towards corners. */
    public boolean graded() {
        return graded;
    }

    /** The size of the coarsest multigrid level, unless the wavenumber chooses it. */
    public OptionalInt coarseElements() {
        return coarseElements > 0 ? OptionalInt.of(coarseElements) : OptionalInt.empty();
    }
}
