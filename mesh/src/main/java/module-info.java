/** Curves, geometry readers, validation and meshes. */
module org.helmgrid.mesh {
    requires org.helmgrid.api;
}
