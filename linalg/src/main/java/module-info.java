/** Dense complex algebra in Java and on jblas. */
module org.helmgrid.linalg {
    requires org.helmgrid.api;
    requires jblas;
    requires static jdk.incubator.vector;

    provides org.helmgrid.api.algebra.DenseBackend with
            org.helmgrid.linalg.JavaBackend,
            org.helmgrid.linalg.JblasBackend;
}
