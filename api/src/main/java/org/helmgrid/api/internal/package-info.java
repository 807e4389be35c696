/** Values and helpers that Helmgrid's own modules share. They are no part of the public interface and may change in any release. */
@NullMarked
package org.helmgrid.api.internal;

import org.jspecify.annotations.NullMarked;
