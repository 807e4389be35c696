package org.example.smoother;

import java.util.ServiceLoader;
import org.helmgrid.api.solver.InnerProduct;
import org.helmgrid.api.solver.Smoother;
import org.helmgrid.testkit.SmootherContract;

class ChebyshevTest extends SmootherContract {
    @Override
    protected Smoother smoother() {
        return new Chebyshev();
    }

    @Override
    protected InnerProduct innerProduct() {
        return ServiceLoader.load(InnerProduct.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(product -> product.name().equals("weak"))
                .findFirst()
                .orElseThrow();
    }
}
