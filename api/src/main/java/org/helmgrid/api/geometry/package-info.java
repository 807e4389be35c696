/** Exact plane curves, the bodies that they bound, and the service that reads them from files. */
@NullMarked
package org.helmgrid.api.geometry;

import org.jspecify.annotations.NullMarked;
