/** GMRES, conjugate gradients, the stationary iteration and the direct solve. */
module org.helmgrid.krylov {
    requires transitive org.helmgrid.api;

    exports org.helmgrid.krylov;

    provides org.helmgrid.api.solver.IterativeMethod with
            org.helmgrid.krylov.Gmres,
            org.helmgrid.krylov.ConjugateGradients,
            org.helmgrid.krylov.Stationary,
            org.helmgrid.krylov.Direct;
    provides org.helmgrid.api.solver.Preconditioner with
            org.helmgrid.krylov.preconditioner.Factorization,
            org.helmgrid.krylov.preconditioner.Schwarz,
            org.helmgrid.krylov.preconditioner.NoPreconditioner;
}
