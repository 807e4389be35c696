/** Hierarchical matrices: compression, products and factorisation. */
module org.helmgrid.hmatrix {
    requires transitive org.helmgrid.api;
    requires static jdk.incubator.vector;

    exports org.helmgrid.hmatrix;

    provides org.helmgrid.api.algebra.OperatorStorage with
            org.helmgrid.hmatrix.HMatrixStorage;
}
