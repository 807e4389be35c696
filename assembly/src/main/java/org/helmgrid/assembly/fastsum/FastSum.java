package org.helmgrid.assembly.fastsum;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.helmgrid.api.InputException;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.physics.GreenFunction;

/**
 * The field u(x) = Σ charge·g(|x − y|) + dipole·∂g/∂n_y of many sources y at many targets x, by an adaptive fast multipole
 * method in cylindrical waves. The work is about linear in the numbers of sources and targets and in the area of the
 * targets in square wavelengths. Thread-safe.
 */
public final class FastSum {
    /** Targets below which making the series of a source costs more than its kernel values. */
    private static final int FEW_TARGETS = 48;
    /** Pairs that take less time than the JIT needs for the series. */
    private static final long FEW_PAIRS = 500_000;

    /** Many, because boxes near the sources take far longer than others. */
    private static final int TASKS_PER_THREAD = 32;

    private FastSum() {}

    /**
     * The field at each target, as one column. The mirror of the Green's function is ignored. For a target strictly inside
     * the near zone of a group, or on one of its points, the near field takes the place of that group's points.
     *
     * @param tolerance bounds the error relative to Σ|charge| + Σ|dipole|/distance, down to rounding; where Im k &lt; 0,
     *     each term counts with its growth over the distance
     */
    public static ComplexMatrix evaluate(
            GreenFunction green,
            Sources sources,
            double[] x,
            double[] y,
            double tolerance,
            NearField near,
            Workers workers) {
        if (x.length != y.length || !(tolerance > 0 && tolerance < 1)) {
            throw new IllegalArgumentException(
                    "the targets need as many x as y, and the tolerance must lie between 0 and 1");
        }
        for (int t = 0; t < x.length; t++) {
            if (!(Math.abs(x[t]) < 1e150 && Math.abs(y[t]) < 1e150)) {
                throw new InputException("point " + (t + 1) + " lies at (" + x[t] + ", " + y[t]
                        + "); give finite coordinates below 1e150");
            }
        }
        ComplexMatrix field = new ComplexMatrix(x.length, 1);
        Supplier<DirectSum> direct = () -> new DirectSum(green, sources, near, field);
        if (x.length <= FEW_TARGETS || (long) x.length * sources.points() <= FEW_PAIRS) {
            int tasks = Math.min(x.length, TASKS_PER_THREAD * workers.threads());
            workers.forEach(tasks, task -> {
                DirectSum sum = direct.get();
                for (int t = (int) ((long) task * x.length / tasks); t < (task + 1L) * x.length / tasks; t++) {
                    for (int group = 0; group < sources.groups(); group++) {
                        sum.add(group, t, x[t], y[t]);
                    }
                }
                sum.flush();
            });
            return field;
        }
        Truncation truncation = new Truncation(green, tolerance);
        SourceTree root = SourceTree.of(sources);
        QuadPoints targets = new QuadPoints(x.clone(), y.clone());
        QuadPoints.Quad all = targets.box(0, x.length);
        prepare(root, all, truncation, workers);
        List<Descent.Visit> visits = List.of(new Descent.Visit(all, List.of(root), null, Double.POSITIVE_INFINITY));
        int share = x.length / (TASKS_PER_THREAD * workers.threads());
        while (!visits.isEmpty()) {
            List<Descent.Visit> round = visits;
            List<Descent.Visit> next = Collections.synchronizedList(new ArrayList<>());
            workers.forEach(round.size(), i -> {
                Descent descent = new Descent(truncation, targets, field, direct.get());
                if (round.get(i).box().count() > share) {
                    next.addAll(descent.step(round.get(i)));
                } else {
                    finish(descent, round.get(i), workers);
                }
            });
            visits = next;
        }
        return field;
    }

    private static void finish(Descent descent, Descent.Visit visit, Workers workers) {
        workers.checkCancelled();
        for (Descent.Visit part : descent.step(visit)) {
            finish(descent, part, workers);
        }
    }

    /** Makes the series of the lower clusters on all threads, which would otherwise queue for the same few locks. */
    private static void prepare(SourceTree root, QuadPoints.Quad targets, Truncation truncation, Workers workers) {
        List<SourceTree> lower = new ArrayList<>();
        Deque<SourceTree> open = new ArrayDeque<>(List.of(root));
        int share = root.points / (TASKS_PER_THREAD * workers.threads());
        while (!open.isEmpty()) {
            SourceTree cluster = open.pop();
            // A series longer than this is never the cheapest route.
            boolean useful = truncation.allowsExpansion(cluster.radius)
                    && truncation.modulus * cluster.radius < Math.min(cluster.points, targets.count());
            if (cluster.points > share || !useful) {
                open.addAll(cluster.children);
            } else {
                lower.add(cluster);
            }
        }
        workers.forEach(lower.size(), i -> lower.get(i).multipole(new Harmonics(truncation)));
    }
}
