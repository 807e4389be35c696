/** Holds what a provider returns to what its interface promises. The pipeline asks before each solve, and the testkit's contracts ask too. */
@NullMarked
package org.helmgrid.api.conformance;

import org.jspecify.annotations.NullMarked;
