package org.helmgrid.linalg;

import org.helmgrid.api.algebra.DenseBackend;
import org.helmgrid.testkit.DenseBackendContract;

class ScalarProductTest extends DenseBackendContract {
    @Override
    protected DenseBackend backend() {
        return new JavaBackend(new ScalarProduct());
    }
}
