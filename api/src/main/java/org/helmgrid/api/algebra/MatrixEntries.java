package org.helmgrid.api.algebra;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A square matrix that is not stored but computed on demand, whose row and column i belong to one place in the plane.
 * Must be thread-safe.
 */
public interface MatrixEntries {
    /** The number of rows, and of columns. */
    int size();

    /** Whether A = Aᵀ, without conjugation. Row and column weights are then equal too. */
    boolean symmetric();

    /** A disc that holds the support of unknown i. Unknowns with equal discs are cheapest when asked for together. */
    Disc support(int index);

    /** The entries in those rows and columns, each right to the tolerance once multiplied by its two weights. */
    ComplexMatrix block(int[] rows, int[] columns, double tolerance);

    /** With {@link #columnWeight}, the scaling under which the entries near the diagonal are of size about 1. */
    default double rowWeight(int row) {
        return 1;
    }

    /** With {@link #rowWeight}, the scaling under which the entries near the diagonal are of size about 1. */
    default double columnWeight(int column) {
        return 1;
    }

    /** A short stand-in for the distant part of the matrix. Without one, compression has to look at that part itself. */
    default Optional<Proxies> proxies() {
        return Optional.empty();
    }

    /**
     * Samples of the fields that a cluster of unknowns exchanges with everything farther than {@code reach} from its
     * centre. Each row of a result is one sample, already weighted, and each column one unknown, not yet weighted. A
     * linear relation among the weighted columns that holds to the tolerance holds for all those distant unknowns too.
     */
    interface Proxies {
        /** Where the unknowns act from copies along the first axis too, their spacing. One is then distant only if all its copies are. */
        default OptionalDouble period() {
            return OptionalDouble.empty();
        }

        /** What those columns, which lie within the cluster, send out. */
        ComplexMatrix outgoing(int[] columns, Disc cluster, double reach, double tolerance);

        /** What those rows, which lie within the cluster, receive. */
        ComplexMatrix incoming(int[] rows, Disc cluster, double reach, double tolerance);
    }
}
