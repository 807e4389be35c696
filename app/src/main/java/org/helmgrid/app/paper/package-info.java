/**
 * The experiments of Gemmrich, Gopalakrishnan and Nigam, "Convergence analysis of a multigrid algorithm for the acoustic
 * single layer equation". Each is an ordinary problem for the pipeline; the published counts are only shown beside ours.
 */
@NullMarked
package org.helmgrid.app.paper;

import org.jspecify.annotations.NullMarked;
