/** A problem made ready for any mesh: valid geometry of size 1, the equations on each side, and the incident waves. */
@NullMarked
package org.helmgrid.pipeline.model;

import org.jspecify.annotations.NullMarked;
