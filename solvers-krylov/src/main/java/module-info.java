/** GMRES, conjugate gradients and the stationary iteration. */
module org.helmgrid.krylov {
    requires org.helmgrid.api;
}
