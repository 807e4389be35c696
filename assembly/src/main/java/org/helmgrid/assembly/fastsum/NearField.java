package org.helmgrid.assembly.fastsum;

import org.helmgrid.api.Complex;

/** The field of a whole group at a target so close that its point sources do not represent it. Must be thread-safe. */
@FunctionalInterface
public interface NearField {
    /** Called once for each group and each target strictly inside its near zone. */
    Complex at(int group, int target);
}
