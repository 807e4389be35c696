package org.helmgrid.benchmarks.campaign;

import java.util.Optional;
import org.helmgrid.pipeline.Problem;

/**
 * A problem, whatever its accuracy.
 *
 * @param bodies describes the geometry, for a replay
 * @param exact its outputs, where a series gives them
 */
record Trial(String bodies, Problem problem, Optional<Outputs> exact) {}
