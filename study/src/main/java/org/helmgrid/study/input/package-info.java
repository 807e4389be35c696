/** Turns a problem file, or a geometry file and some options, into a {@code Study}. Every refusal names the line, the key and the remedy. */
@NullMarked
package org.helmgrid.study.input;

import org.jspecify.annotations.NullMarked;
