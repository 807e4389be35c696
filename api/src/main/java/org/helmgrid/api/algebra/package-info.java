/** Matrices and linear operators, and the services that store and multiply them. Nothing here knows of boundaries or waves. */
@NullMarked
package org.helmgrid.api.algebra;

import org.jspecify.annotations.NullMarked;
