/** Curves, geometry readers, validation and meshes. */
module org.helmgrid.mesh {
    requires transitive org.helmgrid.api;
    requires com.fasterxml.jackson.databind;
    requires exp4j;
    requires java.xml;
    requires org.htmlunit.cssparser;
    requires org.locationtech.jts;

    exports org.helmgrid.mesh;
    exports org.helmgrid.mesh.elements to
            org.helmgrid.pipeline;
    exports org.helmgrid.mesh.scene to
            org.helmgrid.pipeline;

    uses org.helmgrid.api.geometry.GeometryReader;

    provides org.helmgrid.api.geometry.GeometryReader with
            org.helmgrid.mesh.read.PointListReader,
            org.helmgrid.mesh.read.WktReader,
            org.helmgrid.mesh.read.GeoJsonReader,
            org.helmgrid.mesh.read.GmshReader,
            org.helmgrid.mesh.read.SvgReader,
            org.helmgrid.mesh.read.DxfReader;
}
