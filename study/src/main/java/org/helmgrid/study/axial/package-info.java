/**
 * Sources in three dimensions, in a scene that is the same at every z. Their fields are integrals over the wavenumber q
 * along z of solves in the plane at k = √(κ² − q²), which are interpolated on panels that many frequencies share.
 */
@NullMarked
package org.helmgrid.study.axial;

import org.jspecify.annotations.NullMarked;
