/** What is kept of one solve: its figures and tables of plain numbers, without the operator. These are what a checkpoint stores and a cluster sends back. */
@NullMarked
package org.helmgrid.app.run;

import org.jspecify.annotations.NullMarked;
