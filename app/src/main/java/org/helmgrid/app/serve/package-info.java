/** Answers another program's requests over a pair of pipes, so that its solves share one warm JVM. The Python package is its client. */
@NullMarked
package org.helmgrid.app.serve;

import org.jspecify.annotations.NullMarked;
