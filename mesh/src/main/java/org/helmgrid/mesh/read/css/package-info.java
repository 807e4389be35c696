/**
 * The part of CSS that decides whether and where an SVG shape is painted. A library parses the text; the classes here
 * match selectors, rank declarations and compute values, in double precision.
 */
@NullMarked
package org.helmgrid.mesh.read.css;

import org.jspecify.annotations.NullMarked;
