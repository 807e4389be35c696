/** The operator storage that keeps every entry. It is the fastest for small systems, and the yardstick of compression. */
@NullMarked
package org.helmgrid.assembly.dense;

import org.jspecify.annotations.NullMarked;
