module org.example.noisebarrier {
    requires org.helmgrid.study;
}
