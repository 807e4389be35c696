/** The storage for short waves: the high-frequency fast multipole method. Only near entries are kept, and distant parts exchange plane waves. */
@NullMarked
package org.helmgrid.assembly.multipole;

import org.jspecify.annotations.NullMarked;
