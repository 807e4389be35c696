/** What every part of Helmgrid shares: complex numbers, the plugin contract, worker threads and the errors users see. */
@NullMarked
package org.helmgrid.api;

import org.jspecify.annotations.NullMarked;
