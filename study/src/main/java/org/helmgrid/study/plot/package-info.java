/** Pictures as PNG bytes: scenes, fields and curves, drawn by JFreeChart. Nothing here is loaded unless pictures are wanted. */
@NullMarked
package org.helmgrid.study.plot;

import org.jspecify.annotations.NullMarked;
