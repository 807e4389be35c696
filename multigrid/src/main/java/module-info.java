/** Inner products, smoothers and cycles. */
module org.helmgrid.multigrid {
    requires org.helmgrid.api;

    provides org.helmgrid.api.solver.Preconditioner with
            org.helmgrid.multigrid.Multigrid;
    provides org.helmgrid.api.solver.InnerProduct with
            org.helmgrid.multigrid.WeakInnerProduct,
            org.helmgrid.multigrid.L2InnerProduct;
    provides org.helmgrid.api.solver.Smoother with
            org.helmgrid.multigrid.DipoleJacobi,
            org.helmgrid.multigrid.Richardson,
            org.helmgrid.multigrid.ConstantRichardson;
}
