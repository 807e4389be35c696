/**
 * The search for the best design within bounds, and what is kept of each design of a search or a series. It is given
 * the value of each design, and solves nothing itself.
 */
@NullMarked
package org.helmgrid.study.design;

import org.jspecify.annotations.NullMarked;
