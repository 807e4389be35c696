module org.example.scattering {
    requires org.helmgrid.pipeline;
}
