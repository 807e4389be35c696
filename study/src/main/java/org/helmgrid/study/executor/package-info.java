/** Runs the solves of a study on other machines. An executor only carries bytes, so one serves every kind of study. */
@NullMarked
package org.helmgrid.study.executor;

import org.jspecify.annotations.NullMarked;
