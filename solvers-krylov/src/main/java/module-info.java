/** GMRES, conjugate gradients and the stationary iteration. */
module org.helmgrid.krylov {
    requires transitive org.helmgrid.api;

    exports org.helmgrid.krylov;

    provides org.helmgrid.api.solver.IterativeMethod with
            org.helmgrid.krylov.Gmres,
            org.helmgrid.krylov.ConjugateGradients,
            org.helmgrid.krylov.Stationary,
            org.helmgrid.krylov.Direct;
}
