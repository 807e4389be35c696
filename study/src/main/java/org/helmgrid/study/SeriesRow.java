package org.helmgrid.study;

import java.util.List;
import java.util.Map;
import org.helmgrid.pipeline.Design;

/**
 * One design of a series.
 *
 * @param design the value of each parameter that is a series
 * @param figures its headline results, by the names of their columns in {@code series.csv}; none if it failed
 * @param errors for each solve that failed or fell short, why; none if it converged
 */
public record SeriesRow(Design design, Map<String, Double> figures, List<String> errors) {}
