/** Problems, formulations, accuracy control and wiring: the front door of the library. */
module org.helmgrid.pipeline {
    requires transitive org.helmgrid.api;
    requires transitive org.helmgrid.mesh;
    requires transitive com.google.guice;
    requires org.helmgrid.assembly;
    // Guice is an automatic module, so it cannot ask for these itself.
    requires com.google.common;
    requires jakarta.inject;

    exports org.helmgrid.pipeline;

    opens org.helmgrid.pipeline.wiring to
            com.google.guice;

    uses org.helmgrid.api.algebra.DenseBackend;
    uses org.helmgrid.api.algebra.OperatorStorage;
    uses org.helmgrid.api.geometry.GeometryReader;
    uses org.helmgrid.api.physics.Background;
    uses org.helmgrid.api.physics.Formulation;
    uses org.helmgrid.api.physics.Kernel;
    uses org.helmgrid.api.solver.InnerProduct;
    uses org.helmgrid.api.solver.IterativeMethod;
    uses org.helmgrid.api.solver.Preconditioner;
    uses org.helmgrid.api.solver.Smoother;

    provides org.helmgrid.api.physics.Formulation with
            org.helmgrid.pipeline.formulation.SingleLayer,
            org.helmgrid.pipeline.formulation.DirectSingleLayer,
            org.helmgrid.pipeline.formulation.BurtonMiller,
            org.helmgrid.pipeline.formulation.BrakhageWerner,
            org.helmgrid.pipeline.formulation.Transmission,
            org.helmgrid.pipeline.formulation.ThinScreen,
            org.helmgrid.pipeline.formulation.FloorStrip;
}
