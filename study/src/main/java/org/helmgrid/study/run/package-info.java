/** Takes a study from what was asked to its results, for the command line and for programs alike. */
@NullMarked
package org.helmgrid.study.run;

import org.jspecify.annotations.NullMarked;
