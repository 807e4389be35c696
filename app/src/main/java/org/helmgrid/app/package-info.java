/** The command line: its entry point and the list of its commands. Only this module prints or exits. */
@NullMarked
package org.helmgrid.app;

import org.jspecify.annotations.NullMarked;
