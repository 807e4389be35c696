/** Runs families of independent solves, here or on an executor, and stores each result as it ends so that an interrupted study resumes. It knows a solve only as a {@link org.helmgrid.study.schedule.Task}. */
@NullMarked
package org.helmgrid.study.schedule;

import org.jspecify.annotations.NullMarked;
