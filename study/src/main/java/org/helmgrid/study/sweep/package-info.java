/** The study that solves one scene at each of its wavenumbers: its tasks, and what is kept of each solve. That is figures and tables of plain numbers, without the operator. */
@NullMarked
package org.helmgrid.study.sweep;

import org.jspecify.annotations.NullMarked;
