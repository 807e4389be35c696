package org.helmgrid.api.solver;

/**
 * When an iteration ends. Immutable.
 *
 * @param tolerance the relative residual ‖b − Ax‖ / ‖b‖ to reach, in the Euclidean norm
 * @param maxIterations the most iterations in all
 * @param restart the most Krylov vectors to keep before starting afresh; 0 for no limit
 */
public record StoppingRule(double tolerance, int maxIterations, int restart) {}
