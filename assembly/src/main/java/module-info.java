/** Bessel functions, kernels, quadrature, Galerkin entries, the dense operator and potentials. */
module org.helmgrid.assembly {
    requires org.helmgrid.api;
}
