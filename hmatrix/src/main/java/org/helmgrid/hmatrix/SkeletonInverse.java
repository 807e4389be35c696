package org.helmgrid.hmatrix;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.helmgrid.api.algebra.ComplexMatrix;
import org.helmgrid.api.algebra.LinearOperator;
import org.jspecify.annotations.Nullable;

/**
 * The inverse of a compressed matrix by recursive skeletonisation: each node eliminates the unknowns that the rest of the
 * matrix cannot tell from the others, and hands the Schur complement to its parent. Thread-safe.
 */
final class SkeletonInverse implements LinearOperator {
    /** The arithmetic on a node, in readings of it. */
    private static final int PASSES = 100;
    /** Bounds the vectors that are in flight during a solve. */
    private static final int MOST_VALUES = 1 << 22;
    /** Fewer columns than this would spend their time on reading the factors. */
    private static final int LEAST_COLUMNS = 4;
    /** The arithmetic of a solve on a node, likewise in readings of it. */
    private static final int PASSES_PER_COLUMN = 4;

    private final HMatrix matrix;
    private final TreeIndex layout;
    private final @Nullable Elimination[] steps;
    /** For each node, where the unknowns that it hands up lie in its parent's front. */
    private final int[][] positions;

    private final int[] frontSizes;
    private final LinearOperator top;

    SkeletonInverse(HMatrix matrix) {
        this.matrix = matrix;
        layout = matrix.layout;
        if (layout.hasVoid()) {
            throw new ArithmeticException("the matrix is singular: it has a row of zeros");
        }
        int count = layout.nodes.length;
        steps = new Elimination[count];
        positions = new int[count][];
        frontSizes = new int[count];
        AtomicReferenceArray<@Nullable Front> fronts = new AtomicReferenceArray<>(count);
        matrix.schedule.upward(PASSES, (task, n) -> {
            Front front = assemble(n, fronts);
            frontSizes[n] = front.unknowns.length;
            fronts.set(n, n == 0 ? front : reduce(n, front));
        });
        top = RootInverse.of(take(fronts, 0), matrix);
    }

    private static <T> T take(AtomicReferenceArray<@Nullable T> values, int index) {
        return Objects.requireNonNull(values.getAndSet(index, null));
    }

    private Front assemble(int n, AtomicReferenceArray<@Nullable Front> fronts) {
        MatrixNode node = layout.nodes[n];
        if (node.isLeaf()) {
            return Front.of(node);
        }
        int[] children = layout.children(n);
        Front[] parts = Arrays.stream(children).mapToObj(c -> take(fronts, c)).toArray(Front[]::new);
        Front front = Front.merge(node, parts, matrix);
        for (int c = 0; c < children.length; c++) {
            positions[children[c]] = front.positions[c];
        }
        return front;
    }

    private Front reduce(int n, Front front) {
        int[] confined = IntStream.range(0, front.unknowns.length)
                .filter(i -> layout.confines(n, front.unknowns[i]))
                .toArray();
        boolean ready = front.basis.interpolates() && confined.length == front.unknowns.length;
        if (!ready && confined.length <= front.basis.rank) {
            return front;
        }
        ClusterBasis split = ready ? front.basis : split(front.basis.matrix(), confined);
        if (split.redundant.length == 0) {
            return front;
        }
        Optional<Elimination.Outcome> outcome = Elimination.attempt(split, front.matrix, matrix);
        if (outcome.isEmpty()) {
            return front;
        }
        steps[n] = outcome.get().step();
        ClusterBasis basis = ready
                ? ClusterBasis.identity(split.rank)
                : ClusterBasis.of(front.basis.matrix().select(split.skeleton));
        return new Front(
                Indices.pick(front.unknowns, split.skeleton), outcome.get().rest(), basis);
    }

    /** Writes some of the confined columns of W through the others, to round-off. All other columns are kept. */
    private ClusterBasis split(RealMatrix w, int[] confined) {
        ClusterBasis among = Interpolation.of(w.select(confined), matrix.loops);
        int[] redundant = Indices.pick(confined, among.redundant);
        int[] kept = Indices.complement(redundant, w.columns);
        RealMatrix coefficients = new RealMatrix(kept.length, redundant.length);
        for (int i = 0; i < among.rank; i++) {
            int row = Arrays.binarySearch(kept, confined[among.skeleton[i]]);
            for (int j = 0; j < redundant.length; j++) {
                coefficients.values[row + j * kept.length] = among.coefficient(i, j);
            }
        }
        return new ClusterBasis(kept, redundant, coefficients);
    }

    @Override
    public int size() {
        return matrix.size();
    }

    @Override
    public void apply(ComplexMatrix b, ComplexMatrix x) {
        HMatrix.checkShapes(size(), b, x);
        int batch = Math.max(LEAST_COLUMNS, MOST_VALUES / Math.max(1, size()));
        for (int first = 0; first < b.columns(); first += batch) {
            new Solve(b, x, first, Math.min(batch, b.columns() - first)).run();
        }
    }

    /** The solve for a few columns. */
    private final class Solve {
        private final ComplexMatrix b;
        private final ComplexMatrix x;
        private final int first;
        private final int columns;
        /** What passes between each node and its parent. */
        private final AtomicReferenceArray<@Nullable ComplexMatrix> passed = new AtomicReferenceArray<>(steps.length);

        private final AtomicReferenceArray<@Nullable ComplexMatrix> partial = new AtomicReferenceArray<>(steps.length);

        Solve(ComplexMatrix b, ComplexMatrix x, int first, int columns) {
            this.b = b;
            this.x = x;
            this.first = first;
            this.columns = columns;
        }

        void run() {
            matrix.schedule.upward(PASSES_PER_COLUMN * columns, (task, n) -> forward(n));
            passed.set(0, top.apply(take(passed, 0)));
            matrix.schedule.downward(PASSES_PER_COLUMN * columns, (task, n) -> backward(n));
        }

        private void forward(int n) {
            ComplexMatrix whole = new ComplexMatrix(frontSizes[n], columns);
            exchange(n, whole, true);
            for (int child : layout.children(n)) {
                Indices.add(take(passed, child), whole, positions[child]);
            }
            Elimination step = steps[n];
            if (step != null) {
                ComplexMatrix keptPart = Indices.select(whole, step.kept);
                partial.set(n, step.forward(keptPart, Indices.select(whole, step.redundant)));
                whole = keptPart;
            }
            passed.set(n, whole);
        }

        private void backward(int n) {
            Elimination step = steps[n];
            ComplexMatrix whole = step == null ? take(passed, n) : step.backward(take(passed, n), take(partial, n));
            exchange(n, whole, false);
            for (int child : layout.children(n)) {
                passed.set(child, Indices.select(whole, positions[child]));
            }
        }

        /** Reads a leaf's right-hand side or writes its solution. The first leaf with a share of an unknown does so. */
        private void exchange(int n, ComplexMatrix local, boolean reading) {
            int[] unknowns = layout.nodes[n].unknowns;
            for (int i = 0; i < unknowns.length; i++) {
                int unknown = unknowns[i];
                double factor = 1 / matrix.scale[unknown];
                for (int c = 0; c < columns && layout.firstLeaf(unknown) == n; c++) {
                    int here = i + c * unknowns.length;
                    int there = unknown + (first + c) * size();
                    if (reading) {
                        local.re()[here] = factor * b.re()[there];
                        local.im()[here] = factor * b.im()[there];
                    } else {
                        x.re()[there] = factor * local.re()[here];
                        x.im()[there] = factor * local.im()[here];
                    }
                }
            }
        }
    }
}
