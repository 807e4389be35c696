/** Curves, geometry readers, validation and meshes. */
module org.helmgrid.mesh {
    requires transitive org.helmgrid.api;
    requires exp4j;

    exports org.helmgrid.mesh;
    exports org.helmgrid.mesh.scene to
            org.helmgrid.pipeline;

    uses org.helmgrid.api.geometry.GeometryReader;

    provides org.helmgrid.api.geometry.GeometryReader with
            org.helmgrid.mesh.read.PointListReader;
}
