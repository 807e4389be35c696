/** Hierarchical matrices: compression, products and factorisation. */
module org.helmgrid.hmatrix {
    requires org.helmgrid.api;
}
