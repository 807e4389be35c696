/** The result files of a study: CSV tables, the summary, band values, VTK and the report. Each is streamed from the runs. */
@NullMarked
package org.helmgrid.study.results;

import org.jspecify.annotations.NullMarked;
