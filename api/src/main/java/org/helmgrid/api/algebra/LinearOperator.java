package org.helmgrid.api.algebra;

/**
 * A square linear map y = Ax: a matrix, a preconditioner, an inverse, or a sum or product of them. An instance may keep
 * work space, so only one thread may apply it at a time.
 */
public interface LinearOperator {
    /** The number of rows, and of columns. */
    int size();

    /** Overwrites y with Ax, column by column. x is left as it is, and must not be y. */
    void apply(ComplexMatrix x, ComplexMatrix y);

    /** Ax as a new matrix. */
    default ComplexMatrix apply(ComplexMatrix x) {
        ComplexMatrix y = new ComplexMatrix(size(), x.columns());
        apply(x, y);
        return y;
    }

    /** This operator applied after the other. */
    default LinearOperator times(LinearOperator other) {
        return of(size(), (x, y) -> apply(other.apply(x), y));
    }

    /** The sum of this operator and the other. */
    default LinearOperator plus(LinearOperator other) {
        return of(size(), (x, y) -> {
            apply(x, y);
            y.add(1, other.apply(x));
        });
    }

    /** The identity. */
    static LinearOperator identity(int size) {
        return of(size, (x, y) -> y.setBlock(0, 0, x));
    }

    /** The operator whose action overwrites its second argument with the image of its first. */
    static LinearOperator of(int size, java.util.function.BiConsumer<ComplexMatrix, ComplexMatrix> action) {
        return new LinearOperator() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public void apply(ComplexMatrix x, ComplexMatrix y) {
                action.accept(x, y);
            }
        };
    }
}
