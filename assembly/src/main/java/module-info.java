/** Bessel functions, kernels, quadrature, Galerkin entries, the dense operator and potentials. */
module org.helmgrid.assembly {
    requires org.helmgrid.api;
    requires static jdk.incubator.vector;

    exports org.helmgrid.assembly.background to
            org.helmgrid.pipeline;
    exports org.helmgrid.assembly.galerkin to
            org.helmgrid.pipeline;
    exports org.helmgrid.assembly.potential to
            org.helmgrid.pipeline;
    exports org.helmgrid.assembly.quadrature to
            org.helmgrid.pipeline;
    exports org.helmgrid.assembly.space to
            org.helmgrid.pipeline;

    provides org.helmgrid.api.physics.Kernel with
            org.helmgrid.assembly.kernel.HelmholtzKernel,
            org.helmgrid.assembly.kernel.LaplaceKernel,
            org.helmgrid.assembly.kernel.HardGroundKernel,
            org.helmgrid.assembly.kernel.SoftGroundKernel;
    provides org.helmgrid.api.physics.Background with
            org.helmgrid.assembly.background.FreeSpace,
            org.helmgrid.assembly.background.Mirror.HardGround,
            org.helmgrid.assembly.background.Mirror.SoftGround,
            org.helmgrid.assembly.background.ImpedanceGround,
            org.helmgrid.assembly.background.PeriodicRow;
    provides org.helmgrid.api.algebra.OperatorStorage with
            org.helmgrid.assembly.dense.DenseStorage,
            org.helmgrid.assembly.multipole.MultipoleStorage;
}
