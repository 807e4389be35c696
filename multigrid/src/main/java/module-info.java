/** Inner products, smoothers, cycles and spectra. */
module org.helmgrid.multigrid {
    requires org.helmgrid.api;
}
