module org.example.ownmatrix {
    requires org.helmgrid.hmatrix;
    requires org.helmgrid.krylov;

    uses org.helmgrid.api.algebra.DenseBackend;
}
