/** The library's front door: describe a {@code Problem}, hand it to {@code Helmgrid}, and read the {@code Solution}. Nothing here prints or exits. */
@NullMarked
package org.helmgrid.pipeline;

import org.jspecify.annotations.NullMarked;
