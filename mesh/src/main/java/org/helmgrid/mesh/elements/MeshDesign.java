package org.helmgrid.mesh.elements;

import static org.helmgrid.mesh.elements.Cell.GRADING;
import static org.helmgrid.mesh.elements.Cell.HIGHEST_AT_CORNER;
import static org.helmgrid.mesh.elements.Cell.HIGHEST_CHECK;
import static org.helmgrid.mesh.elements.Prediction.UNSEEN_MARGIN;

import java.util.ArrayList;
import java.util.List;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.internal.Resolution;

/** Chooses the first mesh for a goal: each element gets the lowest degree that is predicted to suffice, or is cut. */
public final class MeshDesign {
    private final Outlines outlines;
    private final List<SideTraits> sides;
    private final ErrorModel model;
    /** The most that the highest check degree resolves. */
    private final double widestHalfPhase;

    /** Takes little time however short the waves are, so that a scene can be sized up before it is meshed. */
    public MeshDesign(Contour contour, Goal goal) {
        outlines = new Outlines(contour, goal.accuracy());
        sides = goal.sides();
        model = new ErrorModel(contour, goal, outlines);
        // The error is squared in the outputs, so half the digits do.
        double digits = -Math.log(goal.accuracy()) / 2 - 1;
        double phase = HIGHEST_CHECK;
        while (Resolution.waveDegree(digits, phase) > HIGHEST_CHECK) {
            phase *= 0.97;
        }
        widestHalfPhase = phase;
    }

    /** How many wavelengths the mesh must resolve, those of surface waves included. */
    public double wavelengths() {
        return outlines.elements.stream()
                .mapToDouble(model.surfaceWaves()::wavelengths)
                .sum();
    }

    /** About how many polynomials those waves take. */
    public double polynomialsForWaves() {
        int check = Prediction.ofWave(model.accuracy(), widestHalfPhase).smoothDegree(HIGHEST_CHECK);
        return Math.PI * wavelengths() / widestHalfPhase * (check + 2);
    }

    /** The mesh. */
    public AdaptiveMesh mesh() {
        List<Cell> cells = new ArrayList<>();
        for (Element outline : Kinks.cut(outlines.elements, sides)) {
            int pieces = (int) Math.max(1, Math.ceil(model.halfPhaseInMedium(outline) / widestHalfPhase));
            outline.divide(pieces).forEach(element -> place(element, cells));
        }
        return new AdaptiveMesh(model, cells);
    }

    private void place(Element element, List<Cell> cells) {
        Prediction prediction = model.on(element);
        boolean divisible = Cell.divisible(element, 1);
        int check = prediction.smoothDegree(HIGHEST_CHECK);
        boolean rough = false;
        for (boolean atEnd : new boolean[] {false, true}) {
            if (prediction.cornerSuffices(atEnd, check, UNSEEN_MARGIN)) {
                continue;
            }
            // A corner that matters must lie in an element of low degree, where doubling the terms shows its error.
            boolean lowDegreeSuffices =
                    check <= HIGHEST_AT_CORNER && prediction.cornerSuffices(atEnd, HIGHEST_AT_CORNER - 1, 1);
            if (divisible && !lowDegreeSuffices) {
                element.split(atEnd ? 1 - GRADING : GRADING).forEach(piece -> place(piece, cells));
                return;
            }
            check += prediction.cornerSuffices(atEnd, check, 1) ? 0 : 1;
            rough = true;
        }
        if (check > HIGHEST_CHECK && divisible) {
            cut(element, prediction).forEach(piece -> place(piece, cells));
        } else if (rough) {
            cells.add(Cell.atCorner(element, check, prediction));
        } else {
            double hidden = Math.max(
                    prediction.cornerError(false, check, UNSEEN_MARGIN),
                    prediction.cornerError(true, check, UNSEEN_MARGIN));
            cells.add(Cell.smooth(element, check, prediction, hidden));
        }
    }

    /** Cuts an element for which no degree suffices: towards a corner beside it, or else evenly. */
    private List<Element> cut(Element element, Prediction prediction) {
        if (model.besideCorner(element, false)) {
            return element.split(GRADING);
        }
        if (model.besideCorner(element, true)) {
            return element.split(1 - GRADING);
        }
        // A damped wave may reach only a part, so a long element is halved first.
        double pieces = Math.ceil(prediction.halfPhase() / widestHalfPhase);
        return element.divide(pieces > 2 && pieces <= 8 ? (int) pieces : 2);
    }
}
