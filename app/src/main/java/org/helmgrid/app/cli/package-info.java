/** What all commands share: the global options, the console, and the options that name a problem. A command gets each of them as a picocli mixin. */
@NullMarked
package org.helmgrid.app.cli;

import org.jspecify.annotations.NullMarked;
