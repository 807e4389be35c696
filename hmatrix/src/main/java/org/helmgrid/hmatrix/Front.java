package org.helmgrid.hmatrix;

import java.util.Arrays;
import org.helmgrid.api.Workers;
import org.helmgrid.api.algebra.ComplexMatrix;

/** A part of the matrix written out: a dense block on some unknowns, and the basis through which they see the rest. */
final class Front {
    /** Enough expanded blocks at once to keep the threads busy, and few enough to take little memory. */
    private static final int BLOCKS_PER_THREAD = 8;

    final int[] unknowns;
    final ComplexMatrix matrix;
    final ClusterBasis basis;
    /** If it was merged, the position here of each unknown of each part. */
    final int[][] positions;

    Front(int[] unknowns, ComplexMatrix matrix, ClusterBasis basis) {
        this(unknowns, matrix, basis, new int[0][]);
    }

    private Front(int[] unknowns, ComplexMatrix matrix, ClusterBasis basis, int[][] positions) {
        this.unknowns = unknowns;
        this.matrix = matrix;
        this.basis = basis;
        this.positions = positions;
    }

    static Front of(MatrixNode leaf) {
        return new Front(leaf.unknowns, leaf.diagonal().matrix(), leaf.basis);
    }

    MatrixNode toLeaf(boolean symmetric) {
        return MatrixNode.leaf(unknowns, NodeBlock.diagonal(matrix, symmetric), basis);
    }

    /** The front of a branch, from one for each of its children. Shares of one unknown are summed. */
    static Front merge(MatrixNode branch, Front[] parts, HMatrix owner) {
        int[] starts = new int[parts.length];
        int[] all = new int
                [Arrays.stream(parts).mapToInt(part -> part.unknowns.length).sum()];
        int[][] positions = new int[parts.length][];
        boolean identities = true;
        int count = 0;
        for (int p = 0; p < parts.length; p++) {
            int[] own = parts[p].unknowns;
            System.arraycopy(own, 0, all, count, own.length);
            positions[p] = Indices.range(count, own.length);
            count += own.length;
            starts[p] = p == 0 ? 0 : starts[p - 1] + parts[p - 1].basis.rank;
            identities &= parts[p].basis.isIdentity();
        }
        int[] unknowns = Indices.distinct(all.clone());
        if (unknowns.length == all.length) {
            unknowns = all;
        } else {
            identities = false;
            for (int[] places : positions) {
                for (int i = 0; i < places.length; i++) {
                    places[i] = Arrays.binarySearch(unknowns, all[places[i]]);
                }
            }
        }
        Memory.require(16L * unknowns.length * unknowns.length, unknowns.length);
        ComplexMatrix matrix = new ComplexMatrix(unknowns.length, unknowns.length);
        RealMatrix[] bases = new RealMatrix[parts.length];
        for (int p = 0; p < parts.length; p++) {
            Indices.add(parts[p].matrix, matrix, positions[p], positions[p]);
            bases[p] = identities ? new RealMatrix(0, 0) : parts[p].basis.matrix();
        }
        addCouplings(branch.blocks, starts, bases, identities, positions, matrix, owner);
        ClusterBasis basis = identities
                ? branch.basis
                : compose(branch.basis, starts, bases, positions, unknowns.length, owner.loops);
        return new Front(unknowns, matrix, basis, positions);
    }

    private static void addCouplings(
            NodeBlock[] blocks,
            int[] starts,
            RealMatrix[] bases,
            boolean identities,
            int[][] positions,
            ComplexMatrix matrix,
            HMatrix owner) {
        Workers workers = owner.resources.workers();
        // Blocks are expanded on all threads but added in a fixed order, because parts may overlap.
        int batch = blocks.length <= 2 ? 1 : BLOCKS_PER_THREAD * workers.threads();
        for (int first = 0; first < blocks.length; first += batch) {
            NodeBlock[] some = Arrays.copyOfRange(blocks, first, Math.min(blocks.length, first + batch));
            ComplexMatrix[] expanded = new ComplexMatrix[some.length];
            workers.forEach(some.length, b -> {
                ComplexMatrix coupling = some[b].matrix();
                expanded[b] = identities
                        ? coupling
                        : expand(
                                bases[partAt(starts, some[b].row)],
                                coupling,
                                bases[partAt(starts, some[b].column)],
                                owner.loops);
            });
            for (int b = 0; b < some.length; b++) {
                int[] rows = positions[partAt(starts, some[b].row)];
                int[] columns = positions[partAt(starts, some[b].column)];
                Indices.add(expanded[b], matrix, rows, columns);
                if (some[b].kind == NodeBlock.Kind.MIRRORED) {
                    Indices.add(expanded[b].transpose(), matrix, columns, rows);
                }
            }
        }
    }

    /** The last part that starts there: those before it have rank zero, and no blocks. */
    private static int partAt(int[] starts, int start) {
        int part = starts.length - 1;
        while (starts[part] != start) {
            part--;
        }
        return part;
    }

    /** UᵀBW. */
    private static ComplexMatrix expand(RealMatrix u, ComplexMatrix b, RealMatrix w, LoopChoice loops) {
        ComplexMatrix half = w.addAfter(b, new ComplexMatrix(b.rows(), w.columns), loops);
        return u.transpose().addTimes(half, new ComplexMatrix(u.columns, w.columns), loops);
    }

    private static ClusterBasis compose(
            ClusterBasis outer, int[] starts, RealMatrix[] bases, int[][] positions, int size, LoopChoice loops) {
        RealMatrix whole = outer.matrix();
        RealMatrix composed = new RealMatrix(outer.rank, size);
        for (int p = 0; p < bases.length; p++) {
            RealMatrix part =
                    whole.select(Indices.range(starts[p], bases[p].rows)).times(bases[p], loops);
            for (int j = 0; j < part.columns; j++) {
                composed.addColumn(positions[p][j], 1, part, j);
            }
        }
        return ClusterBasis.of(composed);
    }
}
