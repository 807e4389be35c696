/** GMRES, conjugate gradients and the stationary iteration. */
module org.helmgrid.krylov {
    requires org.helmgrid.api;

    provides org.helmgrid.api.solver.IterativeMethod with
            org.helmgrid.krylov.Gmres,
            org.helmgrid.krylov.ConjugateGradients,
            org.helmgrid.krylov.Stationary,
            org.helmgrid.krylov.Direct;
}
