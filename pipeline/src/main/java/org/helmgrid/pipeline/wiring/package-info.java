/** Finds the providers of each service and binds the chosen ones with Guice. No other package of the library knows Guice. */
@NullMarked
package org.helmgrid.pipeline.wiring;

import org.jspecify.annotations.NullMarked;
