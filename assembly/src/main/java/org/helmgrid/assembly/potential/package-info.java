/** What passes between the boundary and the plane around it: incident waves on their way in, and near and far fields on their way out. */
@NullMarked
package org.helmgrid.assembly.potential;

import org.jspecify.annotations.NullMarked;
