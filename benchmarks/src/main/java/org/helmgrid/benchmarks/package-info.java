/**
 * Measures Helmgrid's speed and memory. JMH compares its variants with each other, and the runner prints tables in which
 * each time stands beside a measured error.
 */
@NullMarked
package org.helmgrid.benchmarks;

import org.jspecify.annotations.NullMarked;
