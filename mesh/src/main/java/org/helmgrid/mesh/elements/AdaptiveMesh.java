package org.helmgrid.mesh.elements;

import static org.helmgrid.mesh.elements.Cell.GRADING;
import static org.helmgrid.mesh.elements.Cell.HIGHEST_AT_CORNER;
import static org.helmgrid.mesh.elements.Cell.HIGHEST_CHECK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.helmgrid.api.internal.Element;

/**
 * A mesh for an accuracy, as {@link MeshDesign} makes the first. Each element has two degrees: a <em>check</em> degree that is
 * predicted to suffice, and a higher one on which the problem is solved. The difference of the two solutions estimates the
 * error. Immutable.
 */
public final class AdaptiveMesh {
    /** About what one step, a degree or a layer of grading, gains on an element's share of the error. */
    private static final double GAIN = 6;
    /** That gain is a guess, so no element takes more steps before the next solve has shown what they brought. */
    private static final int MOST_STEPS = 4;
    /** The outputs' kernels are missed by about the root of the accuracy on any element; at least by this share of it. */
    private static final double LEAST_KERNEL_ERROR = 0.1;

    private final ErrorModel model;
    private final List<Cell> cells;

    AdaptiveMesh(ErrorModel model, List<Cell> cells) {
        this.model = model;
        this.cells = cells;
    }

    /** The elements with the degrees to solve on. */
    public Mesh mesh() {
        return new Mesh(
                cells.stream().map(Cell::element).toList(),
                cells.stream().mapToInt(Cell::degree).toArray());
    }

    /** An element's check degree. */
    public int checkDegree(int element) {
        return cells.get(element).check();
    }

    /** The predicted error from corners in elements whose two degrees are too close to show it. */
    public double hiddenError() {
        return cells.stream().mapToDouble(Cell::hiddenError).max().orElse(0);
    }

    /**
     * A finer mesh, in which the largest shares of the error are cut down to a common ceiling.
     *
     * @param tails for each element, the norm of the solution's part above the check degree, over the whole norm
     * @param reduction the factor below 1 by which the error should fall
     */
    public AdaptiveMesh refine(double[] tails, double reduction) {
        double[] shares = IntStream.range(0, cells.size())
                .mapToDouble(e -> share(cells.get(e), tails[e]))
                .toArray();
        double ceiling = ceiling(shares, reduction * Arrays.stream(shares).sum());
        List<Cell> finer = new ArrayList<>();
        for (int e = 0; e < shares.length; e++) {
            if (shares[e] > ceiling) {
                double steps = Math.ceil(Math.log(shares[e] / ceiling) / Math.log(GAIN));
                finer.addAll(improved(cells.get(e), (int) Math.min(MOST_STEPS, steps)));
            } else {
                finer.add(cells.get(e));
            }
        }
        return new AdaptiveMesh(model, finer);
    }

    /** What the element misses of the solution, times what it misses of the outputs' kernels. */
    private double share(Cell cell, double tail) {
        double atReceiver = model.on(cell.element()).receiverError(cell.check());
        return tail * (tail + LEAST_KERNEL_ERROR * Math.sqrt(model.accuracy()) + atReceiver);
    }

    /** About the highest value to which the shares must be clipped, for their sum to fall that far. */
    private static double ceiling(double[] shares, double sum) {
        return DoubleStream.iterate(Arrays.stream(shares).max().orElse(0), ceiling -> ceiling / 1.5)
                .filter(ceiling -> !(Arrays.stream(shares)
                                .map(share -> Math.min(share, ceiling))
                                .sum()
                        > sum))
                .findFirst()
                .orElseThrow();
    }

    private List<Cell> improved(Cell cell, int steps) {
        Element element = cell.element();
        boolean atStart = model.endsInCorner(element, false);
        boolean atEnd = model.endsInCorner(element, true);
        if (Cell.divisible(element, steps)) {
            // Between two corners, as on a polygon of many sides, a low degree is raised first.
            if (atStart != atEnd || (atStart && cell.check() >= HIGHEST_AT_CORNER)) {
                return graded(cell, steps, atStart, atEnd);
            }
            // Slow convergence without waves means a singularity nearby, which halving outruns.
            boolean slow = steps > 2 && model.halfPhase(element) < cell.check() / 4.0;
            if (slow || cell.check() + steps > HIGHEST_CHECK) {
                return element.divide(2).stream()
                        .map(half -> Cell.smooth(half, Math.max(cell.check(), 1), model.on(half), 0))
                        .toList();
            }
        }
        int check = Math.min(HIGHEST_CHECK, cell.check() + steps);
        Prediction prediction = model.on(element);
        return List.of(
                atStart || atEnd
                        ? Cell.atCorner(element, check, prediction)
                        : Cell.smooth(element, check, prediction, 0));
    }

    /** With that many more layers towards its corners, whose degrees fall by one from layer to layer. */
    private List<Cell> graded(Cell cell, int layers, boolean atStart, boolean atEnd) {
        double[] cuts = DoubleStream.concat(
                        IntStream.rangeClosed(1, atStart ? layers : 0).mapToDouble(layer -> Math.pow(GRADING, layer)),
                        IntStream.rangeClosed(1, atEnd ? layers : 0).mapToDouble(layer -> 1 - Math.pow(GRADING, layer)))
                .sorted()
                .toArray();
        List<Cell> pieces = new ArrayList<>();
        for (Element piece : cell.element().split(cuts)) {
            if (model.endsInCorner(piece, false) || model.endsInCorner(piece, true)) {
                pieces.add(Cell.atCorner(piece, Math.min(cell.check(), HIGHEST_AT_CORNER + 1), model.on(piece)));
            } else {
                int depth = (int)
                        Math.round(Math.log(piece.length() / cell.element().length()) / Math.log(GRADING));
                int check = Math.max(1, Math.min(HIGHEST_CHECK, cell.check() + layers - depth));
                pieces.add(Cell.smooth(piece, check, model.on(piece), 0));
            }
        }
        return pieces;
    }
}
