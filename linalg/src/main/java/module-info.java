/** Dense complex algebra in Java and on jblas. */
module org.helmgrid.linalg {
    requires org.helmgrid.api;
}
