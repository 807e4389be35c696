package org.helmgrid.linalg;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Optional;
import org.helmgrid.api.algebra.DenseBackend;
import org.helmgrid.testkit.DenseBackendContract;
import org.junit.jupiter.api.BeforeAll;

class JblasBackendTest extends DenseBackendContract {
    /** Where the native library cannot load, the contract is skipped with the reason. */
    @BeforeAll
    static void loads() {
        Optional<String> failure = new JblasBackend().unavailable();
        assumeTrue(failure.isEmpty(), failure::orElseThrow);
    }

    @Override
    protected DenseBackend backend() {
        return new JblasBackend();
    }
}
