package org.helmgrid.pipeline.gradient;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.helmgrid.api.Complex;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.internal.Element;
import org.helmgrid.api.physics.Condition;
import org.helmgrid.assembly.background.Green;
import org.helmgrid.assembly.quadrature.Demand;
import org.helmgrid.assembly.space.Kind;
import org.helmgrid.pipeline.model.Displacement;
import org.helmgrid.pipeline.model.Face;
import org.helmgrid.pipeline.model.Model;

/**
 * The derivative of the field at receivers as the mesh moves and its densities go with it. One pass over the pairs of
 * elements finds the {@link Stresses}, whatever the number of parameters.
 */
public final class ShapeDerivative {
    /** The pass is split into so many tasks on any machine, so that its round-off is the same on all. */
    private static final int TASKS = 16;

    /** The most pairs in one pass, which bounds its memory. */
    private static final int BATCH = 32;

    /** The errors of velocities and of tables do not average out as those of rules do, so they get this share of the tolerance. */
    private static final double SMOOTH_SHARE = 1e-3;

    private final Model model;
    private final Pairings pairings;
    private final MeshMotion motion;
    private final int parameters;
    private final double tolerance;

    private ShapeDerivative(Model model, Pairings pairings, List<Displacement> parameters, double tolerance) {
        this.model = model;
        this.pairings = pairings;
        this.parameters = parameters.size();
        this.tolerance = tolerance;
        motion = new MeshMotion(model, pairings.solutions().space().elements(), parameters, SMOOTH_SHARE * tolerance);
    }

    /** A row for each pair and a column for each parameter, with integrals to that relative tolerance. */
    public static ComplexMatrix of(Model model, Pairings pairings, List<Displacement> parameters, double tolerance) {
        ShapeDerivative pass = new ShapeDerivative(model, pairings, parameters, tolerance);
        List<Pairings.Pair> pairs = pairings.pairs();
        ComplexMatrix all = new ComplexMatrix(pairs.size(), parameters.size());
        for (int from = 0; from < pairs.size(); from += BATCH) {
            all.setBlock(from, 0, pass.of(new SheetColumns(pairs.subList(from, Math.min(pairs.size(), from + BATCH)))));
        }
        return all;
    }

    private ComplexMatrix of(SheetColumns columns) {
        List<Element> elements = pairings.solutions().space().elements();
        Map<Integer, List<Sheet>> byRegion = new TreeMap<>();
        for (int e = 0; e < elements.size(); e++) {
            Face face = model.partition().faces().get(elements.get(e).side());
            for (int region :
                    face.back() == Kind.NOWHERE ? List.of(face.front()) : List.of(face.front(), face.back())) {
                byRegion.computeIfAbsent(region, key -> new ArrayList<>())
                        .add(new Sheet(model, pairings, columns, e, region, motion.degree(e)));
            }
        }
        ComplexMatrix[] shares = new ComplexMatrix[TASKS];
        model.workers().forEach(TASKS, task -> {
            Stresses stresses = new Stresses(columns.pairs().size());
            byRegion.forEach((region, sheets) -> add(region, sheets, task, columns, stresses));
            shares[task] = stresses.work(motion, parameters);
        });
        return Arrays.stream(shares).reduce((sum, share) -> sum.add(1, share)).orElseThrow();
    }

    /** One task's share of the sheets of a region, each with itself and all before it. */
    private void add(int region, List<Sheet> sheets, int task, SheetColumns columns, Stresses stresses) {
        Green green = model.regions(SMOOTH_SHARE * tolerance).of(region);
        Complex robin = model.site()
                .floor()
                .map(Condition::robin)
                .orElse(Complex.ZERO)
                .times(model.partition().regions().get(region).medium().density());
        List<Jets> terms =
                green.terms().stream().map(term -> new Jets(green, term, robin)).toList();
        Demand demand = Demand.of(tolerance, green.rate());
        SheetStresses alone = new SheetStresses(model, columns, stresses);
        PairStresses together = new PairStresses(columns, stresses);
        for (int i = task; i < sheets.size(); i += TASKS) {
            model.workers().checkCancelled();
            Sheet sheet = sheets.get(i);
            if (sheet.motion >= 0) {
                alone.add(sheet, terms, demand);
            }
            for (Sheet other : sheets.subList(0, i + 1)) {
                if (sheet.motion >= 0 || other.motion >= 0) {
                    terms.forEach(jets -> together.add(sheet, other, jets, demand));
                }
            }
        }
        together.finish();
    }
}
