package org.helmgrid.api.solver;

import org.helmgrid.api.Plugin;
import org.helmgrid.api.algebra.LinearOperator;

/** The service that damps oscillating error on one level. */
public interface Smoother extends Plugin {
    /** The operator R of the smoothing step s ← s + R(b − Vs). It should be symmetric where V is. */
    LinearOperator on(Level level, InnerProduct innerProduct);
}
