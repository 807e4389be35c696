package org.helmgrid.mesh.elements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Resolution;

/**
 * A mesh and degrees chosen for an accuracy. Each element has two degrees: a <em>check</em> degree that is predicted to
 * suffice, and a higher one on which the problem is solved. The difference of the two solutions estimates the error.
 * Immutable.
 */
public final class AdaptiveMesh {
    /** The ratio of geometric grading. */
    private static final double GRADING = 0.2;

    private static final int HIGHEST_CHECK = 19;
    /** Beyond this degree, grading serves a corner better. */
    private static final int HIGHEST_AT_CORNER = 2;

    /** The factor on the predicted amplitude of a corner that the check cannot see. */
    private static final double HIDDEN_MARGIN = 3;

    private static final double SHORTEST = 1e-14;
    /** What one step of refinement gains, as a factor on an element's share of the error. */
    private static final double GAIN = 6;

    private final ErrorModel model;
    private final double accuracy;
    private final List<Cell> cells = new ArrayList<>();

    private record Cell(Element element, int check, int degree, double hidden) {}

    private AdaptiveMesh(ErrorModel model, double accuracy) {
        this.model = model;
        this.accuracy = accuracy;
    }

    /** The mesh that the error model predicts. */
    public static AdaptiveMesh design(Contour contour, Goal goal) {
        Outlines outlines = new Outlines(contour, goal.accuracy());
        AdaptiveMesh mesh = new AdaptiveMesh(new ErrorModel(contour, goal, outlines.pinches), goal.accuracy());
        double widest = mesh.widestHalfPhase();
        for (Element element : outlines.elements) {
            element.divide((int) Math.max(1, Math.ceil(mesh.model.halfPhase(element) / widest)))
                    .forEach(mesh::place);
        }
        return mesh;
    }

    private double widestHalfPhase() {
        double phase = HIGHEST_CHECK;
        while (Resolution.waveDegree(-Math.log(accuracy) / 2 - 1, phase) > HIGHEST_CHECK) {
            phase *= 0.97;
        }
        return phase;
    }

    private void place(Element element) {
        ErrorModel.Local local = model.on(element);
        int check = 0;
        while (check <= HIGHEST_CHECK && !local.smoothPartSuffices(check)) {
            check++;
        }
        boolean divisible = element.length() * GRADING > SHORTEST;
        boolean rough = false;
        for (boolean atEnd : new boolean[] {false, true}) {
            // A high degree is checked against one only slightly lower, which would hide most of a corner's error.
            if (!local.cornerSuffices(atEnd, check, HIDDEN_MARGIN)) {
                if (divisible
                        && (check > HIGHEST_AT_CORNER || !local.cornerSuffices(atEnd, HIGHEST_AT_CORNER - 1, 1))) {
                    element.split(atEnd ? 1 - GRADING : GRADING).forEach(this::place);
                    return;
                }
                check += local.cornerSuffices(atEnd, check, 1) ? 0 : 1;
                rough = true;
            }
        }
        if (check > HIGHEST_CHECK && divisible) {
            element.split(local.trouble(GRADING)).forEach(this::place);
        } else {
            double hidden = rough
                    ? 0
                    : Math.max(
                            local.cornerError(false, check, HIDDEN_MARGIN),
                            local.cornerError(true, check, HIDDEN_MARGIN));
            cells.add(new Cell(element, check, degree(local, check, rough), hidden));
        }
    }

    private void add(Element element, int check, boolean rough) {
        cells.add(new Cell(element, check, degree(model.on(element), check, rough), 0));
    }

    /** Beside a receiver the error falls so slowly that one degree would show too little of it. */
    private static int degree(ErrorModel.Local local, int check, boolean rough) {
        return rough && check <= HIGHEST_AT_CORNER + 1
                ? 2 * check + 1
                : check + (check >= 3 && local.besideReceiver() ? 2 : 1);
    }

    /** The predicted error from corners in elements whose two degrees are too close to show it. */
    public double hiddenError() {
        return cells.stream().mapToDouble(Cell::hidden).max().orElse(0);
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

    /**
     * A finer mesh.
     *
     * @param misses for each element, the norm of the solution's part above the check degree, over the whole norm
     * @param reduction the factor below 1 by which the error should fall
     */
    public AdaptiveMesh refine(double[] misses, double reduction) {
        double[] shares = new double[cells.size()];
        Arrays.setAll(
                shares,
                e -> misses[e]
                        * (misses[e]
                                + 0.1 * Math.sqrt(accuracy)
                                + model.on(cells.get(e).element())
                                        .receiverError(cells.get(e).check())));
        double wanted = reduction * Arrays.stream(shares).sum();
        double ceiling = Arrays.stream(shares).max().orElse(0);
        while (ceiling > 0 && sumUnder(shares, ceiling) > wanted) {
            ceiling /= 1.5;
        }
        AdaptiveMesh finer = new AdaptiveMesh(model, accuracy);
        for (int e = 0; e < shares.length; e++) {
            if (shares[e] > ceiling) {
                finer.improve(cells.get(e), (int)
                        Math.min(4, Math.ceil(Math.log(shares[e] / ceiling) / Math.log(GAIN))));
            } else {
                finer.cells.add(cells.get(e));
            }
        }
        return finer;
    }

    private static double sumUnder(double[] shares, double ceiling) {
        return Arrays.stream(shares).map(share -> Math.min(share, ceiling)).sum();
    }

    private void improve(Cell cell, int steps) {
        Element element = cell.element();
        boolean divisible = element.length() * Math.pow(GRADING, steps) > SHORTEST;
        boolean atStart = model.corner(element, false) != null;
        boolean atEnd = model.corner(element, true) != null;
        if (divisible && (atStart || atEnd) && (atStart != atEnd || cell.check() >= HIGHEST_AT_CORNER)) {
            double[] cuts = IntStream.rangeClosed(-steps, steps)
                    .filter(layer -> layer < 0 ? atStart : layer > 0 && atEnd)
                    .mapToDouble(
                            layer -> Math.pow(GRADING, Math.abs(layer)) * (layer < 0 ? 1 : -1) + (layer < 0 ? 0 : 1))
                    .toArray();
            for (Element piece : element.split(cuts)) {
                boolean rough = model.corner(piece, false) != null || model.corner(piece, true) != null;
                int layers = (int) Math.round(Math.log(piece.length() / element.length()) / Math.log(GRADING));
                int check = Math.max(1, Math.min(HIGHEST_CHECK, cell.check() + steps - layers));
                add(piece, rough ? Math.min(cell.check(), HIGHEST_AT_CORNER + 1) : check, rough);
            }
        } else if (divisible
                && (cell.check() + steps > HIGHEST_CHECK
                        || (steps > 2 && model.halfPhase(element) < cell.check() / 4.0))) {
            // Slow convergence without waves means a singularity nearby, which halving outruns.
            element.divide(2).forEach(half -> add(half, Math.max(cell.check(), 1), false));
        } else {
            add(element, Math.min(HIGHEST_CHECK, cell.check() + steps), atStart || atEnd);
        }
    }
}
