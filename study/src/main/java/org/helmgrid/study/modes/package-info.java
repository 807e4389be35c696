/** The family of solves in a search for resonances: the nodes of its contours, and one more for the fields of each resonance. */
@NullMarked
package org.helmgrid.study.modes;

import org.jspecify.annotations.NullMarked;
