/** Where geometry comes from: simple shapes, formulas and files. Curves stay exact, in double precision. */
@NullMarked
package org.helmgrid.mesh;

import org.jspecify.annotations.NullMarked;
