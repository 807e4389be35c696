package org.helmgrid.study;

import java.util.List;
import org.helmgrid.pipeline.Design;

/**
 * The best design that a search found. The optimum is local: another start may lead to a better one.
 *
 * @param design the parameters that varied
 * @param start the objective in dB at the start
 * @param value the objective of the design, by a fresh solve
 * @param steps the number of designs that were tried
 * @param converged whether the search came to an end by itself, and the fresh solve met the accuracy
 * @param warnings what looks wrong
 */
public record Optimum(Design design, double start, double value, int steps, boolean converged, List<String> warnings) {}
