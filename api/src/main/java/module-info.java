/** Helmgrid's service interfaces and the values that they share. A plugin needs this module alone. */
module org.helmgrid.api {
    requires static transitive org.jspecify;

    exports org.helmgrid.api;
    exports org.helmgrid.api.algebra;
    exports org.helmgrid.api.geometry;
    exports org.helmgrid.api.physics;
    exports org.helmgrid.api.solver;
    exports org.helmgrid.api.bessel to
            org.helmgrid.assembly;
    exports org.helmgrid.api.conformance to
            org.helmgrid.assembly,
            org.helmgrid.pipeline;
    exports org.helmgrid.api.internal to
            org.helmgrid.mesh,
            org.helmgrid.linalg,
            org.helmgrid.assembly,
            org.helmgrid.hmatrix,
            org.helmgrid.multigrid,
            org.helmgrid.pipeline,
            org.helmgrid.app;
}
