package org.helmgrid.assembly.multipole;

import java.util.ServiceLoader;
import org.helmgrid.api.algebra.DenseBackend;
import org.helmgrid.api.algebra.OperatorStorage;
import org.helmgrid.testkit.OperatorStorageContract;

class MultipoleStorageTest extends OperatorStorageContract {
    @Override
    protected OperatorStorage storage() {
        return new MultipoleStorage();
    }

    @Override
    protected DenseBackend backend() {
        return ServiceLoader.load(DenseBackend.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(backend -> backend.name().equals("java"))
                .findFirst()
                .orElseThrow();
    }
}
