package org.example.backend;

import org.helmgrid.api.algebra.DenseBackend;
import org.helmgrid.testkit.DenseBackendContract;

class OpenBlasTest extends DenseBackendContract {
    @Override
    protected DenseBackend backend() {
        return new OpenBlas();
    }
}
