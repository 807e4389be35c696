package org.helmgrid.mesh.elements;

import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Node;

/**
 * An element of an {@link AdaptiveMesh}, with the limits that all cells keep.
 *
 * @param check the degree that is predicted to suffice
 * @param degree the higher one on which the problem is solved
 * @param hiddenError the predicted error of a corner at its end that the two degrees are too close to show
 */
record Cell(Element element, int check, int degree, double hiddenError) {
    /** The ratio of geometric grading. */
    static final double GRADING = 0.2;

    static final int HIGHEST_CHECK = 19;
    /** Beyond this check degree, grading serves a corner better. */
    static final int HIGHEST_AT_CORNER = 2;
    /** Where soft meets hard at a cusp the error is the root of the length, so this allows 1e-12. */
    private static final double SHORTEST = 1e-26;
    /** A node is rounded in proportion to its distance from its side's end. An element of this share keeps two digits. */
    private static final double RESOLUTION = 2e-14;

    /**
     * Away from corners one more degree gains enough for a far field. What it changes at a receiver is one product of two
     * coefficients, either of which may vanish by chance, so that takes two, as a kink does. Where two would double the unknowns, they are kept
     * for the elements beside the receiver.
     */
    static Cell smooth(Element element, int check, Prediction prediction, double hiddenError) {
        boolean two = prediction.kinked() || (check >= 3 ? prediction.hasReceiver() : prediction.besideReceiver());
        return new Cell(element, check, check + (two ? 2 : 1), hiddenError);
    }

    /** A corner's error falls as a power of the degree, so it takes twice the terms to show it, while those are few. */
    static Cell atCorner(Element element, int check, Prediction prediction) {
        return check <= HIGHEST_AT_CORNER + 1
                ? new Cell(element, check, 2 * check + 1, 0)
                : smooth(element, check, prediction, 0);
    }

    /** Whether an element is long enough for that many layers of grading. */
    static boolean divisible(Element element, int layers) {
        Node node = element.start();
        double shortest = Math.max(SHORTEST, RESOLUTION * Math.hypot(node.dx(), node.dy()));
        return element.length() * Math.pow(GRADING, layers) > shortest;
    }
}
